using System.Data.Common;

namespace Mortality.Data;

/// <summary>
/// Deaths and exposures by calendar year and by groups of ages, such as 0, 1-4, 5-9, ..., 85+. Every later stage needs
/// single ages: <c>Ungroup</c>, in <c>Mortality.Graduation</c>, estimates them.
/// </summary>
/// <remarks>It is read from whatever <see cref="Hmd"/> reads. Each year may have groups of its own.</remarks>
public sealed class GroupedData
{
    private GroupedData(PopulationCounts counts) => Counts = counts;

    /// <summary>The calendar years.</summary>
    public InclusiveRange Years => Counts.Deaths.Z.Labels;

    /// <summary>The name of the country or portfolio.</summary>
    public string Population => Counts.Origin.Population;

    /// <summary>Whose deaths these are.</summary>
    public Sex Sex => Counts.Origin.Sex;

    /// <summary>What was assumed or left out in reading them.</summary>
    public IReadOnlyList<Note> Notes => Counts.Notes;

    internal PopulationCounts Counts { get; }

    /// <summary>Loads a folder or a zip of HMD's 5x1 files, or a table of <c>year, age, deaths, exposure</c>.</summary>
    public static GroupedData Load(string path, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.At(path, table), sex, options);

    /// <summary>Reads a zip, a workbook or such a table from a stream, which is left open.</summary>
    public static GroupedData Read(Stream stream, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.In(stream, table), sex, options);

    /// <summary>Reads such a table from text.</summary>
    public static GroupedData Read(TextReader reader, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.Of([ByteSource.Of(reader)], table), sex, options);

    /// <summary>Reads such a table from the result of a query. The reader is left open.</summary>
    public static GroupedData Read(DbDataReader reader, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.Of(reader, table), sex, options);

    /// <summary>Copies arrays with a row for each group and a column for each year. The last group is open.</summary>
    /// <param name="firstAges">The first age of each group, such as 0, 1, 5, ..., 85.</param>
    public static GroupedData FromArrays(
        int[] firstAges,
        int firstYear,
        double[,] deaths,
        double[,] exposures,
        MortalityDataOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(firstAges);
        ArgumentNullException.ThrowIfNull(deaths);
        ArgumentNullException.ThrowIfNull(exposures);
        if (deaths.Length == 0 || deaths.GetLength(0) != exposures.GetLength(0) || deaths.Length != exposures.Length)
            throw DataErrors.ArraysEmptyOrUnlike(deaths, exposures);

        int[] ages = [.. firstAges];
        bool areRising = ages.Zip(ages.Skip(1)).All(pair => pair.First < pair.Second);
        if (ages.Length != deaths.GetLength(0) || !areRising || ages[0] < 0 || ages[^1] > MortalityData.MaxAge)
            throw GroupErrors.AgesDoNotRise(ages, deaths.GetLength(0));

        var data = MortalityData.FromArrays(
            ages[0],
            firstYear,
            AtFirstAges(deaths, ages),
            AtFirstAges(exposures, ages),
            options
        );
        var groups = new AgeGroups(ages, LastAge: null);
        Dictionary<int, AgeGroups> byYear = data.Years.ToDictionary(year => year, _ => groups);
        return new GroupedData(
            new PopulationCounts(data.ObservedDeaths, data.Exposures, data.Origin, byYear, Notes: [])
        );
    }

    /// <summary>The population, its latest groups and its years.</summary>
    public override string ToString()
    {
        // The deaths may have later years than the exposures, so the years that are kept come first.
        AgeGroups latest = Counts.Groups!.MaxBy(year => (Years.Contains(year.Key), year.Key)).Value;
        return Summary(Invariant($"{Population}, {Lower(Sex)}, ages {latest}, years {Years}"), Notes);
    }

    private static GroupedData Read(Func<TableOptions, SourceFiles> open, Sex sex, HmdOptions? options) =>
        new(PopulationCounts.Read(open, sex, options, areAgesGrouped: true));

    private static double[,] AtFirstAges(double[,] byGroup, int[] firstAges)
    {
        var byAge = new double[firstAges[^1] - firstAges[0] + 1, byGroup.GetLength(1)];
        for (int group = 0; group < firstAges.Length; group++)
        {
            for (int year = 0; year < byGroup.GetLength(1); year++)
                byAge[firstAges[group] - firstAges[0], year] = byGroup[group, year];
        }

        return byAge;
    }
}
