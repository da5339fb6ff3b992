using Mortality.Data;
using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>How a Whittaker-Henderson fit was made and how well it fits, as a report lists them.</summary>
internal static class SmoothingReportFacts
{
    public static ReportFact[] Diagnostics(SmoothingFit fit)
    {
        double[] scores = [fit.Reml, fit.Aic, fit.Bic, fit.Gcv];
        return
        [
            .. Lambdas(fit),
            new ReportFact("Cells with data", Invariant($"{fit.Solution.Statistics.Cells:N0}")),
            new ReportFact("Effective degrees of freedom", Page.Number(fit.Edf, "N2")),
            new ReportFact("Deviance", Page.Number(fit.Deviance, "G6")),
            new ReportFact("Dispersion", Page.Number(fit.Dispersion, "G4")),
            new ReportFact("REML, AIC, BIC, GCV", string.Join(", ", scores.Select(score => Page.Number(score, "G6")))),
        ];
    }

    public static ReportFact[] DataAndChoices(SmoothingFit fit, double level)
    {
        Observations data = fit.Observations;
        string method = data.AreCounts ? "Poisson likelihood, on log death rates" : "Weighted least squares";
        return
        [
            new ReportFact("Source", data.Source),
            new ReportFact("Range", data.Shape.ToString()),
            new ReportFact("Total", data.Totals),
            new ReportFact("Method", method),
            .. Choices(fit.Options, fit.Solution.Statistics.IsDispersionEstimated),
            new ReportFact("Extended to", fit.IsExtended() ? fit.Shape.ToString() : "not extended"),
            new ReportFact("Level of the band", Percent(level)),
        ];
    }

    public static ReportFact[] Choices(SmoothingOptions options, bool isDispersionEstimated) =>
        [
            new ReportFact("Order of the differences", options.Order.ToString()),
            new ReportFact("Lambda", ChoiceOfLambda(options)),
            new ReportFact("Dispersion", isDispersionEstimated ? "estimated" : "known"),
        ];

    /// <summary>The lambda that was used along each axis.</summary>
    public static IEnumerable<ReportFact> Lambdas(SmoothingFit fit)
    {
        yield return LambdaAlong(fit.Axes[0], fit.Solution.LambdaX);
        if (fit is SmoothedSurface surface)
            yield return LambdaAlong(fit.Axes[1], surface.LambdaZ);
    }

    private static ReportFact LambdaAlong(Axis axis, double lambda) =>
        new($"Lambda along {axis.Name}", Lambda.Describe(lambda));

    private static string ChoiceOfLambda(SmoothingOptions options)
    {
        Lambda lambda = options.Lambda;
        if (lambda.X is not null && lambda.Z is not null)
            return $"{lambda}, as given";

        string chosen = "chosen by " + Captions.Of(options.Criterion);
        return lambda.IsByAxis ? $"{lambda}: {chosen}" : chosen;
    }
}
