using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// Pools one year's observed top ages until the last has deaths and none lacks exposure. Otherwise life expectancy
/// would be infinite, or undefined.
/// </summary>
internal static class TopAgePooling
{
    // From this age on, a cell without exposure is a thin top age rather than a hole in the data.
    private const int FirstTopAge = 80;

    public static PeriodRates Apply(PeriodRates given, MortalityData data, int year)
    {
        double[] exposures = data.Exposures.Column(year).Cells;
        int? firstEmptyAge = FirstTopAgeWithoutExposure(exposures, data.Ages.First);
        bool lastAgeHasNoDeaths = given.Rates[^1] == 0;
        if (firstEmptyAge is null && !lastAgeHasNoDeaths)
            return given;

        // If nobody reached the last age, nobody is above it, so the group is open even where the data's last age is
        // not.
        bool isOpen = data.HasOpenAgeGroup || !IsExposed(exposures[^1]);
        MortalityData oneYear = data.ForYears(year, year);
        for (int age = firstEmptyAge ?? data.Ages.Last; age >= data.Ages.First; age--)
        {
            double[] rates = [.. oneYear.PoolAgesFrom(age).Rates.Cells];
            if (rates[^1] > 0)
            {
                Note note = NoteOn(year, age, data.Ages.Last);
                return new PeriodRates(given.FirstAge, rates, isOpen) { NoteOnTopAges = note };
            }
        }

        throw PeriodTableErrors.YearWithoutDeaths(year);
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

    private static Note NoteOn(int year, int firstPooledAge, int lastAge)
    {
        string message = Invariant(
            $"The top ages lack deaths or exposure in {year}, so ages {firstPooledAge}-{lastAge} are pooled into "
                + $"the open last age. Closure.Kannisto would smooth them instead."
        );
        return new Note(NoteKind.AgesPooled, message);
    }
}
