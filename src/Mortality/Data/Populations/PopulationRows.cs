using System.Runtime.CompilerServices;
using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads the rows of one country and sex from a <see cref="PopulationFile"/>, in any of its layouts.</summary>
internal sealed class PopulationRows : IDisposable
{
    private readonly PopulationFile _file;
    private readonly TableReader _table;
    private readonly Sex _sex,
        _namedSex;
    private readonly string? _country;
    private readonly int _age,
        _year,
        _sexColumn,
        _countryColumn,
        _openColumn;

    // By sex, since a table may have only females and males where both together are wanted.
    private readonly LabelledRows?[] _rows = new LabelledRows?[3];
    private readonly SortedSet<string> _countriesSeen = new(StringComparer.Ordinal);
    private readonly HashSet<int> _splitYears = [];
    private (byte[]? Text, bool IsWanted) _lastCountry;
    private readonly OpenGroupMark _openAge = new();

    private PopulationRows(PopulationFile file, string? country, Sex sex)
    {
        (_file, _country, _sex, _namedSex) = (file, country, sex, file.NamedSex ?? sex);
        _age = file.Layout == PopulationLayout.AgesAcross ? -1 : Math.Max(0, TableReader.Find(file.Table, Age));
        _year = file.Layout == PopulationLayout.YearsAcross ? -1 : Math.Max(0, TableReader.Find(file.Table, Year));
        (_sexColumn, _countryColumn, _openColumn) = (
            TableReader.Find(file.Table, TableColumn.Sex),
            TableReader.Find(file.Table, Country),
            TableReader.Find(file.Table, OpenAge)
        );
        _table = new(file.Table, _age < 0 ? _year : _age);
    }

    /// <summary>The file's figures. There are none if it lists other countries only.</summary>
    public static List<QuantityGrid> Read(
        PopulationFile file,
        string? country,
        Sex sex,
        List<Note> notes,
        ISet<string> countriesSeen
    )
    {
        using var reader = new PopulationRows(file, country, sex);
        if (file.Layout is PopulationLayout.Long or PopulationLayout.BySex)
            reader.ReadCellPerRow();
        else
            reader.ReadGrid();
        notes.AddRange(reader._table.Notes);
        countriesSeen.UnionWith(reader._countriesSeen);
        return
            reader._countriesSeen.Count > 0 && !reader._countriesSeen.Any(seen => HmdCountries.AreSame(seen, country))
            ? []
            : reader.Finish(notes);
    }

    public void Dispose() => _table.Dispose();

    private static string Noun(Quantity quantity) =>
        quantity == Quantity.Rates ? "a rate"
        : quantity == Quantity.Deaths ? "deaths"
        : "exposure";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadCellPerRow()
    {
        (Sex Sex, int Column)[] bySex = _file.Layout == PopulationLayout.BySex ? SexColumns() : [];
        int[] columns =
            bySex.Length > 0
                ? []
                : [.. _file.Quantities.Select(quantity => _table.Use(PopulationFile.ColumnOf(quantity), Value))];
        string[] nouns = [.. _file.Quantities.Select(Noun)];
        (bool isSmall, bool hasGroups, Sex named) = (
            _file.Quantities[0] == Quantity.Rates,
            _sexColumn >= 0 || _countryColumn >= 0,
            _namedSex
        );
        bool isAsPublished = _file.Title.IsHmd && _file.Table.Separator == RowSplitter.Spaces;
        (int last, int decimals) = (_file.Table.Header.Names.Count - 1, 0);
        while (_table.Next())
        {
            if (isAsPublished && (decimals == 0 || _table.IsUnterminated))
                decimals = CheckLastCell(last, decimals);
            Sex sex = named;
            if (hasGroups && !IsWanted(out sex))
                continue;
            (Label age, Label year) = (_table.Label(_age), _table.Label(_year));
            foreach ((Sex own, int column) in bySex)
                Add(own, age, year, _table.Amount(column, nouns[0], isSmall));
            if (columns.Length > 0)
            {
                Add(
                    sex,
                    age,
                    year,
                    _table.Amount(columns[0], nouns[0], isSmall),
                    columns.Length > 1 ? _table.Amount(columns[1], nouns[1]) : double.NaN
                );
            }
        }
    }

