using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// How lives that start one year of age die during it. Everything within a year, in tables and in valuation, comes from
/// here.
/// </summary>
/// <remarks>
/// It follows one of two laws. At a constant force, <c>exp(-m t)</c> are alive at time t of the year. Under uniform
/// deaths, <c>q t^(a / (1 - a))</c> have died by then: evenly for a = 1/2, and early for infants, with the person-years
/// that the table gives.
/// </remarks>
/// <param name="Rate">m, the central death rate.</param>
/// <param name="ShareLived">a, the mean share of the year that those who die have lived; NaN at constant force.</param>
internal readonly record struct YearOfAge(
    double Rate,
    double DeathProbability,
    double SurvivalProbability,
    double ShareLived
)
{
    private const double EvenShare = 0.5;

    // The infant share depends on the rate so weakly that solving for it gains more than a digit a round.
    private const int InfantShareRounds = 12;

    /// <summary>The year that nobody survives.</summary>
    public static YearOfAge Final => new(Rate: 2, DeathProbability: 1, SurvivalProbability: 0, EvenShare);

    public bool IsConstantForce => double.IsNaN(ShareLived);

    /// <summary><c>a / (1 - a)</c>: the power of t by which deaths mount up, unless the force is constant.</summary>
    public double Exponent => ShareLived / (1 - ShareLived);

    public static YearOfAge ConstantForce(double rate)
    {
        double q = -AccurateMath.ExpMinusOne(-rate);
        double p = Math.Exp(-rate);
        return new YearOfAge(rate, q, p, ShareLived: double.NaN);
    }

    public static YearOfAge OfRate(double rate, int age, DeathAssumption assumption, Sex sex)
    {
        if (assumption == DeathAssumption.ConstantForce)
            return ConstantForce(rate);

        double share = age == 0 ? RateConversion.InfantShare(rate, sex) : EvenShare;
        double q = rate * share >= 1 ? 1 : Math.Min(1, rate / (1 + (1 - share) * rate));
        return new YearOfAge(rate, q, 1 - q, share);
    }

    public static YearOfAge OfProbability(double q, int age, DeathAssumption assumption, Sex sex)
    {
        if (q >= 1)
            return Final;

        if (assumption == DeathAssumption.ConstantForce)
        {
            // m = -ln(1 - q), but never a negative zero.
            double rate = Math.Abs(AccurateMath.LogOnePlus(-q));
            return new YearOfAge(rate, q, 1 - q, ShareLived: double.NaN);
        }

        double share = age == 0 ? InfantShareOfProbability(q, sex) : EvenShare;
        return new YearOfAge(RateOf(q, share), q, 1 - q, share);
    }

    /// <summary>The probability that a life at one time of the year dies by a later one.</summary>
    public double DeathBetween(double from, double to)
    {
        if (IsConstantForce)
            return -AccurateMath.ExpMinusOne(-Rate * (to - from));
        return DeathProbability * (Math.Pow(to, Exponent) - Math.Pow(from, Exponent)) / AliveAt(from);
    }

    /// <summary>The probability that a life at one time of the year is alive at a later one.</summary>
    public double SurvivalBetween(double from, double to)
    {
        if (IsConstantForce)
            return Math.Exp(-Rate * (to - from));
        return AliveAt(to) / AliveAt(from);
    }

    /// <summary>How long a life at one time of the year can expect to live before a later one.</summary>
    public double LivedBetween(double from, double to)
    {
        double span = to - from;
        if (IsConstantForce)
            return span * AccurateMath.MeanExp(-Rate * span);

        double power = Exponent + 1;
        double lostToDeaths = DeathProbability * (Math.Pow(to, power) - Math.Pow(from, power)) / power;
        return (span - lostToDeaths) / AliveAt(from);
    }

    /// <summary>The time of the year by which only a fraction of those alive at an earlier one are left.</summary>
    public double TimeWhenLeft(double from, double fraction)
    {
        if (IsConstantForce)
            return from - Math.Log(fraction) / Rate;

        double dead = 1 - fraction * AliveAt(from);
        return Math.Pow(dead / DeathProbability, 1 / Exponent);
    }

    private static double RateOf(double q, double share) => q / (1 - (1 - share) * q);

    /// <summary>The infant rule takes the rate, which itself depends on the share: the two are found in turn.</summary>
    private static double InfantShareOfProbability(double q, Sex sex)
    {
        double share = EvenShare;
        for (int round = 0; round < InfantShareRounds; round++)
            share = RateConversion.InfantShare(RateOf(q, share), sex);
        return share;
    }

    /// <summary>Survival from the start of a year that is not at a constant force.</summary>
    private double AliveAt(double time) => 1 - DeathProbability * Math.Pow(time, Exponent);
}
