using System.Data.Common;

namespace Mortality.Data;

/// <summary>
/// Reads a population from the 1x1 files of the Human Mortality Database, or from your own tables of the same figures.
/// </summary>
/// <remarks>Exposures are needed, with deaths or rates. Where all three are present, they must agree.</remarks>
public static class Hmd
{
    /// <summary>
    /// Loads a folder, a zip as HMD serves it, a workbook, or one table of <c>year, age[, sex], deaths, exposure</c>.
    /// </summary>
    public static MortalityData Load(string path, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.At(path, table), sex, options);

    /// <summary>
    /// Reads a zip, a workbook, or one table with both deaths and exposures, from a stream, which is left open.
    /// </summary>
    public static MortalityData Read(Stream stream, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.In(stream, table), sex, options);

    /// <summary>Reads one table with both deaths and exposures from text.</summary>
    public static MortalityData Read(TextReader reader, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.Of([ByteSource.Of(reader)], table), sex, options);

    /// <summary>Reads such a table from the result of a query. The reader is left open.</summary>
    public static MortalityData Read(DbDataReader reader, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(table => SourceFiles.Of(reader, table), sex, options);

    /// <summary>
    /// Reads deaths and exposures from two streams, which are left open. Rates with HMD's title line may stand for
    /// the deaths.
    /// </summary>
    public static MortalityData Read(Stream deaths, Stream exposures, Sex sex = Sex.Total, HmdOptions? options = null)
    {
        ByteSource deathsText = ByteSource.Of(deaths, "the stream of deaths");
        ByteSource exposuresText = ByteSource.Of(exposures, "the stream of exposures");
        return Read(table => SourceFiles.Of([deathsText, exposuresText], table), sex, options);
    }

    /// <summary>
    /// Reads deaths and exposures from two texts. Rates with HMD's title line may stand for the deaths.
    /// </summary>
    public static MortalityData Read(
        TextReader deaths,
        TextReader exposures,
        Sex sex = Sex.Total,
        HmdOptions? options = null
    )
    {
        ByteSource deathsText = ByteSource.Of(deaths, "the text of deaths");
        ByteSource exposuresText = ByteSource.Of(exposures, "the text of exposures");
        return Read(table => SourceFiles.Of([deathsText, exposuresText], table), sex, options);
    }

    /// <summary>
    /// Lists the countries of a folder, a zip or a table, as <see cref="HmdOptions.Country"/> takes them.
    /// </summary>
    public static IReadOnlyList<string> Countries(string path, TableOptions? options = null) =>
        ListCountries(table => SourceFiles.At(path, table), options);

    /// <summary>Lists the countries of a zip or a table in a stream, which is left open.</summary>
    public static IReadOnlyList<string> Countries(Stream stream, TableOptions? options = null) =>
        ListCountries(table => SourceFiles.In(stream, table), options);

    private static MortalityData Read(Func<TableOptions, SourceFiles> open, Sex sex, HmdOptions? options) =>
        PopulationCounts.Read(open, sex, options, areAgesGrouped: false).ToData();

    private static List<string> ListCountries(Func<TableOptions, SourceFiles> open, TableOptions? options)
    {
        options ??= new TableOptions();
        using SourceFiles source = open(options);

        // Countries that have only groups of ages count too.
        var request = new PopulationRequest(Sex.Total, new HmdOptions { Table = options }, AreAgesGrouped: true);
        return new PopulationCatalogue(source, request).Countries();
    }
}
