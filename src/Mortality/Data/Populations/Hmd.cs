namespace Mortality.Data;

/// <summary>
/// Reads a population from the 1x1 files of the Human Mortality Database, or from your own tables of the same figures.
/// </summary>
/// <remarks>Exposures are needed, with deaths or rates. Where all three are present, they must agree.</remarks>
public static class Hmd
{
    /// <summary>
    /// Loads a folder, a zip as HMD serves it, or one table of <c>year, age[, sex], deaths, exposure</c>.
    /// </summary>
    public static MortalityData Load(string path, Sex sex = Sex.Total, HmdOptions? options = null)
    {
        using SourceFiles source = SourceFiles.At(path);
        return ReadPopulation(source, sex, options);
    }

    /// <summary>Reads a zip, or one table with both deaths and exposures, from a stream, which is left open.</summary>
    public static MortalityData Read(Stream stream, Sex sex = Sex.Total, HmdOptions? options = null)
    {
        using SourceFiles source = SourceFiles.In(stream);
        return ReadPopulation(source, sex, options);
    }

    /// <summary>Reads one table with both deaths and exposures from text.</summary>
    public static MortalityData Read(TextReader reader, Sex sex = Sex.Total, HmdOptions? options = null)
    {
        using SourceFiles source = SourceFiles.Of(TextSource.Of(reader));
        return ReadPopulation(source, sex, options);
    }

    /// <summary>
    /// Reads deaths and exposures from two streams, which are left open. Rates with HMD's title line may stand for
    /// the deaths.
    /// </summary>
    public static MortalityData Read(Stream deaths, Stream exposures, Sex sex = Sex.Total, HmdOptions? options = null)
    {
        TextSource deathsText = TextSource.Of(deaths, "the stream of deaths");
        TextSource exposuresText = TextSource.Of(exposures, "the stream of exposures");
        using SourceFiles source = SourceFiles.Of(deathsText, exposuresText);
        return ReadPopulation(source, sex, options);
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
        TextSource deathsText = TextSource.Of(deaths, "the text of deaths");
        TextSource exposuresText = TextSource.Of(exposures, "the text of exposures");
        using SourceFiles source = SourceFiles.Of(deathsText, exposuresText);
        return ReadPopulation(source, sex, options);
    }

    /// <summary>
    /// Lists the countries of a folder, a zip or a table, as <see cref="HmdOptions.Country"/> takes them.
    /// </summary>
    public static IReadOnlyList<string> Countries(string path, TableOptions? options = null)
    {
        using SourceFiles source = SourceFiles.At(path);
        return ListCountries(source, options);
    }

    /// <summary>Lists the countries of a zip or a table in a stream, which is left open.</summary>
    public static IReadOnlyList<string> Countries(Stream stream, TableOptions? options = null)
    {
        using SourceFiles source = SourceFiles.In(stream);
        return ListCountries(source, options);
    }

    private static MortalityData ReadPopulation(SourceFiles source, Sex sex, HmdOptions? options)
    {
        Guard.Defined(sex);
        options ??= new HmdOptions();
        try
        {
            return ReadSex(source, sex, options);
        }
        catch (DataFileException error) when (sex == Sex.Total && options.AllowSingleSex && error.OnlySex is Sex only)
        {
            // Which sexes there are is known only once every row has been read.
            return ReadSex(source, only, options).WithNote(DataNotes.OnlySexRead(error.FileName, only));
        }
    }

    private static MortalityData ReadSex(SourceFiles source, Sex sex, HmdOptions options)
    {
        var catalogue = new PopulationCatalogue(source, options.Table with { Sex = sex });
        (string? country, List<PopulationFile> files) = catalogue.Choose(options.Country);
        MortalityData data = PopulationAssembly.From(source.Name, files, country, sex);

        if (options.Country is not null && country is null)
            return data.WithNote(DataNotes.CountryNotConfirmed(options.Country));
        return data;
    }

    private static IReadOnlyList<string> ListCountries(SourceFiles source, TableOptions? options)
    {
        var catalogue = new PopulationCatalogue(source, options ?? new TableOptions());
        return [.. catalogue.Countries()];
    }
}
