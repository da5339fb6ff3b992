using System.Runtime.CompilerServices;
using System.Text;

namespace Mortality.Data;

/// <summary>
/// The rows of data under a header. Blank rows, comments, units, totals and repeated headers are passed over.
/// </summary>
internal sealed class TableRows : IDisposable
{
    // The note names no more of the lines that were passed over than this.
    private const int MostLinesNoted = 1_000;

    private readonly RowSplitter _rows;
    private readonly Stream _raw;
    private readonly int _key;
    private readonly int _year;
    private readonly int _width;
    private readonly int _named;
    private readonly long _lastLineAllowed;
    private readonly IEnumerable<int> _used;
    private readonly List<int> _passedOver = [];
    private int _shift;
    private bool _hasStarted;

    /// <param name="key">A column that starts with a digit in nearly every row of data.</param>
    /// <param name="used">The columns that are read, whose units matter.</param>
    public TableRows(TableLayout layout, int key, IEnumerable<int> used)
    {
        Layout = layout;
        _used = used;
        _key = key;
        _width = layout.Header.Names.Count;
        _named = layout.Header.Names.ToList().FindLastIndex(name => name.Length > 0) + 1;
        _year = layout.Header.Matches(TableColumn.Year).FirstOrDefault(key);
        _lastLineAllowed = layout.Form.HasSizeLimit ? Source.Budget.StartTable(Source) : long.MaxValue;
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

    private TextSource Source => Layout.Form.Source;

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
            if (_rows.Line > _lastLineAllowed)
                throw Source.Budget.TooManyLines();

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

    public void Dispose()
    {
        if (Layout.Form.HasSizeLimit)
            Source.Budget.EndTable(Source, Line);
        _rows.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsWithDigit(ReadOnlySpan<byte> cell) => cell is [>= (byte)'0' and <= (byte)'9', ..];

    private string Cell(int index) => NumberText.Tidy(Layout.Options.Decode(_rows[index]));

    // A file may have millions of such rows, or very wide ones, so no more cells are decoded than need be.
    private bool IsPassedOver()
    {
        if (FirstFilledCell() is not string first || IsComment(first) || RepeatsHeader())
            return true;

        bool isUnits = !_hasStarted && !HasDigit();
        if (!isUnits && !IsTotal(first))
            return false;

        if (isUnits)
            Units.RefuseScaled(Layout, textInColumn: CellOrEmpty, Line, _used);
        if (_passedOver.Count < MostLinesNoted)
            _passedOver.Add((int)Math.Min(Line, int.MaxValue));
        return true;
    }

    private string CellOrEmpty(int index) => index < _rows.Count ? Cell(index) : "";

    private string? FirstFilledCell()
    {
        for (int i = 0; i < _rows.Count; i++)
        {
            if (!_rows[i].IsEmpty && Cell(i) is { Length: > 0 } text)
                return text;
        }

        return null;
    }

    private bool IsComment(string firstCell)
    {
        bool isAlone = _rows.Count == 1;
        return firstCell is "#" or ['#', ' ', ..] or ['`', '`', '`', ..] || (isAlone && firstCell.StartsWith('#'));
    }

    private bool RepeatsHeader()
    {
        IReadOnlyList<string> names = Layout.Header.Names;
        if (_rows.Count != names.Count)
            return false;

        for (int i = 0; i < names.Count; i++)
        {
            bool isPlainlySame = Ascii.EqualsIgnoreCase(_rows[i], names[i]);
            if (!isPlainlySame && !names[i].Equals(Cell(i), StringComparison.OrdinalIgnoreCase))
                return false;
        }

        return true;
    }

    private bool HasDigit()
    {
        for (int i = 0; i < _rows.Count; i++)
        {
            // Only text beyond ASCII can hold a look-alike of a digit.
            bool isPlain = Ascii.IsValid(_rows[i]);
            if (isPlain ? _rows[i].ContainsAnyInRange((byte)'0', (byte)'9') : Cell(i).Any(char.IsAsciiDigit))
                return true;
        }

        return false;
    }

    private bool IsTotal(string firstCell)
    {
        string key = CellOrEmpty(_key + _shift);
        string label = key.Length > 0 ? key : firstCell;
        return ColumnNames.IsTotal(label) || (_year != _key && ColumnNames.IsTotal(CellOrEmpty(_year + _shift)));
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
