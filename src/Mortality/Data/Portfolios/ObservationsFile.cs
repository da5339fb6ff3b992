using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads a portfolio's deaths and exposures, or any values with weights, along one axis or two.</summary>
internal sealed class ObservationsFile
{
    private const int Absent = -1;

    private static readonly TableKind Kind = new(
        "age, deaths and exposure (and perhaps duration or year), or x and y (and perhaps z and weight)",
        header => header.HasAny(Age, X, Duration, Year) && (HasCounts(header) || header.Has(Value))
    );

    private readonly TableReader _table;
    private readonly bool _areCounts;
    private readonly int _x;
    private readonly int _z;
    private readonly int _deathsOrValue;
    private readonly int _exposureOrWeight;
    private readonly int _openAge;
    private readonly LabelledRows _rows;
    private readonly SexFilter _sexes;
    private readonly OpenGroupMark _openX = new();
    private readonly OpenGroupMark _openZ = new();

    private ObservationsFile(TableReader table, TableColumn[] axes)
    {
        _table = table;
        _areCounts = HasCounts(table.Layout.Header);
        _x = TableReader.Find(table.Layout, axes[0]);
        _z = TableReader.Find(table.Layout, axes.AsSpan(1));
        _deathsOrValue = table.Use(_areCounts ? Deaths : Value);
        _exposureOrWeight = table.Use(_areCounts ? Exposure : Weight);
        _openAge = TableReader.Find(table.Layout, OpenAge);

        string? nameOfZ = _z == Absent ? null : ColumnNames.Usual(axes[1]);
        _rows = new LabelledRows(table.Name, ColumnNames.Usual(axes[0]), nameOfZ);
        _sexes = new SexFilter(table, _deathsOrValue);
    }

    public static Observations Read(TextSource source, TableOptions? options)
    {
        var layout = TableLayout.Find(source, Kind, options);
        TableColumn[] axes = AxesOf(layout);
        using var table = new TableReader(layout, key: TableReader.Find(layout, axes[0]));

        var file = new ObservationsFile(table, axes);
        while (table.Next())
            file.AddRow();
        return file.Assemble();
    }

    private static bool HasCounts(TableHeader header) => header.Has(Deaths) && header.Has(Exposure);

    // Actuaries call the age x.
    private static bool IsByAge(Shape shape) => shape.X.Name is "age" or "x";

    private static TableColumn[] AxesOf(TableLayout layout)
    {
        // R's row numbers come back as a column X, so that name gives way to age.
        TableColumn first = layout.Header.Has(Age) ? Age : X;
        TableColumn[] axes = Array.FindAll([first, Duration, Year, Z], layout.Header.Has);
        if (axes.Length > 2)
            throw ObservationsErrors.TooManyAxes(layout, axes);

        return axes;
    }

    private void AddRow()
    {
        if (!_sexes.KeepsRow())
            return;

        (double first, double second) = _areCounts ? ReadCounts() : ReadValueAndWeight();
        Label x = _table.Label(_x);
        Label z = _z == Absent ? default : _table.Label(_z);
        if (x.Sign == '+' || (_openAge != Absent && _table.Flag(_openAge)))
            _openX.Mark(x.Value, _table.Line);
        if (z.Sign == '+')
            _openZ.Mark(z.Value, _table.Line);

        _rows.Add(_table.Line, x.Value, z.Value, first, second);
    }

    private (double Deaths, double Exposure) ReadCounts() =>
        (_table.Amount(_deathsOrValue, "deaths"), _table.Amount(_exposureOrWeight, "exposure"));

    private (double Value, double Weight) ReadValueAndWeight()
    {
        double value = _table.Number(_deathsOrValue);
        double weight = _exposureOrWeight == Absent ? 1 : _table.Amount(_exposureOrWeight, "a weight");
        if (double.IsNaN(value))
            return (value, 0);
        if (double.IsNaN(weight))
            throw ObservationsErrors.ValueWithoutWeight(_table, _exposureOrWeight);

        return (value, weight);
    }

    private Observations Assemble()
    {
        if (_rows.Count == 0)
            throw new DataFileException(_table.Name, _table.Layout.Line, _sexes.NoRows);

        (double[] first, double[] second, int[] lines) = _rows.ToGrid();
        _rows.RefuseGroups(lines);

        // A second axis with one label, such as the year of the study, is no axis.
        Shape shape = _rows.Shape.Columns == 1 ? new Shape(_rows.Shape.X) : _rows.Shape;
        if (IsByAge(shape))
            _openX.RequireLast(shape.X, _table.Name);

        List<int> absent = shape.Where(cell => lines[cell] == 0);
        foreach (int cell in absent)
        {
            first[cell] = _areCounts ? 0 : double.NaN;
            second[cell] = 0;
        }

        List<Note> notes = NotesOnReading(shape, absent);
        if (!_areCounts)
            return Observations.OfValues(shape, first, second, OriginOf(shape, notes));

        CentralExposure central = CentralExposure.FromDeaths(_table.Layout, shape, deaths: first, exposures: second);
        notes.AddRange(central.Notes);
        notes.AddRange(Units.NotesOnCounts(shape, first, central.Cells));
        return Observations.OfCounts(shape, first, central.Cells, OriginOf(shape, notes));
    }

    private ObservationsOrigin OriginOf(Shape shape, List<Note> notes) =>
        new(Path.GetFileNameWithoutExtension(_table.Name), _table.Name, notes)
        {
            HasOpenAgeGroup = IsByAge(shape) && _openX.IsSet,
        };

    private List<Note> NotesOnReading(Shape shape, List<int> absent)
    {
        List<Note> notes = [.. SimulatedNote.IfStated(_table.Layout.Title), .. _table.Notes, .. _sexes.Notes];
        if (_exposureOrWeight == Absent && HasUnusedColumn())
            notes.Add(ObservationsNotes.EveryValueWeighsOne(_table.Name));
        if (absent.Count > 0)
            notes.Add(ObservationsNotes.RowsAbsent(_table.Name, shape.Describe(absent), _areCounts));
        if (shape.X.Name == "duration" && _openX.IsSet)
            notes.Add(ObservationsNotes.OpenDuration(_table.Name, _openX.Label));
        if (shape.Z?.Name == "duration" && _openZ.IsSet)
            notes.Add(ObservationsNotes.OpenDuration(_table.Name, _openZ.Label));

        return notes;
    }

    private bool HasUnusedColumn()
    {
        int used = _rows.Shape.Axes.Count + (_openAge == Absent ? 1 : 2);
        return _table.Layout.Header.Names.Count(heading => heading.Length > 0) > used;
    }
}
