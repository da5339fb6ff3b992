using System.Globalization;
using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>How a table of population data is laid out.</summary>
internal enum PopulationLayout
{
    /// <summary>
    /// A row for each year and age, with a column for each quantity, and perhaps one that names the sex.
    /// </summary>
    Long,

    /// <summary>A row for each year and age, with a column for each sex, as HMD has it.</summary>
    BySex,

    /// <summary>A row for each age, and a column for each year.</summary>
    YearsAcross,

    /// <summary>A row for each year, and a column for each age.</summary>
    AgesAcross,
}

/// <summary>A file of population data whose title and header have been read.</summary>
internal sealed class PopulationFile
{
    private static readonly TableKind Kind = new(
        "Year, Age, Female, Male and Total as HMD has them, or year, age, deaths and exposure, or age and one for each year",
        header => LayoutOf(header) is not null
    );

    private readonly FileIdentity _named;

    public PopulationFile(SourceFile file, TableOptions options)
    {
        Table = TableLayout.Find(file.Text, Kind, options);
        (_named, Title, Layout) = (
            FileIdentity.FromPath(file.Path),
            FileIdentity.FromTitle(Table.Title),
            LayoutOf(Table.Header)!.Value
        );

        // A title outranks a name, which anyone can change.
        FileIdentity identity = Title.IsHmd || (_named.Quantity is null && !_named.IsHmd) ? Title : _named;
        if (identity.Objection is { } objection)
            throw new DataFileException(Name, null, objection);
        Quantities =
            NamedInHeader() is { Length: > 0 } named ? named
            : identity.Quantity is { } only ? [only]
            : throw new DataFileException(
                Name,
                null,
                "neither its name nor its title says what it holds. Put deaths, exposures or rates in the file's name."
            );
        if (
            Title.Country is { } titled
            && _named is { IsHmd: true, Country: { } code }
            && HmdCountries.CodeOf(titled) is { } other
            && HmdCountries.CodeOf(code) is not null
            && other != code
        )
        {
            throw new DataFileException(
                Name,
                null,
                Invariant(
                    $"its path says {HmdCountries.NameOf(code)}, but its title says {titled}. "
                        + $"Download the files of one country again."
                )
            );
        }
    }

    public string Name => Table.Form.Source.Name;

    public TableLayout Table { get; }

    public PopulationLayout Layout { get; }

    public FileIdentity Title { get; }

    /// <summary>One, or deaths or rates together with exposures.</summary>
    public Quantity[] Quantities { get; }

    public bool IsHmd => Title.IsHmd || _named.IsHmd;

    /// <summary>A saved graduation has its own rates beside the observed ones, and beside the counts.</summary>
    public bool HasGraduatedRates =>
        Table.Header.Has(Rate) && Table.Header.Names.Any(name => ColumnNames.Plain(name) == "observedrate");

    /// <summary>The sex that a heading, the path or the title gives, where the table has no columns for that.</summary>
    public Sex? NamedSex =>
        Layout == PopulationLayout.BySex || Table.Header.Has(TableColumn.Sex)
            ? null
            : Table.Header.Matches(ColumnOf(Quantities[0])).Select(Table.Header.SexOf).FirstOrDefault()
                ?? _named.Sex
                ?? Title.Sex;

    public static TableColumn ColumnOf(Quantity quantity) =>
        quantity switch
        {
            Quantity.Deaths => Deaths,
            Quantity.Exposures => Exposure,
            _ => Rate,
        };

    /// <summary>The columns whose headings are ages or years. R puts an X before them.</summary>
    public static List<(int Column, Label Label)> NumberedColumns(TableHeader header) =>
        [
            .. from column in Enumerable.Range(0, header.Names.Count)
            let name = NumberText.Tidy(header.Names[column])
            let digits = (name.EndsWith(".0", StringComparison.Ordinal) ? name[..^2] : name)
                .TrimStart('X', 'x')
                .TrimEnd('+', '-', '.')
            where digits.Length is > 0 and < 5 && digits.All(char.IsAsciiDigit)
            select (
                column,
                new Label(
                    int.Parse(digits, CultureInfo.InvariantCulture),
                    name[^1] == '.' ? '+'
                        : name[^1] is '+' or '-' ? name[^1]
                        : default
                )
            ),
        ];

    /// <summary>The countries in the table's own column of them, if it has one.</summary>
    public IEnumerable<string> ListedCountries()
    {
        int column = TableReader.Find(Table, Country);
        using TableReader? table = column < 0 ? null : new(Table, Math.Max(0, TableReader.Find(Table, Age, Year)));
        byte[] last = [];
        HashSet<string> found = [];
        while (table?.Next() == true)
        {
            if (table.Bytes(column).SequenceEqual(last))
                continue;
            last = table.Bytes(column).ToArray();
            if (found.Add(CountryIn(table, column)) && found.Count > InputLimits.Countries)
            {
                throw table.Error(
                    Invariant(
                        $"the column {Table.Header.Names[column]} names more than "
                            + $"{InputLimits.Countries:N0} countries. Rename it if it holds something else."
                    )
                );
            }
        }

        return found;
    }

    /// <summary>A name that was guarded against being read as a formula comes back without its apostrophe.</summary>
    public static string CountryIn(TableReader table, int column) =>
        table.Text(column) is var text && text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;

    private static PopulationLayout? LayoutOf(TableHeader header)
    {
        if (header.Has(Year) && header.Has(Age))
        {
            // Alone, a column M is the rate.
            bool bySex =
                header.HasAny(Female, Total)
                || (header.Has(Male) && !header.Matches(Male).SequenceEqual(header.Matches(Rate)));
            return header.HasAny(Deaths, Exposure) || (!bySex && header.HasAny(Rate, Value)) ? PopulationLayout.Long
                : bySex ? PopulationLayout.BySex
                : null;
        }

        List<(int Column, Label Label)> numbered = NumberedColumns(header);
        bool hasCorner =
            header.Names is [var corner, _, ..]
            && (corner.Length == 0 || ColumnNames.Plain(corner) is "x" or "ageyear" or "yearage");
        bool isMostlyNumbered =
            numbered.Count > 0
            && (numbered.Count >= 3 || 2 * numbered.Count >= header.Names.Count(name => name.Length > 0));
        return !isMostlyNumbered ? null
            : numbered.TrueForAll(column => column.Label.Value >= 1000) && (header.Has(Age) || hasCorner)
                ? PopulationLayout.YearsAcross
            : numbered.TrueForAll(column => column.Label.Value <= MortalityData.MaxAge)
            && numbered.Count > 1
            && (header.Has(Year) || hasCorner)
                ? PopulationLayout.AgesAcross
            : null;
    }

    // A column of rates beside the deaths may be anything, per thousand or graduated, and is not needed.
    private Quantity[] NamedInHeader() =>
        Layout != PopulationLayout.Long
            ? []
            :
            [
                .. Enum.GetValues<Quantity>()
                    .Where(quantity =>
                        Table.Header.Has(ColumnOf(quantity))
                        && !(quantity == Quantity.Rates && Table.Header.Has(Deaths))
                    ),
            ];
}
