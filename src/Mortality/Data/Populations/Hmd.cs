namespace Mortality.Data;

/// <summary>The choices of <see cref="Hmd.Load"/> and its kin.</summary>
public sealed record HmdOptions
{
    /// <summary>The code or name of the country, such as <c>LUX</c>. It is needed only where the source holds several.</summary>
    public string? Country { get; init; }

    /// <summary>What cannot be worked out from the tables themselves.</summary>
    public TableOptions Table
    {
        get;
        init => field = Guard.NotNull(value, nameof(Table));
    } = new();
}

/// <summary>
/// Reads a population from the 1x1 files of the Human Mortality Database, or from your own tables of the same figures.
/// </summary>
/// <remarks>Exposures are needed, with deaths or rates. Where all three are present, they must agree.</remarks>
public static class Hmd
{
    /// <summary>Loads a folder, a zip as HMD serves it, or one table of <c>year, age[, sex], deaths, exposure</c>.</summary>
    public static MortalityData Load(string path, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(SourceFiles.At(path), sex, options);

    /// <summary>Reads a zip, or one table with both deaths and exposures, from a stream, which is left open.</summary>
    public static MortalityData Read(Stream stream, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(SourceFiles.In(stream), sex, options);

    /// <summary>Reads one table with both deaths and exposures from text.</summary>
    public static MortalityData Read(TextReader reader, Sex sex = Sex.Total, HmdOptions? options = null) =>
        Read(SourceFiles.Of(TextSource.Of(reader)), sex, options);

    /// <summary>
    /// Reads deaths and exposures from two streams, which are left open. Rates with HMD's title line may stand for the deaths.
    /// </summary>
    public static MortalityData Read(
        Stream deaths,
        Stream exposures,
        Sex sex = Sex.Total,
        HmdOptions? options = null
    ) =>
        Read(
            SourceFiles.Of(
                TextSource.Of(deaths, "the stream of deaths"),
                TextSource.Of(exposures, "the stream of exposures")
            ),
            sex,
            options
        );

    /// <summary>Reads deaths and exposures from two texts. Rates with HMD's title line may stand for the deaths.</summary>
    public static MortalityData Read(
        TextReader deaths,
        TextReader exposures,
        Sex sex = Sex.Total,
        HmdOptions? options = null
    ) =>
        Read(
            SourceFiles.Of(
                TextSource.Of(deaths, "the text of deaths"),
                TextSource.Of(exposures, "the text of exposures")
            ),
            sex,
            options
        );

    /// <summary>Lists the countries of a folder, a zip or a table, as <see cref="HmdOptions.Country"/> takes them.</summary>
    public static IReadOnlyList<string> Countries(string path, TableOptions? options = null) =>
        Countries(SourceFiles.At(path), options);

    /// <summary>Lists the countries of a zip or a table in a stream, which is left open.</summary>
    public static IReadOnlyList<string> Countries(Stream stream, TableOptions? options = null) =>
        Countries(SourceFiles.In(stream), options);

    private static IReadOnlyList<string> Countries(SourceFiles files, TableOptions? options)
    {
        using (files)
            return [.. new PopulationCatalogue(files, options ?? new()).Countries()];
    }

    private static MortalityData Read(SourceFiles files, Sex sex, HmdOptions? options)
    {
        using (files)
        {
            options ??= new();
            var catalogue = new PopulationCatalogue(files, options.Table with { Sex = Guard.Defined(sex) });
            (string? country, List<PopulationFile> chosen) = catalogue.Choose(options.Country, sex);
            MortalityData data = PopulationAssembly.From(files.Name, chosen, country, sex);
            return country is null && options.Country is { } wanted
                ? data.With(
                    new(
                        NoteKind.InputAssumed,
                        Invariant($"The files name no country, so nothing shows that they are of {wanted}.")
                    )
                )
                : data;
        }
    }
}