    private void ReadGrid()
    {
        List<(int Column, Label Label)> across = PopulationFile.NumberedColumns(_file.Table.Header);
        across.ForEach(column => _table.Use(column.Column));
        while (_table.Next())
        {
            if (!IsWanted(out Sex sex))
                continue;
            Label down = _table.Label(_age < 0 ? _year : _age);
            foreach ((int column, Label label) in across)
            {
                Add(
                    sex,
                    _age < 0 ? label : down,
                    _age < 0 ? down : label,
                    _table.Amount(column, Noun(_file.Quantities[0]), _file.Quantities[0] == Quantity.Rates)
                );
            }
        }
    }

    private (Sex, int)[] SexColumns()
    {
        (Sex Sex, int Column)[] present =
        [
            .. new[]
            {
                (Sex.Total, _table.Use(Total)),
                (Sex.Female, _table.Use(Female)),
                (Sex.Male, _table.Use(Male)),
            }.Where(pair => pair.Item2 >= 0),
        ];
        return Array.Exists(present, pair => pair.Sex == _sex)
            ? Array.FindAll(present, pair => pair.Sex == _sex)
            : present;
    }

    // HMD gives every number of a column as many decimals, so a download that stops inside the last one shows.
    private int CheckLastCell(int column, int decimalsBefore)
    {
        ReadOnlySpan<byte> cell = _table.Bytes(column);
        int point = cell.LastIndexOf((byte)'.'),
            decimals = point < 0 ? 0 : cell.Length - 1 - point;
        if (_table.IsUnterminated && decimals < decimalsBefore && cell is not [(byte)'.'])
            throw _table.Error("the file is cut off inside its last number. Download it again.");
        return decimals;
    }

    private bool IsWanted(out Sex sex)
    {
        sex = _namedSex;
        if (
            _countryColumn >= 0
            && (_lastCountry.Text is null || !_table.Bytes(_countryColumn).SequenceEqual(_lastCountry.Text))
        )
        {
            string name = PopulationFile.CountryIn(_table, _countryColumn);
            _lastCountry = (_table.Bytes(_countryColumn).ToArray(), HmdCountries.AreSame(name, _country));
            if (_lastCountry.IsWanted || _countriesSeen.Count < InputLimits.Countries)
                _countriesSeen.Add(name);
        }

        if (_countryColumn >= 0 && !_lastCountry.IsWanted)
            return false;
        sex = _sexColumn < 0 ? sex : _table.SexIn(_sexColumn);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Sex sex, Label age, Label year, double first, double second = double.NaN)
    {
        bool isAge = age.Value is >= 0 and <= MortalityData.MaxAge && age.Sign != '-';
        if (!isAge || year.Value is < 0 or > MortalityData.MaxYear)
            throw OutOfRange(age, year);
        if (year.Sign != default)
            _splitYears.Add(year.Value);
        if (age.Sign == '+' || (_openColumn >= 0 && _table.Flag(_openColumn)))
            _openAge.Mark(age.Value, _table.Line);
        if (year.Sign != '-')
            (_rows[(int)sex] ??= new(_file.Name, "age", "year")).Add(_table.Line, age.Value, year.Value, first, second);
    }

    private DataFileException OutOfRange(Label age, Label year) =>
        _table.Error(
            Invariant(
                $"ages run from 0 to {MortalityData.MaxAge} and years from 0 to {MortalityData.MaxYear}, "
                    + $"but this is age {age.Value} in {year.Value}. Check the row, and the order of the columns."
            )
        );

    private List<QuantityGrid> Finish(List<Note> notes)
    {
        Sex[] present = [.. Enum.GetValues<Sex>().Where(sex => _rows[(int)sex] is not null)];
        Sex[] used =
            present.Contains(_sex) ? [_sex]
            : _sex == Sex.Total && (present.Length == 2 || _file.NamedSex is not null) ? present
            : [];
        if (present.Length == 0)
            throw SourceErrors.NoRows(_file.Name);
        if (used.Length == 0)
            throw SourceErrors.LacksSex(_file.Name, _sex, present);

        if (_splitYears.Count > 0)
        {
            notes.Add(
                new(
                    NoteKind.TerritorialChange,
                    Invariant(
                        $"The territory changed in {Labelled("year", _splitYears)}: "
                            + $"the rows marked + (the new territory) are used, and those marked - are left out."
                    )
                )
            );
        }

        return
        [
            .. used.Select(sex => QuantityGrid.From(_file, _rows[(int)sex]!, _openAge, notes))
                .Aggregate((females, males) => [.. females.Zip(males, QuantityGrid.Sum)]),
        ];
    }
}
