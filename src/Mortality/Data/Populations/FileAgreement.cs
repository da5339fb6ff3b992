namespace Mortality.Data;

/// <summary>Checks that the files of a population come from one download.</summary>
internal static class FileAgreement
{
    // A rate may differ from deaths over exposure by this share, plus what HMD's rounding can do: to six decimals for
    // rates, and to two for counts.
    private const double RelativeSlack = 0.01;
    private const double RateRounding = 5e-7;
    private const double CountRounding = 0.005;

    /// <summary>Refuses titles of different countries or releases.</summary>
    public static IEnumerable<Note> CheckTitles(List<PopulationFile> files)
    {
        IEnumerable<PopulationFile> titled = files.Where(file => file.Title.Country is not null);
        PopulationFile[] countries =
        [
            .. titled.DistinctBy(file => Words.Plain(HmdCountries.KeyOf(file.Title.Country!))),
        ];
        if (countries.Length > 1)
            throw MismatchErrors.OtherCountry(odd: countries[1], usual: countries[0]);

        PopulationFile[] releases =
        [
            .. files.Where(file => file.Title.Release is not null).DistinctBy(file => file.Title.Release),
        ];
        if (releases is not [PopulationFile first, PopulationFile second, ..])
            return [];

        // A table of all countries is dated by whichever of them changed last, which says nothing of the one that is
        // read.
        if (first.Title.Country is not null || second.Title.Country is not null)
            throw MismatchErrors.OtherRelease(first, second);
        return [PopulationNotes.OtherRelease(first, second)];
    }

    /// <summary>Refuses rates that are not the deaths over the exposures, in the years that all three cover.</summary>
    public static void CheckRates(QuantityGrid rates, Surface deaths, Surface exposures)
    {
        if (rates.Values.X.Labels != deaths.X.Labels)
            return;

        InclusiveRange own = rates.Values.Z.Labels;
        InclusiveRange counted = deaths.Z.Labels;
        int firstYear = Math.Max(own.First, counted.First);
        int lastYear = Math.Min(own.Last, counted.Last);
        int years = lastYear - firstYear + 1;
        for (int x = 0; x < deaths.X.Count && years > 0; x++)
        {
            int rateStart = x * own.Count + firstYear - own.First;
            int start = x * counted.Count + firstYear - counted.First;
            int offset = FirstDisagreement(
                rates.Values.Cells.AsSpan(rateStart, years),
                deaths.Cells.AsSpan(start, years),
                exposures.Cells.AsSpan(start, years)
            );
            if (offset >= 0)
                throw MismatchErrors.RateDisagrees(rates, rateStart + offset, deaths, exposures);
        }
    }

    /// <summary>The index of the first rate that is not its deaths over its exposure, or -1.</summary>
    private static int FirstDisagreement(
        ReadOnlySpan<double> rates,
        ReadOnlySpan<double> deaths,
        ReadOnlySpan<double> exposures
    )
    {
        for (int i = 0; i < rates.Length; i++)
        {
            // Both sides are in deaths, which spares two divisions.
            double gap = Math.Abs(rates[i] * exposures[i] - deaths[i]);
            double slack = (RelativeSlack * rates[i] + RateRounding) * exposures[i] + CountRounding * (1 + rates[i]);
            if (exposures[i] > 0 && gap > slack)
                return i;
        }

        return -1;
    }
}
