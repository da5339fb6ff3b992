using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>
/// Simulated data to try things on, with no file. They describe no real people, and are the same on every call.
/// </summary>
public static class SampleData
{
    internal const string Source = "simulated by SampleData";

    private const long Seed = 2026;

    /// <summary>A country of about five million, at ages 0 to 110 and over, from 1970 to 2023.</summary>
    public static MortalityData Population(Sex sex = Sex.Total) => SimulatedCountry.Population(Guard.Defined(sex));

    /// <summary>Annuitants by age, from 55 to 99, with little exposure at both ends.</summary>
    public static ExperienceCurve Annuitants() => SimulatedPortfolios.Annuitants();

    /// <summary>
    /// Claimants of long-term care by age, from 70 to 99, and by the years since their claim, from 0 to 12. The first
    /// years are the deadliest.
    /// </summary>
    public static ExperienceSurface LongTermCare() => SimulatedPortfolios.LongTermCare();

    /// <summary>
    /// Individual annuitants who enter between 2010 and 2022, and are followed until death, surrender or the end of
    /// 2024.
    /// </summary>
    public static IReadOnlyList<DatedLife> Lives(int count = 2_000)
    {
        Guard.AtLeast(count, 0);
        return [.. Enumerable.Range(0, count).Select(SimulatedLives.Draw)];
    }

    /// <summary>
    /// The draws of one sample. The country has the streams 0 to 2, the portfolios 11 and 12, and the lives those
    /// from 100 up.
    /// </summary>
    internal static RandomStream Draws(int stream) => new(Seed, RandomUse.Samples, stream);
}
