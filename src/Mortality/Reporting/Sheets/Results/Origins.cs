using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The name, the source and the notes that the sheets of each kind of result carry.</summary>
internal static class Origins
{
    public static SheetOrigin Of(MortalityRates rates) =>
        Of(rates is MortalityData ? "Data" : "Graduation", rates, rates.SubjectAndSource, rates.Notes);

    public static SheetOrigin Of(Observations observations) =>
        Of("Observations", observations, observations.Origin.Source, observations.Notes);

    public static SheetOrigin Of(ExposureTally tally) =>
        Of("Tally", tally, tally.Counts?.Origin.Source ?? "", tally.Notes);

    public static SheetOrigin Of(SmoothingFit fit) => Of("Smoothing", fit, fit.Observations.Origin.Source, fit.Notes);

    public static SheetOrigin Of(MortalityModel model) => OfModel("Model", model, model, model.Notes);

    public static SheetOrigin Of(MortalityProjection projection) =>
        OfModel("Forecast", projection, projection.Model, projection.Notes);

    public static SheetOrigin Of(PathDistribution distribution) =>
        Of("Paths", distribution, source: "", distribution.Notes);

    public static SheetOrigin Of(BacktestResult backtest) =>
        Of("Backtest", backtest, backtest.Data.SubjectAndSource, backtest.Notes);

    public static SheetOrigin Of(LifeTable table) => Of("Life table", table, table.Origin.Source, table.Notes);

    public static SheetOrigin Of(PublishedTable table) => new("Table") { Source = table.Source, Notes = table.Notes };

    public static SheetOrigin Of(ModelComparison comparison) =>
        Of("Comparison", comparison, comparison.Data.SubjectAndSource, comparison.Notes);

    public static SheetOrigin Of(ExperienceStudy study) =>
        Of("Experience", study, $"{study.Experience.Origin.Source}, against {study.Basis.NameAndSource}", study.Notes);

    public static SheetOrigin Of(BookValuation valuation)
    {
        string mortality = $"Men: {valuation.Male.NameAndSource}. Women: {valuation.Female.NameAndSource}";
        return Of("Book", valuation, $"{valuation.Book.List.Source}. {mortality}", valuation.Notes);
    }

    /// <summary>For a result that comes from a model.</summary>
    public static SheetOrigin OfModel(string name, object result, MortalityModel model, IReadOnlyList<Note> notes) =>
        Of(name, result, $"The {model.Name} model of {model.Data.SubjectAndSource}", notes);

    public static SheetOrigin Of(string name, object result, string source, IReadOnlyList<Note> notes) =>
        new(name)
        {
            Result = result,
            Source = source,
            Notes = notes,
        };
}
