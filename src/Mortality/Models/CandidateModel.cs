using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>A way to fit a model, under a name, for a comparison with others.</summary>
public sealed class CandidateModel
{
    /// <summary>Creates one such as <c>new("Trend, 1.5%", data => data.FitTrend(options))</c>.</summary>
    /// <param name="fit">It must use only the data that it is given, with any selection and graduation.</param>
    public CandidateModel(string name, Func<MortalityData, MortalityModel> fit)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Fit = Guard.NotNull(fit);
    }

    /// <summary>What tables and charts call it.</summary>
    public string Name { get; }

    internal Func<MortalityData, MortalityModel> Fit { get; }

    /// <summary>
    /// Lee-Carter, the trend model and each of the age-period-cohort family, with their defaults. Later releases may
    /// add models.
    /// </summary>
    /// <param name="skipYears">Years for all of them to leave out.</param>
    public static IReadOnlyList<CandidateModel> All(params IReadOnlyCollection<int> skipYears)
    {
        var ofLeeCarter = new LeeCarterOptions { SkipYears = skipYears };
        var ofTrend = new TrendOptions { SkipYears = skipYears };
        var ofFamily = new AgePeriodCohortOptions { SkipYears = skipYears };
        return
        [
            new CandidateModel("Lee-Carter", data => data.FitLeeCarter(ofLeeCarter)),
            new CandidateModel("Trend", data => data.FitTrend(ofTrend)),
            .. Enum.GetValues<AgePeriodCohortForm>().Select(OfForm),
        ];

        CandidateModel OfForm(AgePeriodCohortForm form) =>
            new(ModelDefinition.Of(form).Name, data => data.FitAgePeriodCohort(form, ofFamily));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Printable(Name);
}
