namespace Mortality.Projection;

/// <summary>Between the central death rate m and the probability q of dying within the year.</summary>
/// <remarks>
/// Under uniform deaths, age 0 follows the infant rule of the options' sex. Otherwise the age makes no difference.
/// </remarks>
public static class RateConversion
{
    /// <summary>q from m: <c>1 - exp(-m)</c>, or <c>m / (1 + (1 - a) m)</c> but at most 1.</summary>
    public static double ToDeathProbability(double rate, int age, LifeTableOptions? options = null) =>
        YearOfAge
            .OfRate(
                Guard.NotNegative(rate),
                Guard.AtLeast(age, 0),
                options?.Assumption ?? default,
                options?.Sex ?? default
            )
            .Death;

    /// <summary>
    /// m from q. In a year that nobody survives, deaths are uniform under either assumption, so a q of 1 gives 2.
    /// </summary>
    public static double ToRate(double deathProbability, int age, LifeTableOptions? options = null)
    {
        if (!(deathProbability is >= 0 and <= 1))
            Guard.Refuse(nameof(deathProbability), deathProbability, "from 0 to 1");
        return YearOfAge
            .OfProbability(
                deathProbability,
                Guard.AtLeast(age, 0),
                options?.Assumption ?? default,
                options?.Sex ?? default
            )
            .Rate;
    }

    /// <summary>The share a of their first year that infants who die in it have lived, by Andreev and Kingkade's rule.</summary>
    public static double InfantShare(double rate, Sex sex) =>
        Guard.Defined(sex) switch
        {
            Sex.Male => Guard.NotNegative(rate) < 0.0230 ? 0.14929 - 1.99545 * rate
            : rate < 0.08307 ? 0.02832 + 3.26021 * rate
            : 0.29915,
            Sex.Female => Guard.NotNegative(rate) < 0.01724 ? 0.14903 - 2.05527 * rate
            : rate < 0.06891 ? 0.04667 + 3.88089 * rate
            : 0.31411,
            _ => (InfantShare(rate, Sex.Male) + InfantShare(rate, Sex.Female)) / 2,
        };
}
