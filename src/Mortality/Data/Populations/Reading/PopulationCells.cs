using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>Gathers the figures of one table by sex, age and year, and checks that they make whole grids.</summary>
internal sealed class PopulationCells(PopulationFile file, bool areAgesGrouped)
{
    // By sex, since a table may have only females and males where both together are wanted.
    private readonly LabelledRows?[] _rows = new LabelledRows?[3];
    private readonly GroupLabels?[] _groups = new GroupLabels?[3];
    private readonly HashSet<int> _splitYears = [];
    private readonly OpenGroupMark _openAge = new();

    public Sex[] Sexes => Array.FindAll(Enum.GetValues<Sex>(), sex => _rows[(int)sex] is not null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long line, Sex sex, in Label age, in Label year, double first, double second)
    {
        bool isAge = age.Value is >= 0 and <= MortalityData.MaxAge && age.Sign != '-';
        if (!isAge || year.Value is < 0 or > MortalityData.MaxYear || year.Reach != 0)
            throw PopulationErrors.NoAgeAndYear(file, line, age, year);

        // Of a year in which the territory changed, the rows marked - are of the old one.
        if (year.Sign != default)
            _splitYears.Add(year.Value);
        if (year.Sign == '-')
            return;

        if (age.IsGroup && !areAgesGrouped)
            throw PopulationErrors.GroupInHeader(file, age);
        if (age.IsOpen)
            _openAge.Mark(age.Value, line);

        if (_rows[(int)sex] is null)
            Begin(sex);

        _groups[(int)sex]?.Add(line, age, year.Value);
        _rows[(int)sex]!.Add(line, age, year.Value, first, second);
    }

    /// <summary>Adds single ages, with no marks on them or on their year.</summary>
    /// <param name="second">Empty if the table has one quantity.</param>
    public void AddRun(RunOfRows run, Sex sex, ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        bool isInRange = run.LastX <= MortalityData.MaxAge && run.Z <= MortalityData.MaxYear;
        if (isInRange && _rows[(int)sex] is LabelledRows rows && rows.TryAddRun(run, first, second))
            return;

        // One by one, a fault is found at its own line.
        for (int i = 0; i < run.Count; i++)
        {
            double secondValue = second.IsEmpty ? double.NaN : second[i];
            Add(run.FirstLine + i, sex, new Label(run.X + i), new Label(run.Z), first[i], secondValue);
        }
    }

    /// <summary>Gives the rows of one sex to another, when a note below them says whose they are.</summary>
    public void Reassign(Sex from, Sex to)
    {
        (_rows[(int)from], _rows[(int)to]) = (_rows[(int)to], _rows[(int)from]);
        (_groups[(int)from], _groups[(int)to]) = (_groups[(int)to], _groups[(int)from]);
    }

    /// <summary>A grid for each of the table's quantities.</summary>
    /// <param name="onlyYear">The year of a table that has no column of years.</param>
    public List<QuantityGrid> ToGrids(Sex sex, int? onlyYear, List<Note> notes)
    {
        LabelledRows rows = _rows[(int)sex]!;
        Shape shape = onlyYear is int year ? new Shape(rows.Shape.X, new Axis("year", year, year)) : rows.Shape;
        if (shape.Columns > MortalityData.MostYears)
            throw PopulationErrors.TooManyYears(file, shape.Z!.Labels);
        if (_splitYears.Count > 0)
            notes.Add(PopulationNotes.TerritoryChanged(_splitYears));

        (double[] first, double[] second, int[] lines) = rows.ToGrid(hasSecond: file.Quantities.Length > 1);
        var grid = new QuantityGrid(file, file.Quantities[0], sex, shape.ToSurface(first), lines)
        {
            IsOpen = _openAge.IsSet,
        };
        if (_groups[(int)sex] is GroupLabels labels)
        {
            rows.RefuseGroupsAcross();
            grid = grid with { Groups = labels.ByYear(onlyYear, notes) };
        }
        else
        {
            _openAge.RequireLast(shape.X, file.Table);
            rows.RefuseGroups(lines);
            CheckAbsentRows(shape, lines, notes);
        }

        if (file.Quantities.Length == 1)
            return [grid];
        return [grid, grid with { Quantity = file.Quantities[1], Values = shape.ToSurface(second) }];
    }

    private void Begin(Sex sex)
    {
        _rows[(int)sex] = new LabelledRows(file.Table, "age", file.HasYears ? "year" : null);
        _groups[(int)sex] = areAgesGrouped ? new GroupLabels(file.Table) : null;
    }

    /// <summary>
    /// A table of one's own may lack rows. One of HMD's never does, unless whole years were taken out of it.
    /// </summary>
    private void CheckAbsentRows(Shape shape, int[] lines, List<Note> notes)
    {
        if (!lines.AsSpan().Contains(0))
            return;

        int years = shape.Columns;
        List<int> absent = shape.Where(cell => lines[cell] == 0);
        HashSet<int> wholeYears =
        [
            .. absent.CountBy(cell => cell % years).Where(year => year.Value == shape.Rows).Select(year => year.Key),
        ];
        List<int> single = absent.FindAll(cell => !wholeYears.Contains(cell % years));
        List<int> faults = file.Title.IsHmd ? absent : single;
        if (file.IsHmd && faults.Count > 0)
        {
            int cell = faults.MinBy(cell => cell % years);
            throw PopulationErrors.AbsentRow(file, shape.Describe(cell), LineBefore(cell, years, lines));
        }

        int[] yearsLacking = [.. wholeYears.Select(column => shape.Z!.Labels.First + column)];
        if (yearsLacking.Length > 0)
            notes.Add(PopulationNotes.RowsAbsent(file, Labelled("year", yearsLacking)));
        if (single.Count > 0)
            notes.Add(PopulationNotes.RowsAbsent(file, shape.Describe(single)));
    }

    /// <summary>
    /// The line of the age before a cell's, or of the last age of the year before; 0 if there is none.
    /// </summary>
    private static int LineBefore(int cell, int years, int[] lines)
    {
        if (cell >= years)
            return lines[cell - years];
        return cell > 0 ? lines[lines.Length - years + cell - 1] : 0;
    }
}
