namespace Mortality.Graduation;

/// <summary>The deaths and exposures behind a fit, and the scale on which it holds their rates.</summary>
internal sealed record FittedCounts(double[] Deaths, double[] Exposures, GraduationScale Scale)
{
    /// <summary>The death rate that a fitted value stands for.</summary>
    public double Rate(double fitted) => Scale == GraduationScale.Log ? Math.Exp(fitted) : fitted;
}
