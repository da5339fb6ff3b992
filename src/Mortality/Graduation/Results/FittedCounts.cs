using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>The deaths and exposures behind a fit, and the scale on which it holds their rates.</summary>
internal sealed record FittedCounts(double[] Deaths, double[] Exposures, GraduationScale Scale)
{
    public static FittedCounts? Of(Observations data) =>
        data.AreCounts ? new(data.Amounts, data.Bases, GraduationScale.Log) : null;

    public double Rate(double fitted) => Scale == GraduationScale.Log ? Math.Exp(fitted) : fitted;
}
