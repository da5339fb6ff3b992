using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>
/// The parts of the report on a projection that belong to one kind of model. The report is whole without them.
/// </summary>
internal sealed class ModelParticulars
{
    /// <summary>How this kind of model's intervals have done, as the end of a sentence about them.</summary>
    public string? RecordInBacktests { get; private init; }

    /// <summary>Charts of the model's parameters.</summary>
    public IReadOnlyList<Chart> Charts { get; private init; } = [];

    /// <summary>Measures of fit that other models lack.</summary>
    public IReadOnlyList<ReportFact> Diagnostics { get; private init; } = [];

    /// <summary>How the model was fitted.</summary>
    public IReadOnlyList<ReportFact> Choices { get; private init; } = [];

    public static ModelParticulars Of(SimulatedPaths paths, double level) =>
        paths.Projection.Model switch
        {
            LeeCarterModel model => OfLeeCarter(model, paths.Bootstrap as LeeCarterBootstrap, level),
            AgePeriodCohortModel model => OfFamily(model, paths.Bootstrap as AgePeriodCohortBootstrap, level),
            TrendModel model => OfTrend(model),
            _ => new ModelParticulars(),
        };

    private static ModelParticulars OfLeeCarter(LeeCarterModel model, LeeCarterBootstrap? bootstrap, double level)
    {
        return new ModelParticulars
        {
            RecordInBacktests = "they have held fewer outcomes than their level",
            Charts = LeeCarterCharts(model, bootstrap, level),
            Diagnostics = [new ReportFact("Variance explained", Invariant($"{100 * model.ExplainedVariance:F1}%"))],
            Choices = [new ReportFact("Lee-Carter fit", MethodOf(model)), Skipped(model.Options.SkipYears)],
        };
    }

    private static ModelParticulars OfFamily(
        AgePeriodCohortModel model,
        AgePeriodCohortBootstrap? bootstrap,
        double level
    )
    {
        string formula = $"ln m = {model.Cells.Definition.Formula}, by Poisson likelihood";
        string legend = model.Kt2 is null ? "" : "; u is the age less the mean age";
        return new ModelParticulars
        {
            Charts = [.. model.Terms.Select(term => bootstrap?.Plot(term, level) ?? model.Plot(term))],
            Choices = [new ReportFact($"{model.Name} fit", formula + legend), Skipped(model.Options.SkipYears)],
        };
    }

    private static ModelParticulars OfTrend(TrendModel model)
    {
        string assumption = $"{Percent(model.Options.LongTermRate)} a year at ages 50-80, assumed";
        string setback = Invariant(
            $"the last year's rates lie {100 * model.Setback:F1}% above the best of the last ten"
        );
        return new ModelParticulars
        {
            Charts = [model.PlotImprovement(), model.PlotJumpOff()],
            Diagnostics = [new ReportFact("Setback", setback)],
            Choices = [new ReportFact("Long-term improvement", assumption), Skipped(model.Options.SkipYears)],
        };
    }

    private static ReportFact Skipped(IReadOnlyCollection<int> years) =>
        new("Years skipped", years.Count == 0 ? "none" : Labelled("year", years));

    private static Chart[] LeeCarterCharts(LeeCarterModel model, LeeCarterBootstrap? bootstrap, double level)
    {
        if (bootstrap is null)
            return [model.PlotAx(), model.PlotBx(), model.PlotKt()];

        return [bootstrap.PlotAx(level), bootstrap.PlotBx(level), bootstrap.PlotKt(level)];
    }

    private static string MethodOf(LeeCarterModel model)
    {
        if (model.Options.Method == LeeCarterMethod.Poisson)
            return "Poisson likelihood";

        return model.IsIndexMatched ? "SVD, with k then matched to the deaths" : "SVD, with k not adjusted";
    }
}
