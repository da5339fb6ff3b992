using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>Whose data a chart or a report shows, with the mark that simulated data carry everywhere.</summary>
internal static class Subjects
{
    /// <summary>Such as <c>Sweden, females</c>.</summary>
    public static string Of(MortalityRates rates)
    {
        string sexes = rates.Sex == Sex.Total ? "both sexes" : Lower(rates.Sex) + "s";
        return MarkedIfSimulated($"{rates.Population}, {sexes}", rates.Notes);
    }

    /// <summary>Such as <c>Sweden, females: Lee-Carter model</c>.</summary>
    public static string Of(MortalityModel model) => $"{Of(model.Data)}: {model.Name} model";

    public static string Of(SmoothingFit fit) => MarkedIfSimulated(fit.Observations.Name, fit.Notes);

    public static string Of(ExperienceStudy study) => MarkedIfSimulated(study.Experience.Name, study.Notes);

    public static string Of(BookValuation valuation) => MarkedIfSimulated(valuation.Book.List.Name, valuation.Notes);

    public static string MarkedIfSimulated(string name, IEnumerable<Note> notes)
    {
        bool saysSoAlready = name.Contains("simulated", StringComparison.OrdinalIgnoreCase);
        return IsSimulated(notes) && !saysSoAlready ? name + " (simulated)" : name;
    }

    public static bool IsSimulated(IEnumerable<Note> notes) => notes.Any(note => note.Kind == NoteKind.SimulatedData);
}
