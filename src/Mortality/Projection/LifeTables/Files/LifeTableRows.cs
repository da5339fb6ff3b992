using Mortality.Data;
using static Mortality.Data.TableLayout;

namespace Mortality.Projection;

/// <summary>Reads the cells that a <see cref="LifeTablePlan"/> points to.</summary>
internal sealed class LifeTableRows
{
    private readonly TableReader _table;
    private readonly LifeTablePlan _plan;
    private readonly SexFilter _sexes;
    private readonly int _openAge;
    private readonly int _assumption;
    private readonly bool _mayRatesBeLarge;

    // The value of each age is the index of its figures.
    private readonly LabelledRows _ages;
    private readonly List<double[]> _figures = [];
    private readonly DataFileException?[] _faults;
    private readonly HashSet<int>[] _agesInPerCent;
    private readonly Dictionary<int, bool> _openAges = [];
    private readonly Dictionary<int, int> _blockOfAge = [];
    private DeathAssumption? _statedAssumption;

    private LifeTableRows(TableReader table, LifeTablePlan plan)
    {
        _table = table;
        _plan = plan;
        int[] places = [.. plan.Columns.SelectMany(column => column.Places)];
        Sex? ofHeading = places.Select(place => Layout.Header[place].Sex).FirstOrDefault(sex => sex is not null);
        _sexes = new SexFilter(table, plan.Function?.Label.Sex ?? ofHeading);
        _agesInPerCent = [.. plan.Columns.Select(_ => new HashSet<int>())];
        _openAge = Layout.Find(TableColumn.OpenAge);
        _assumption = Layout.Find(TableColumn.Assumption);
        _mayRatesBeLarge = Layout.Options.Unit is not null || HeaderContext.HasCommutation(Layout.Header.Headings);
        _ages = new LabelledRows(Layout, "age", nameZ: null);
        _faults = new DataFileException?[plan.Columns.Count];
        foreach (int place in places)
            table.Use(place);
    }

    private TableLayout Layout => _table.Layout;

    public static LifeTableCells Read(TableLayout layout, List<Note> notes)
    {
        var plan = LifeTablePlan.Of(layout);
        using var table = new TableReader(layout, plan.Key);
        var rows = new LifeTableRows(table, plan);
        while (table.Next())
        {
            if (plan.KeepsRow(table.Rows) && rows._sexes.KeepsRow())
                rows.AddRow();
        }

        return rows.Finish(notes);
    }

    private void AddRow()
    {
        if (_assumption != Absent)
            _statedAssumption = ReadAssumption();

        for (int block = 0; block < _plan.Blocks.Count; block++)
        {
            int column = _plan.Blocks[block].AgeColumn;
            bool hasEnded = block > 0 && column != Absent && _table.Rows[column].IsEmpty;
            if (!hasEnded)
                AddAge(column == Absent ? _plan.Blocks[block].Age : _table.Label(column), block);
        }
    }

    private void AddAge(Label age, int block)
    {
        if (age.Value is < 0 or > MortalityData.MaxAge || age.IsGroup)
            throw LifeTableFileErrors.NoSingleAge(_table, age);
        if (!_blockOfAge.TryAdd(age.Value, block) && _blockOfAge[age.Value] != block)
            throw HeaderErrors.SeveralColumns(Layout, _plan.Columns[0].Places);

        if (age.IsOpen || _openAge != Absent)
            _openAges[age.Value] = age.IsOpen || _table.Flag(_openAge);
        _ages.Add(_table.Line, age, z: 0, _figures.Count);
        _figures.Add([.. _plan.Columns.Select((column, index) => ReadFigure(column, index, block, age.Value))]);
    }

    private double ReadFigure(ColumnPlaces column, int index, int block, int age)
    {
        // After its first fault a column can no longer be used, and each further one would cost an exception.
        if (_faults[index] is not null)
            return double.NaN;

        int place = column.Places[block];
        if (_table.Rows.Current.IsPercentage(place))
            _agesInPerCent[index].Add(age);

        bool isSmall = column.Kind is TableColumn.Rate or TableColumn.DeathProbability && !_mayRatesBeLarge;
        try
        {
            return _table.Number(place, isSmall);
        }
        catch (DataFileException error) when (!Layout.Source.Budget.IsSpent)
        {
            _faults[index] = error;
            return double.NaN;
        }
    }

    private DeathAssumption ReadAssumption() =>
        Words.Plain(_table.Text(_assumption)) switch
        {
            "constantforce" => DeathAssumption.ConstantForce,
            "uniform" or "uniformdeaths" => DeathAssumption.UniformDeaths,
            _ => throw LifeTableFileErrors.UnknownAssumption(_table, _assumption),
        };

    private LifeTableCells Finish(List<Note> notes)
    {
        _sexes.RequireRows(_ages.Count);
        (double[] indices, _, int[] lines) = _ages.ToGrid(hasSecond: false);
        _ages.RefuseGroups(lines);

        InclusiveRange ages = _ages.Shape.X.Labels;
        bool stopsShort = _plan.Years.HasOpenAges && !_openAges.ContainsValue(true);
        if (stopsShort && FileIdentity.FromTitle(Layout.Title).IsHmd)
            throw LifeTableFileErrors.CutOff(Layout, lines[^1], ages.Last);

        notes.AddRange([.. _table.Notes, .. _sexes.Notes, .. _plan.Years.NotesFor(_table)]);
        if (_plan.Function is not null)
            notes.Add(LifeTableFileNotes.FunctionChosen(Layout, _plan.Function));
        if (_plan.Blocks[0].AgeColumn != Absent)
            notes.AddRange(AgeColumn.Check(Layout, _plan.Key, ages));

        return new LifeTableCells([.. _plan.Columns.Select(ColumnOf)], _openAges)
        {
            Period = _plan.Years.Chosen,
            Sex = _sexes.Found,
            UnitOfRows = _plan.UnitOfRows(Layout),
            Assumption = _statedAssumption,
            Footnotes = _table.Rows.Clutter.Footnotes,
        };

        LifeColumn ColumnOf(ColumnPlaces column, int index)
        {
            double[] values = Array.ConvertAll(indices, row =>
                double.IsNaN(row) ? double.NaN : _figures[(int)row][index]
            );
            return new LifeColumn(column.Kind, column.Places[0], ages, values, lines)
            {
                Fault = _faults[index],
                AgesInPerCent = _agesInPerCent[index],
                IsInOnePlace = column.Places.Count == 1,
            };
        }
    }
}
