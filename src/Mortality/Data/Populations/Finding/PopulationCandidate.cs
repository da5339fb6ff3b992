namespace Mortality.Data;

/// <summary>
/// A table of a source that may hold population data. It is opened only when its name does not say enough.
/// </summary>
internal sealed class PopulationCandidate(SourceTable table, PopulationRequest request)
{
    private (PopulationFile? File, DataFileException? Failure)? _opened;

    public CellSource Cells => table.Cells;

    public FileIdentity Named { get; } = FileIdentity.Of(table.Cells);

    public PopulationFile? File => Opened.File;

    public DataFileException? Failure => Opened.Failure;

    public bool MayBeStray => table.MayBeStray;

    /// <summary>Whether its name shows it to be one of the files of HMD that are wanted, and no other.</summary>
    public bool IsMeantAsData =>
        Named.IsHmd
        && !MayBeStray
        && Cells.SheetName is null
        && PopulationErrors.ObjectionTo(Named, request.AreAgesGrouped) is null;

    public bool IsFirstChoice => Named is { IsHmd: true, Country: not null } || File is { IsSecondChoice: false };

    public bool HasCountryColumn => File?.Table.Header.Has(TableColumn.Country) == true;

    /// <summary>By HMD's naming, or else by its title, or else by any other hint in its path.</summary>
    public string? NamedCountry
    {
        get
        {
            if (Named is { IsHmd: true, Country: string code })
                return code;
            if (File?.Title.Country is string titled)
                return HmdCountries.KeyOf(titled);
            return HasCountryColumn ? null : Named.Country;
        }
    }

    public IReadOnlyList<string> Countries => field ??= FindCountries();

    private (PopulationFile? File, DataFileException? Failure) Opened => _opened ??= Open();

    private (PopulationFile?, DataFileException?) Open()
    {
        try
        {
            return (new PopulationFile(Cells, Named, request), null);
        }
        catch (DataFileException error) when (!Cells.Budget.IsSpent)
        {
            return (null, error);
        }
    }

    private List<string> FindCountries()
    {
        if (Named is { IsHmd: true, Country: string code })
            return [code];
        if (File is null)
            return [];
        return NamedCountry is string country
            ? [country]
            : [.. CountryColumn.List(File.Table).Select(HmdCountries.KeyOf)];
    }
}
