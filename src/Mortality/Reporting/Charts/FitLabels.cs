using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>What the charts of smoothed curves and surfaces share.</summary>
internal static class FitLabels
{
    public static string SubjectOf(SmoothingFit fit) => Canvas.Subject(fit.Observations.Name, fit.Notes);

    public static string ResidualUnit(SmoothingFit fit) =>
        fit.Observations.AreCounts ? "Deviance residual" : "Weighted residual";

    public static string EdfTitle(SmoothingFit fit) => Invariant($"Effective degrees of freedom: {fit.Edf:F1} in all");

    // On the data's own grid, and missing where they have no weight.
    public static double[] OfData(SmoothingFit fit, double[] cells) =>
        [
            .. fit.Solution.Problem.Bases.Select(
                (weight, i) => weight > 0 ? cells[fit.Shape.PositionOf(fit.Observations.Shape, i)] : double.NaN
            ),
        ];
}
