namespace Mortality.Data;

/// <summary>The deaths and central exposures that were read from a source.</summary>
/// <param name="Groups">
/// Each year's groups of ages, if they are grouped. A group's counts stand at its first age.
/// </param>
internal sealed record PopulationCounts(
    Surface Deaths,
    Surface Exposures,
    MortalityDataOptions Origin,
    IReadOnlyDictionary<int, AgeGroups>? Groups,
    IReadOnlyList<Note> Notes
)
{
    /// <summary>Reads a source, and lets go of its files.</summary>
    /// <param name="open">Opens the source, given the options of its tables.</param>
    public static PopulationCounts Read(
        Func<TableOptions, SourceFiles> open,
        Sex sex,
        HmdOptions? options,
        bool areAgesGrouped
    )
    {
        var request = new PopulationRequest(Guard.Defined(sex), options ?? new HmdOptions(), areAgesGrouped);
        using SourceFiles source = open(request.Table);
        try
        {
            return Read(source, request);
        }
        catch (DataFileException error)
            when (sex == Sex.Total && request.Options.AllowSingleSex && error.OnlySex is Sex only)
        {
            // Which sexes there are is known only once every row has been read.
            return Read(source, request with { Sex = only }).With(DataNotes.OnlySexRead(error.FileName, only));
        }
    }

    public MortalityData ToData() => new(Deaths, Exposures, Origin, Notes);

    private static PopulationCounts Read(SourceFiles source, PopulationRequest request)
    {
        (string? country, List<PopulationFile> files) = new PopulationCatalogue(source, request).Choose();
        PopulationCounts counts = new PopulationAssembly(source.Name, files, country, request).Assemble();
        if (request.Options.Country is string wanted && country is null)
            return counts.With(DataNotes.CountryNotConfirmed(wanted));
        return counts;
    }

    private PopulationCounts With(Note note) => this with { Notes = [.. Notes, note] };
}
