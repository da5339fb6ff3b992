using Mortality.LeeCarter;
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

    public static ModelParticulars Of(SimulatedPaths paths, double level)
    {
        if (paths.Projection.Model is LeeCarterModel model)
            return OfLeeCarter(model, paths.Bootstrap as LeeCarterBootstrap, level);

        return new ModelParticulars();
    }

    private static ModelParticulars OfLeeCarter(LeeCarterModel model, LeeCarterBootstrap? bootstrap, double level)
    {
        LeeCarterOptions options = model.Options;
        string skipped = options.SkipYears.Count == 0 ? "none" : Labelled("year", options.SkipYears);
        return new ModelParticulars
        {
            RecordInBacktests = "they have held fewer outcomes than their level",
            Charts = ParameterCharts(model, bootstrap, level),
            Diagnostics = [new ReportFact("Variance explained", Invariant($"{100 * model.ExplainedVariance:F1}%"))],
            Choices = [new ReportFact("Lee-Carter fit", MethodOf(model)), new ReportFact("Years skipped", skipped)],
        };
    }

    private static Chart[] ParameterCharts(LeeCarterModel model, LeeCarterBootstrap? bootstrap, double level)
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
