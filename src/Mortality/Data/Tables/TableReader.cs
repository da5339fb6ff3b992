using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>
/// The one reader under every kind of table: it goes through the rows of data, and reads their cells as numbers,
/// labels, dates, sexes and flags.
/// </summary>
internal sealed class TableReader : IDisposable
{
    // A try for plain rows that fails has split lines in vain. So the more have failed in a row, the longer the wait.
    private const int FailuresPerRowOfWait = 4;
    private const int MostFailuresCounted = 128;

    private readonly int _key;
    private readonly List<int> _used = [];
    private readonly List<Note> _unitNotes = [];
    private readonly List<MoneyColumn> _money = [];
    private readonly Lazy<UnitMention?> _unitOfRows;
    private readonly NumberCells _numbers;
    private readonly DateCells _dates;
    private readonly WordCells _words;
    private int _failedTries;
    private int _rowsUntilPlain;

    /// <param name="key">A column that has a figure in every row of data.</param>
    public TableReader(TableLayout layout, int key)
    {
        _key = key;
        Layout = layout;
        Rows = new TableRows(layout, key, _used);
        _unitOfRows = new Lazy<UnitMention?>(() => UnitColumn.UnitIn(layout, key));

        var conventions = new FileConventions(layout, key, _used);
        _numbers = new NumberCells(Rows, conventions);
        _dates = new DateCells(Rows, conventions);
        _words = new WordCells(Rows);
    }

    public TableLayout Layout { get; }

    public TableRows Rows { get; }

    public string Name => Layout.Name;

    public long Line => Rows.Line;

    /// <summary>Whether the last error was about the whole file, so that leaving out its row would not help.</summary>
    public bool IsUnsettled => _numbers.IsUnsettled || _dates.IsUnsettled || _words.IsUnsettled;

    /// <summary>
    /// Whether a status was a number or a yes or no, which does not say by itself that it means a death.
    /// </summary>
    public bool HasCodedStatus => _words.HasCodedStatus;

    /// <inheritdoc cref="WordCells.AreStatusesDigits"/>
    public bool AreStatusesDigits => _words.AreStatusesDigits;

    /// <summary>What was assumed, converted or left out so far.</summary>
    public IEnumerable<Note> Notes =>
        [
            .. TableNotes.OnLayout(Layout),
            .. UnitRemarks.Notes(Layout, Rows.Clutter.Footnotes),
            .. _unitNotes,
            .. Rows.Clutter.Notes,
            .. _numbers.Notes,
            .. _money.SelectMany(column => column.Notes),
            .. _words.Notes,
        ];

    /// <summary>Finds a column, and counts its cells as evidence of the file's conventions.</summary>
    public int Use(params ReadOnlySpan<TableColumn> columns) => Use(Layout.Find(columns));

    public int Use(int column)
    {
        if (column != TableLayout.Absent && !_used.Contains(column))
            _used.Add(column);
        return column;
    }

    /// <summary>Takes a column of counts or rates into use, and settles its unit.</summary>
    /// <param name="kind">Deaths, exposure, or a kind of rate.</param>
    public FigureColumn UseFigures(int column, TableColumn kind)
    {
        TableUnit unit = ColumnUnits.Settle(Layout, column, kind, _unitOfRows.Value);
        if (unit != TableUnit.Plain)
            _unitNotes.Add(ColumnNotes.UnitConverted(Layout, column, unit));
        return new FigureColumn(Use(column), kind, unit);
    }

    /// <summary>Takes a column of sums of money into use.</summary>
    public MoneyColumn UseMoney(int column)
    {
        _money.Add(new MoneyColumn(Rows, _key, column));
        return _money[^1];
    }

    /// <summary>Goes to the next row of data, which must be as wide as the header.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next()
    {
        if (!Rows.Next())
            return false;

        Rows.CheckWidth();
        return true;
    }

    /// <summary>Room for runs of plain rows; null where they would be no quicker than <see cref="Next"/>.</summary>
    public PlainRows? UsePlain(PlainColumn[] columns) =>
        Digits.AreSupported ? new PlainRows(columns, Layout.Header.Width) : null;

    /// <summary>
    /// Reads the plain rows that come next, if any, with the numbers that their cells would give one by one. Every
    /// other row is left to <see cref="Next"/>.
    /// </summary>
    public bool NextPlain(PlainRows rows)
    {
        if (_rowsUntilPlain > 0)
        {
            _rowsUntilPlain--;
            return false;
        }

        bool areRead = Rows.NextPlain(rows, _numbers.Mark);
        _failedTries = areRead ? 0 : Math.Min(_failedTries + 1, MostFailuresCounted);
        _rowsUntilPlain = _failedTries / FailuresPerRowOfWait;
        return areRead;
    }

    public string Text(int column) => Rows.Text(column);

    /// <summary>A cell for a message: <c>Female is '-4'</c>.</summary>
    public string Describe(int column) => Rows.Describe(column);

    /// <summary>An error about the current row.</summary>
    public DataFileException Error(Diagnosis problem, int? column = null) => Rows.Error(problem, column);

    /// <inheritdoc cref="NumberCells.Read"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Number(int column, bool isSmall = false) => _numbers.Read(column, isSmall);

    /// <summary>A count or a rate, in plain units; NaN for a missing one. It cannot be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Amount(in FigureColumn column)
    {
        double value = _numbers.Read(column.Place, column.IsSmall);
        if (value < 0)
            throw RowErrors.Negative(Rows, column.Place, column.Noun);
        if (column.Unit == TableUnit.Plain || Rows.Current.IsPercentage(column.Place))
            return value;
        return ColumnUnits.ToPlain(value, column.Unit);
    }

    /// <summary>A rate of either sign; NaN for a missing one. A cell's own % sign overrules the unit.</summary>
    public double Fraction(int column, TableUnit unit)
    {
        double value = _numbers.Read(column, isSmall: true);
        return Rows.Current.IsPercentage(column) ? value : ColumnUnits.ToPlain(value, unit);
    }

    /// <summary>An age, a year or any other whole number, which may be a group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Label LabelOrGroup(int column) => _numbers.ReadLabel(column);

    /// <summary>An age, a year or any other whole number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Label Label(int column)
    {
        Label label = _numbers.ReadLabel(column);
        if (label.IsGroup)
            throw RowErrors.Group(Rows, column, label);
        return label;
    }

    /// <summary>A date, or null for a missing one.</summary>
    public DateOnly? Date(int column) => _dates.Read(column);

    public bool Flag(int column) => _words.Flag(column);

    public bool Died(int column) => _words.Died(column);

    /// <summary>Whether a status says that the life left alive, as "Lapsed" does.</summary>
    public bool HasLeft(int column) => _words.HasLeft(column);

    public Sex SexIn(int column) => _words.Sex(column);

    public void Dispose() => Rows.Dispose();
}
