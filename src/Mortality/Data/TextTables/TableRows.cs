using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>
/// The rows of data under a header. Blank rows, comments, units, totals and repeated headers are passed over.
/// </summary>
internal sealed class TableRows : IDisposable
{
    private readonly RowSplitter _rows;
    private readonly Stream _raw;
    private readonly int _key,
        _year,
        _width,
        _named;
    private readonly IEnumerable<int> _used;
    private readonly List<int> _passedOver = [];
    private int _shift;
    private bool _hasStarted;

    /// <param name="key">A column that starts with a digit in nearly every row of data.</param>
    /// <param name="used">The columns that are read, whose units matter.</param>
    public TableRows(TableLayout layout, int key, IEnumerable<int> used)
    {
        _used = used;
        (Layout, _key, _width) = (layout, key, layout.Header.Names.Count);
        _named = layout.Header.Names.ToList().FindLastIndex(name => name.Length > 0) + 1;
        _year = layout.Header.Matches(TableColumn.Year).FirstOrDefault(key);
        (_rows, _raw) = layout.Open();
    }

    public TableLayout Layout { get; }

    public long Line => _rows.Line;

    public long BytesRead => _raw.Position;

    public bool IsUnterminated => _rows.IsUnterminated;

    public bool HasRightWidth { get; private set; }

    public IEnumerable<Note> Notes =>
        _passedOver.Count == 0
            ? []
            :
            [
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"{Layout.Form.Source.Name}: {Labelled("line", _passedOver)} taken for units or totals, and left out."
                    )
                ),
            ];

    public string WidthProblem =>
        _rows.Count - _shift < _named
            ? Invariant(
                $"the row has {Counted(_rows.Count - _shift, "cell")}, but the header has {_named}. "
                    + $"If the file was cut off, download or export it again."
            )
            : Invariant(
                $"the row has {_rows.Count - _shift} cells, but the header has {_named}. "
                    + $"Put quotes around any cell that holds the separator."
            );

    public ReadOnlySpan<byte> this[int column]
    {
        // Naming the class lets HMD's own layout be inlined from the first call.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _rows is SpacedRows spaced ? spaced[column + _shift] : _rows[column + _shift];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next()
    {
        while (_rows.Next())
        {
            bool isOrdinary =
                _rows.Count == _width + _shift
                && StartsWithDigit(this[_key])
                && (_year == _key || StartsWithDigit(this[_year]));
            if (isOrdinary || !IsPassedOver())
            {
                HasRightWidth = isOrdinary || FitsHeader();
                return _hasStarted = true;
            }
        }

        return false;
    }

    public void Dispose() => _rows.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsWithDigit(ReadOnlySpan<byte> cell) => cell is [>= (byte)'0' and <= (byte)'9', ..];

    private string Cell(int index) => NumberText.Tidy(Layout.Options.Decode(_rows[index]));

    private bool IsPassedOver()
    {
        string key = _key + _shift < _rows.Count ? Cell(_key + _shift) : "";
        bool isTotal =
            ColumnNames.IsTotal(key) || (_year + _shift < _rows.Count && ColumnNames.IsTotal(Cell(_year + _shift)));
        if (!isTotal && key.Length > 0 && char.IsAsciiDigit(key[0]) && _rows[0] is not [(byte)'#', ..])
            return false;
        string[] cells = [.. Enumerable.Range(0, _rows.Count).Select(Cell)];
        string first = Array.Find(cells, cell => cell.Length > 0) ?? "";
        bool isComment =
            first.StartsWith("```", StringComparison.Ordinal)
            || first is "#" or ['#', ' ', ..]
            || (first is ['#', ..] && cells.Length == 1);
        if (
            first.Length == 0
            || isComment
            || cells.SequenceEqual(Layout.Header.Names, StringComparer.OrdinalIgnoreCase)
        )
        {
            return true;
        }

        bool isUnits = !_hasStarted && !Array.Exists(cells, cell => cell.Any(char.IsAsciiDigit));
        if (!isUnits && !(isTotal || (key.Length == 0 && ColumnNames.IsTotal(first))))
            return false;
        if (isUnits)
            Units.RefuseScaled(Layout, cells, Line, _used);
        if (_passedOver.Count < InputLimits.Years)
            _passedOver.Add((int)Math.Min(Line, int.MaxValue));
        return true;
    }

    private bool FitsHeader()
    {
        // R's write.table numbers its rows, in a column without a heading.
        if (
            !_hasStarted
            && _rows.Count == _width + 1
            && Layout.Separator is RowSplitter.Spaces or '\t'
            && Cell(0) == "1"
            && Cell(_width).Length > 0
        )
        {
            _shift = 1;
        }

        int count = _rows.Count - _shift;
        return count >= _named
            && (count <= _width || Enumerable.Range(_named, count - _named).All(i => this[i].IsEmpty));
    }
}
