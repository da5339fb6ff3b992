using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// Pools observed top ages until the last has deaths and none lacks exposure. Otherwise life expectancy would be
/// infinite, or undefined.
/// </summary>
internal static class TopAgePooling
{
    // From this age on, a cell without exposure is a thin top age rather than a hole in the data.
    private const int FirstTopAge = 80;

    /// <param name="data">Of one year, or one cohort.</param>
    /// <param name="whose">Says which in messages, as "in 2019" does.</param>
    public static RatesByAge Apply(MortalityData data, string whose)
    {
        var given = new RatesByAge(data.Ages.First, [.. data.Rates.Cells], data.HasOpenAgeGroup);
        double[] exposures = data.Exposures.Cells;
        int? firstEmptyAge = FirstTopAgeWithoutExposure(exposures, data.Ages.First);
        bool lastAgeHasNoDeaths = given.Rates[^1] == 0;
        if (firstEmptyAge is null && !lastAgeHasNoDeaths)
            return given;

        // If nobody reached the last age, nobody is above it, so the group is open even where the data's last age is
        // not.
        bool isOpen = data.HasOpenAgeGroup || !IsExposed(exposures[^1]);

        // Deaths whose exposure is not known stay out of the pool, which then lacks its oldest members.
        bool endsWithUncounted = double.IsNaN(exposures[^1]) && data.ObservedDeaths.Cells[^1] > 0;
        isOpen &= !endsWithUncounted;
        for (int age = firstEmptyAge ?? data.Ages.Last; age >= data.Ages.First; age--)
        {
            double[] rates = [.. data.PoolAgesFrom(age).Rates.Cells];
            if (rates[^1] > 0)
            {
                Note note = NoteOn(whose, age, data.Ages.Last);
                return new RatesByAge(given.FirstAge, rates, isOpen) { NoteOnTopAges = note };
            }
        }

        throw LifeTableErrors.NobodyDied(whose);
    }

    /// <remarks>Where the exposure ends below age 80, the top ages start there.</remarks>
    private static int? FirstTopAgeWithoutExposure(double[] exposures, int firstAge)
    {
        int endOfExposure = Array.FindLastIndex(exposures, IsExposed) + 1;
        int startOfTop = Math.Clamp(FirstTopAge - firstAge, 0, endOfExposure);
        int position = Array.FindIndex(exposures, startOfTop, exposure => !IsExposed(exposure));
        return position < 0 ? null : firstAge + position;
    }

    // False for a missing exposure too.
    private static bool IsExposed(double exposure) => exposure > 0;

    private static Note NoteOn(string whose, int firstPooledAge, int lastAge)
    {
        string finding = Invariant(
            $"The top ages lack deaths or exposure {whose}, so ages {firstPooledAge}-{lastAge} are pooled into "
                + $"the open last age."
        );
        return new Note(NoteKind.AgesPooled, new Diagnosis(finding, Remedy.CloseTable));
    }
}
