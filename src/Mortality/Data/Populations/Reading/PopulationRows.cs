using System.Runtime.CompilerServices;
using static Mortality.Data.TableColumn;
using static Mortality.Data.TableLayout;

namespace Mortality.Data;

/// <summary>Reads the rows of one country from a <see cref="PopulationFile"/>, in any of its layouts.</summary>
internal sealed class PopulationRows : IDisposable
{
    private readonly PopulationFile _file;
    private readonly PopulationRequest _request;
    private readonly TableReader _table;
    private readonly PopulationSeries[] _series;
    private readonly CountryColumn? _countries;
    private readonly PopulationCells _cells;
    private readonly int _age;
    private readonly int _year;
    private readonly int _sex;
    private readonly int _openAge;
    private readonly Sex _namedSex;

    public PopulationRows(PopulationFile file, string? country, PopulationRequest request)
    {
        TableLayout layout = file.Table;
        _file = file;
        _request = request;
        (_age, _year) = FindAgeAndYear(file, request.Sex);
        _sex = layout.Find(TableColumn.Sex);
        _openAge = layout.Find(OpenAge);
        _namedSex = file.NamedSex ?? request.Sex;
        _cells = new PopulationCells(file, request.AreAgesGrouped);

        int countries = layout.Find(Country);
        _table = new TableReader(layout, key: _age == Absent ? _year : _age);
        try
        {
            _series = new SeriesSearch(file, _table, request.Sex).Find();
            _countries = countries == Absent ? null : new CountryColumn(_table, countries, country);
        }
        catch
        {
            _table.Dispose();
            throw;
        }
    }

    /// <summary>The countries that its rows name.</summary>
    public IEnumerable<string> CountriesSeen => _countries?.Seen ?? [];

    /// <summary>The file's figures. There are none if it lists other countries only.</summary>
    public List<QuantityGrid> Read(List<Note> notes)
    {
        if (_file.Grid is null)
            ReadCellPerRow();
        else
            ReadGrid();

        notes.AddRange(_table.Notes);
        if (_countries is { HasWanted: false, Seen.Count: > 0 })
            return [];

        List<QuantityGrid> grids = Finish(notes);
        notes.AddRange(NotesOnColumns(grids[0].Values.X.Labels));
        return grids;
    }

    public void Dispose() => _table.Dispose();

