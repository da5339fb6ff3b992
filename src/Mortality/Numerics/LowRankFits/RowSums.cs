using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// What a Newton step needs for one row of a <see cref="BilinearLikelihood"/>: the sums along it of <c>mu</c>,
/// <c>mu k</c>, <c>mu k^2</c>, <c>r</c> and <c>r k</c>, where mu is a count's mean and r the count less its mean.
/// </summary>
internal readonly record struct RowSums(double Mean, double MeanK, double MeanKK, double Residual, double ResidualK)
{
    /// <summary>The changes of a and b: the regression of <c>r / mu</c> on k, with weights mu.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Level, double Slope) NewtonStep()
    {
        double centreOfK = MeanK / Mean;
        double spreadOfK = MeanKK - centreOfK * MeanK;
        double slope = spreadOfK > 0 ? (ResidualK - centreOfK * Residual) / spreadOfK : 0;
        double level = Residual / Mean - slope * centreOfK;
        return (level, slope);
    }
}
