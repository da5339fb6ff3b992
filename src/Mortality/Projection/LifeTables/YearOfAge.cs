using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// How lives that start one year of age die during it. Everything within a year, in tables and in valuation, comes from here.
/// </summary>
/// <param name="Share">
/// The mean share a of the year that those who die have lived; NaN for a constant force. By time t, <c>q t^(a / (1 - a))</c> have
/// died: evenly for a = 1/2, and early for infants, with the person-years that the table gives.
/// </param>
internal readonly record struct YearOfAge(double Rate, double Death, double Survival, double Share)
{
    /// <summary>The year that nobody survives.</summary>
    public static YearOfAge Final => new(2, 1, 0, 0.5);

    public bool IsConstantForce => double.IsNaN(Share);

    public double Power => Share / (1 - Share);

    public static YearOfAge ConstantForce(double rate) =>
        new(rate, -AccurateMath.ExpMinusOne(-rate), Math.Exp(-rate), double.NaN);

    public static YearOfAge OfRate(double rate, int age, DeathAssumption assumption, Sex sex)
    {
        if (assumption == DeathAssumption.ConstantForce)
            return ConstantForce(rate);
        double share = age == 0 ? RateConversion.InfantShare(rate, sex) : 0.5;
        double death = rate * share >= 1 ? 1 : Math.Min(1, rate / (1 + (1 - share) * rate));
        return new(rate, death, 1 - death, share);
    }

    public static YearOfAge OfProbability(double death, int age, DeathAssumption assumption, Sex sex)
    {
        if (death >= 1)
            return Final;
        if (assumption == DeathAssumption.ConstantForce)
            return new(Math.Abs(AccurateMath.LogOnePlus(-death)), death, 1 - death, double.NaN);

        // The infant share depends on the rate so weakly that this gains more than a digit a round.
        double share = 0.5;
        for (int round = 0; round < 12 && age == 0; round++)
            share = RateConversion.InfantShare(death / (1 - (1 - share) * death), sex);
        return new(death / (1 - (1 - share) * death), death, 1 - death, share);
    }

    /// <summary>The probability that a life at one time of the year dies by a later one.</summary>
    public double DeathBetween(double from, double to) =>
        IsConstantForce
            ? -AccurateMath.ExpMinusOne(-Rate * (to - from))
            : Death * (Math.Pow(to, Power) - Math.Pow(from, Power)) / SurvivalTo(from);

    public double SurvivalBetween(double from, double to) =>
        IsConstantForce ? Math.Exp(-Rate * (to - from)) : SurvivalTo(to) / SurvivalTo(from);

    /// <summary>How long a life at one time of the year can expect to live before a later one.</summary>
    public double LivedBetween(double from, double to) =>
        IsConstantForce
            ? (to - from) * AccurateMath.MeanExp(-Rate * (to - from))
            : (to - from - Death * (Math.Pow(to, Power + 1) - Math.Pow(from, Power + 1)) / (Power + 1))
                / SurvivalTo(from);

    /// <summary>The time by which only a share of those alive at an earlier one are left.</summary>
    public double TimeUntil(double from, double share) =>
        IsConstantForce ? from - Math.Log(share) / Rate : Math.Pow((1 - share * SurvivalTo(from)) / Death, 1 / Power);

    private double SurvivalTo(double time) => 1 - Death * Math.Pow(time, Power);
}
