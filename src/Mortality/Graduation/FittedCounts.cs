using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>The deaths and exposures behind a fit, and the scale on which it holds their rates.</summary>
internal sealed record FittedCounts(double[] Deaths, double[] Exposures, GraduationScale Scale)
{
    public static FittedCounts? Of(Observations data) => data.AreCounts ? new(data.Amounts, data.Bases, GraduationScale.Log) : null;

    public static double[] RatesOf(SmoothingFit fit) =>
        fit.Counts is { } counts
            ? Array.ConvertAll(fit.Extension.Fitted, counts.Rate)
            : throw new InvalidOperationException("Only values were smoothed, so there are no death rates. Use Fitted.");

    public double Rate(double fitted) => Scale == GraduationScale.Log ? Math.Exp(fitted) : fitted;
}