    private static (int Age, int Year) FindAgeAndYear(PopulationFile file, Sex sex)
    {
        if (file.Grid is GridHeader grid)
            return grid.HasYearsAcross ? (grid.Key, Absent) : (Absent, grid.Key);

        int figures = file.Table.Header.OfSex(file.FigureColumns, sex)[0];
        return (AgeColumn.Find(file.Table, figures), file.Table.FindKey(figures, Year));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadCellPerRow()
    {
        bool isAsPublished = _file.Title.IsHmd && _file.Table.Separator == CellRows.Spaces;
        int decimals = 0;
        PlainRows? plain = PlainRowsIfSimple();
        while (_table.Next())
        {
            if (isAsPublished && (decimals == 0 || _table.Rows.Current.IsUnterminated))
                decimals = CheckLastCell(decimals);
            if (_countries is not null && !_countries.KeepsRow())
                continue;

            Sex sex = SexOfRow();
            Label age = ReadAge();
            Label year = _year == Absent ? default : _table.Label(_year);
            foreach (ref readonly PopulationSeries series in _series.AsSpan())
            {
                double first = _table.Amount(series.First);
                double second = series.Second is FigureColumn column ? _table.Amount(column) : double.NaN;
                _cells.Add(_table.Line, series.Sex ?? sex, age, year, first, second);
            }

            bool awaitsDecimals = isAsPublished && decimals == 0;
            while (plain is not null && !awaitsDecimals && _table.NextPlain(plain))
                AddPlain(plain, sex);
        }
    }

    /// <summary>
    /// For a table whose rows need only an age, a year and figures in plain units; null for any other.
    /// </summary>
    private PlainRows? PlainRowsIfSimple()
    {
        FigureColumn[] figures = [.. _series.SelectMany(series => series.Columns)];
        bool hasOtherKeys = _countries is not null || _sex != Absent || _openAge != Absent;
        bool hasUnits = Array.Exists(figures, column => column.Unit != TableUnit.Plain);
        if (hasOtherKeys || hasUnits || _year == Absent || _request.AreAgesGrouped)
            return null;

        PlainColumn[] keys = [new(_age, PlainKind.Whole), new(_year, PlainKind.Whole)];
        IEnumerable<PlainColumn> decimals = figures.Select(column => new PlainColumn(column.Place, PlainKind.Decimal));
        return _table.UsePlain([.. keys, .. decimals]);
    }

    /// <summary>Adds them by runs of consecutive ages in one year, as most tables have them.</summary>
    private void AddPlain(PlainRows rows, Sex sex)
    {
        ReadOnlySpan<double> ages = rows[_age];
        ReadOnlySpan<double> years = rows[_year];
        int start = 0;
        while (start < rows.Count)
        {
            int count = LengthOfRun(ages[start..], years[start..]);
            var run = new RunOfRows(rows.FirstLine + start, X: (int)ages[start], Z: (int)years[start], count);
            foreach (PopulationSeries series in _series)
            {
                ReadOnlySpan<double> first = rows[series.First.Place].Slice(start, count);
                ReadOnlySpan<double> second = series.Second is FigureColumn column
                    ? rows[column.Place].Slice(start, count)
                    : [];
                _cells.AddRun(run, series.Sex ?? sex, first, second);
            }

            start += count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LengthOfRun(ReadOnlySpan<double> ages, ReadOnlySpan<double> years)
    {
        int length = 1;
        while (length < ages.Length && ages[length] == ages[length - 1] + 1 && years[length] == years[0])
            length++;
        return length;
    }

    private void ReadGrid()
    {
        while (_table.Next())
        {
            if (_countries is not null && !_countries.KeepsRow())
                continue;

            Sex sex = SexOfRow();
            Label down = _age == Absent ? _table.Label(_year) : ReadAge();
            foreach (PopulationSeries series in _series)
            {
                Label age = _age == Absent ? series.Across : down;
                Label year = _age == Absent ? down : series.Across;
                _cells.Add(_table.Line, series.Sex ?? sex, age, year, _table.Amount(series.First), double.NaN);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sex SexOfRow() => _sex == Absent ? _table.Rows.Clutter.SexOfBlock ?? _namedSex : _table.SexIn(_sex);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Label ReadAge()
    {
        Label age = _table.LabelOrGroup(_age);
        if (age.IsGroup && !_request.AreAgesGrouped)
            throw RowErrors.Group(_table.Rows, _age, age);
        return _openAge != Absent && _table.Flag(_openAge) ? age with { Sign = '+' } : age;
    }

    // HMD gives every number of a column as many decimals, so a download that stops inside the last one shows.
    private int CheckLastCell(int decimalsBefore)
    {
        ReadOnlySpan<byte> cell = _table.Rows[_file.Table.Header.Width - 1];
        int point = cell.LastIndexOf((byte)'.');
        int decimals = point < 0 ? 0 : cell.Length - 1 - point;
        if (_table.Rows.Current.IsUnterminated && decimals < decimalsBefore && cell is not [(byte)'.'])
            throw PopulationErrors.CutOffInNumber(_table);
        return decimals;
    }

    private List<QuantityGrid> Finish(List<Note> notes)
    {
        Clutter clutter = _table.Rows.Clutter;
        bool statesSex =
            _sex != Absent || _file.HasColumnsBySex || _file.NamedSex is not null || clutter.SexOfBlock is not null;
        if (!statesSex && clutter.Footnotes.Sex is Sex stated)
        {
            _cells.Reassign(_namedSex, stated);
            statesSex = true;
        }

        Sex[] sexes = SexesToUse();
        int? year = _file.HasYears ? null : UndatedYear.Settle(_file.Table, clutter, notes);
        List<QuantityGrid> grids = _cells.ToGrids(sexes[0], year, notes);
        if (sexes.Length == 2)
            grids = [.. grids.Zip(_cells.ToGrids(sexes[1], year, notes), QuantityGrid.Sum)];
        return grids.ConvertAll(grid => grid with { StatesSex = statesSex });
    }

    /// <summary>Both sexes together may be the sum of two, in this file or with another.</summary>
    private Sex[] SexesToUse()
    {
        Sex wanted = _request.Sex;
        Sex[] present = _cells.Sexes;
        if (present.Length == 0)
            throw TableErrors.NoRows(_file.Table);
        if (present.Contains(wanted))
            return [wanted];
        if (wanted == Mortality.Sex.Total && (present.Length == 2 || _file.NamedSex is not null))
            return present;
        throw PopulationErrors.LacksSex(_file, wanted, present);
    }

    private IEnumerable<Note> NotesOnColumns(InclusiveRange ages)
    {
        TableLayout layout = _file.Table;
        if (_file.Grid is GridHeader grid)
        {
            // A matrix has its ages in the names of its rows as a rule, so only a doubt is worth a note.
            bool mayNumberRows = grid.HasYearsAcross && !layout.Header.Has(Age) && ages.First == 1;
            return mayNumberRows ? [ColumnNotes.RowNamesAreAges(layout, ages)] : [];
        }

        IEnumerable<FigureColumn> named = _file.HasNamedQuantities ? _series.SelectMany(series => series.Columns) : [];
        IEnumerable<Note> onChoices = named.SelectMany(column =>
            ColumnNotes.OnChoice(layout, column.Place, column.Kind)
        );
        return AgeColumn.Check(layout, _age, ages).Concat(onChoices);
    }
}
