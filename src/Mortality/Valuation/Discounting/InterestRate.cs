using Mortality.Numerics;

namespace Mortality.Valuation;

/// <summary>One rate of interest for all terms, in the three forms that the formulas use.</summary>
internal readonly struct InterestRate(double effective)
{
    /// <summary>i: the yearly effective rate.</summary>
    public double Effective { get; } = effective;

    /// <summary><c>v = 1 / (1 + i)</c>.</summary>
    public double Discount { get; } = 1 / (1 + effective);

    /// <summary><c>ln(1 + i)</c>. It is worked out on demand, because a yearly annuity never needs it.</summary>
    public double Force => AccurateMath.LogOnePlus(Effective);
}
