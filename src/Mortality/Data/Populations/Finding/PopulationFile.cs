using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>A table of population data whose title and header have been read.</summary>
internal sealed class PopulationFile
{
    private static readonly TableKind Kind = new(
        TableMeaning.Counts,
        "Year, Age, Female, Male and Total as HMD has them, or year, age, deaths and exposure, "
            + "or age and one for each year",
        Fits
    );

    private readonly FileIdentity _named;
    private readonly FileIdentity _identity;

    public PopulationFile(CellSource source, FileIdentity named, PopulationRequest request)
    {
        _named = named;
        Table = TableLayout.Of(source, Kind, request.Table);
        Title = FileIdentity.FromTitle(Table.Title);
        Grid = HasNamedFigures(Table.Header) && HasAges(Table.Header) ? null : GridHeader.Of(Table.Header);

        // A title outranks a name, which anyone can change.
        bool isOutrankedPopulation = _named.IsPopulation && Title.Quantity is not null && !Title.MentionsPopulation;
        bool isNameSilent = (_named.Quantity is null && !_named.IsHmd) || isOutrankedPopulation;
        _identity = Title.IsHmd || isNameSilent ? Title : _named;
        if (PopulationErrors.ObjectionTo(_identity, request.AreAgesGrouped) is Diagnosis objection)
            throw source.Error(objection);

        Quantities = FindQuantities();
        RequireOneCountry();
    }

    public string Name => Table.Name;

    public TableLayout Table { get; }

    /// <summary>Null for a table with a row for each age, and for each year if it has several.</summary>
    public GridHeader? Grid { get; }

    public FileIdentity Title { get; }

    /// <summary>One, or deaths or rates together with exposures.</summary>
    public Quantity[] Quantities { get; }

    public bool IsHmd => Title.IsHmd || _named.IsHmd;

    public bool HasGroupedAges => _identity.HasGroupedAges;

    public bool HasYears => Grid is not null || Header.Has(Year);

    /// <summary>Whether the header names its quantities. If not, its title or its name does.</summary>
    public bool HasNamedQuantities => Grid is null && HasNamedFigures(Header);

    /// <summary>Whether its exposures are called a population.</summary>
    public bool IsPopulation =>
        HasNamedQuantities ? Header.HeadingOf(Exposure) is { IsPopulation: true } : _identity.IsPopulation;

    public bool IsLifeTable => Header.Meaning == TableMeaning.LifeTable && Header.HasAny(DeathProbability, Survivors);

    /// <summary>Whether it gives way to other files of a source, if those are enough.</summary>
    public bool IsSecondChoice => !HasYears || IsPopulation || IsLifeTable;

    /// <summary>A saved graduation has its own rates beside the observed ones, and beside the counts.</summary>
    public bool HasGraduatedRates =>
        Header.Has(Rate) && Header.Headings.Any(each => Words.Plain(each.Text) == "observedrate");

    /// <summary>The columns that may hold its first quantity, of any sex.</summary>
    public List<int> FigureColumns => Grid?.Columns ?? ColumnsOf(Quantities[0]);

    /// <summary>Whether its figures stand in a column for each sex.</summary>
    public bool HasColumnsBySex
    {
        get
        {
            if (Header.Has(TableColumn.Sex))
                return false;

            bool areHeadedBySex = !HasNamedQuantities && Grid is null && Header.SexColumns.Count > 0;
            return areHeadedBySex || FigureColumns.DistinctBy(column => Header[column].Sex).Count() > 1;
        }
    }

    /// <summary>The sex that a heading, the title or the name gives, where the table has no columns for that.</summary>
    public Sex? NamedSex
    {
        get
        {
            if (HasColumnsBySex || Header.Has(TableColumn.Sex))
                return null;

            Sex? ofHeading = FigureColumns.Select(column => Header[column].Sex).FirstOrDefault();
            return ofHeading ?? (Title.IsHmd ? null : Table.TitledSex) ?? _named.Sex;
        }
    }

    private TableHeader Header => Table.Header;

    public static TableColumn ColumnOf(Quantity quantity) =>
        quantity switch
        {
            Quantity.Deaths => Deaths,
            Quantity.Exposures => Exposure,
            _ => Rate,
        };

    /// <summary>The columns that may hold one of its quantities, of any sex, in a table that is no grid.</summary>
    public List<int> ColumnsOf(Quantity quantity)
    {
        if (HasNamedQuantities)
            return Header.Candidates(ColumnOf(quantity));
        return Header.SexColumns.Count > 0 ? Header.SexColumns : Header.Candidates(Value);
    }

    private static bool Fits(TableHeader header)
    {
        bool hasFigures =
            HasNamedFigures(header) || header.SexColumns.Count > 0 || (header.Has(Value) && header.Has(Year));
        return (HasAges(header) && hasFigures) || GridHeader.Of(header) is not null;
    }

    /// <summary>A capital X heads R's row numbers.</summary>
    private static bool HasAges(TableHeader header)
    {
        bool hasRowNames = header.RowNames != TableLayout.Absent && header.Meaning == TableMeaning.Counts;
        return header.Has(Age) || header.HeadingOf(X) is { IsCapital: false } || hasRowNames;
    }

    private static bool HasNamedFigures(TableHeader header) =>
        header.HasAny(Deaths, Exposure) || (header.Has(Rate) && header.SexColumns.Count == 0);

    // A column of rates beside the deaths may be anything, per thousand or graduated, and is not needed.
    private Quantity[] FindQuantities()
    {
        if (!HasNamedQuantities)
            return [_identity.Quantity ?? throw PopulationErrors.UnknownQuantity(Table)];

        Quantity[] wanted = Header.Has(Deaths)
            ? [Quantity.Deaths, Quantity.Exposures]
            : [Quantity.Exposures, Quantity.Rates];
        return Array.FindAll(wanted, quantity => Header.Has(ColumnOf(quantity)));
    }

    private void RequireOneCountry()
    {
        if (Title.Country is not string titled || _named is not { IsHmd: true, Country: string code })
            return;

        bool areBothListed = HmdCountries.CodeOf(titled) is not null && HmdCountries.CodeOf(code) is not null;
        if (areBothListed && HmdCountries.CodeOf(titled) != code)
            throw MismatchErrors.PathAndTitleDiffer(Table, code, titled);
    }
}
