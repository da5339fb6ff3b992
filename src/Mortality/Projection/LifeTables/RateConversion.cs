namespace Mortality.Projection;

/// <summary>Between the central death rate m and the probability q of dying within the year.</summary>
/// <remarks>
/// Under uniform deaths, age 0 follows the infant rule of the options' sex. Otherwise the age makes no difference.
/// </remarks>
public static class RateConversion
{
    /// <summary>q from m: <c>1 - exp(-m)</c>, or <c>m / (1 + (1 - a) m)</c> but at most 1.</summary>
    public static double ToDeathProbability(double rate, int age, LifeTableOptions? options = null)
    {
        Guard.NotNegative(rate);
        Guard.AtLeast(age, 0);
        options ??= LifeTableOptions.Default;

        return YearOfAge.OfRate(rate, age, options.Assumption, options.Sex ?? Sex.Total).DeathProbability;
    }

    /// <summary>
    /// m from q. In a year that nobody survives, deaths are uniform under either assumption, so a q of 1 gives 2.
    /// </summary>
    public static double ToRate(double deathProbability, int age, LifeTableOptions? options = null)
    {
        if (!(deathProbability >= 0 && deathProbability <= 1))
            Guard.Refuse(nameof(deathProbability), deathProbability, "from 0 to 1");
        Guard.AtLeast(age, 0);
        options ??= LifeTableOptions.Default;

        return YearOfAge.OfProbability(deathProbability, age, options.Assumption, options.Sex ?? Sex.Total).Rate;
    }

    /// <summary>
    /// The share a of their first year that infants who die in it have lived, by Andreev and Kingkade's rule.
    /// </summary>
    public static double InfantShare(double rate, Sex sex)
    {
        Guard.Defined(sex);
        Guard.NotNegative(rate);
        return sex switch
        {
            Sex.Male => MaleInfantShare(rate),
            Sex.Female => FemaleInfantShare(rate),
            _ => (MaleInfantShare(rate) + FemaleInfantShare(rate)) / 2,
        };
    }

    private static double MaleInfantShare(double rate) =>
        rate switch
        {
            < 0.0230 => 0.14929 - 1.99545 * rate,
            < 0.08307 => 0.02832 + 3.26021 * rate,
            _ => 0.29915,
        };

    private static double FemaleInfantShare(double rate) =>
        rate switch
        {
            < 0.01724 => 0.14903 - 2.05527 * rate,
            < 0.06891 => 0.04667 + 3.88089 * rate,
            _ => 0.31411,
        };
}
