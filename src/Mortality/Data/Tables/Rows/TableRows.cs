using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>The rows of data under a header, without the <see cref="Clutter"/> among and below them.</summary>
internal sealed class TableRows : IDisposable
{
    private const int Unknown = -1;

    private readonly CellRows _all;
    private readonly IReadOnlyList<int> _used;
    private readonly int _key;
    private readonly int _width;
    private readonly int _headedWidth;
    private readonly long _lastLineAllowed;

    // Prose that turned out to stand among the data comes first, and then the row that showed it.
    private StoredRows? _misplaced;
    private CellRows _current;

    // The same, where that is a line of text.
    private TextRows? _currentText;

    // A second column that has a number in nearly every row of data, and in hardly any note.
    private int _witness = Unknown;

    /// <param name="key">A column that has a figure in every row of data.</param>
    /// <param name="used">The other columns of figures that are read. They may be added until the first row is.</param>
    public TableRows(TableLayout layout, int key, IReadOnlyList<int> used)
    {
        Layout = layout;
        Clutter = new Clutter(layout, key, used);
        _used = used;
        _key = key;
        _width = layout.Header.Width;
        _headedWidth = layout.Header.Headings.ToList().FindLastIndex(heading => !heading.IsBlank) + 1;
        _lastLineAllowed = Source.HasSizeLimit ? Source.Budget.StartTable(Source) : long.MaxValue;
        _all = layout.OpenRows();
        _current = _all;
        _currentText = _all as TextRows;
    }

    public TableLayout Layout { get; }

    public Clutter Clutter { get; }

    /// <summary>
    /// Whether another reader has yet to pass these rows. This one then stops where it would lose them.
    /// </summary>
    public bool IsReadingAhead { get; init; }

    /// <summary>The row that is being read, with its place in the source.</summary>
    public CellRows Current => _current;

    public long Line => _current.Line;

    public bool HasRightWidth { get; private set; }

    private CellSource Source => Layout.Source;

    public ReadOnlySpan<byte> this[int column]
    {
        // Naming the class lets the cells of a text be inlined from the first call.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _currentText is TextRows text ? text[column] : _current[column];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next()
    {
        if (_misplaced is not null)
            return NextMisplaced();
        if (_witness == Unknown)
            _witness = ChooseWitness();

        while (MoveOn())
        {
            if (_all.Line > _lastLineAllowed)
                throw Source.Budget.TooManyLines();

            bool isOrdinary = _all.Count == _width && StartsAsNumber(this[_key]) && StartsAsNumber(this[_witness]);
            if (!isOrdinary && Clutter.Takes(_all))
                continue;
            if (Clutter.AwaitsData && Clutter.EndAtData() is StoredRows misplaced)
            {
                _misplaced = misplaced;
                return NextMisplaced();
            }

            HasRightWidth = isOrdinary || FitsHeader();
            return true;
        }

        Clutter.EndAtLastRow();
        return false;
    }

    /// <summary>
    /// Goes past the plain rows that come next, if any. <see cref="Next"/> would find each of them ordinary.
    /// </summary>
    /// <inheritdoc cref="PlainRows.Read" path="/param[@name='decimalMark']"/>
    public bool NextPlain(PlainRows rows, char? decimalMark)
    {
        bool isWithinLimit = _all.Line + PlainRows.MostRows <= _lastLineAllowed;
        if (_currentText is null || Clutter.AwaitsData || IsReadingAhead || !isWithinLimit)
            return false;

        return rows.Has(_key) && rows.Has(_witness) && _currentText.NextPlain(rows, decimalMark);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CheckWidth()
    {
        if (!HasRightWidth)
            throw RowErrors.WrongWidth(this, _current.Count, _headedWidth);
    }

    public string Text(int column) => Layout.Options.Decode(this[column]).Trim();

    /// <summary>A cell with the look-alikes of digits, signs and blanks in ASCII.</summary>
    public string Tidy(int column) => NumberText.Tidy(Text(column));

    /// <summary>A cell for a message: <c>Female is '-4'</c>.</summary>
    public string Describe(int column)
    {
        Heading heading = Layout.Header[column];
        string name = heading.IsBlank ? "the first cell" : Quoted(heading.Text)[1..^1];
        return $"{name} is {(this[column].IsEmpty ? "empty" : Quoted(Text(column)))}";
    }

    public DataFileException Error(Diagnosis problem, int? column = null) => Source.Error(Line, problem, column);

    public void Dispose()
    {
        if (Source.HasSizeLimit)
            Source.Budget.EndTable(Source, _all.Line);
        _all.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsAsNumber(ReadOnlySpan<byte> cell) =>
        cell is [>= (byte)'0' and <= (byte)'9', ..] or [(byte)'-' or (byte)'.', >= (byte)'0' and <= (byte)'9', ..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveOn()
    {
        if (IsReadingAhead && !_all.IsNextRowKept)
            return false;
        return _all.Next();
    }

    // The year, if there is one, because a row of totals may have "Total" there.
    private int ChooseWitness()
    {
        IEnumerable<int> others = Layout.Header.Matches(TableColumn.Year).Concat(_used);
        return others.FirstOrDefault(column => column != _key, defaultValue: _key);
    }

    private bool NextMisplaced()
    {
        if (!_misplaced!.Next())
            _misplaced = null;

        _current = _misplaced ?? _all;
        _currentText = _current as TextRows;
        HasRightWidth = FitsHeader();
        return true;
    }

    private bool FitsHeader()
    {
        int count = _current.Count;
        if (count <= _width)
            return count >= _headedWidth;
        return Enumerable.Range(_headedWidth, count - _headedWidth).All(column => _current[column].IsEmpty);
    }
}
