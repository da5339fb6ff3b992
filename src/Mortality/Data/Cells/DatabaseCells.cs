using System.Data.Common;

namespace Mortality.Data;

/// <summary>The rows of a query, under the names of its columns. The reader is left open.</summary>
/// <remarks>
/// A reader goes only forward. So the first rows are kept, for whoever has to read ahead or again, and any others are
/// handed on one at a time.
/// </remarks>
internal sealed class DatabaseCells : CellSource
{
    private const string SourceName = "the query";

    private readonly DbDataReader _reader;
    private readonly string[] _names;
    private readonly CellStore _kept = new();
    private long _rowsRead;
    private bool _hasEnded;

    private DatabaseCells(DbDataReader reader)
        : base(SourceName, new ReadingBudget(SourceName))
    {
        ArgumentNullException.ThrowIfNull(reader);
        if (reader.IsClosed)
            throw new ArgumentException("The reader is closed.", nameof(reader));

        _reader = reader;
        _names = [.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetName(column).Trim())];
    }

    public override bool IsDocument => false;

    public override string LineNoun => "row";

    /// <summary>Keeps every row, within the limits of a table.</summary>
    public static DatabaseCells ReadWhole(DbDataReader reader)
    {
        var cells = new DatabaseCells(reader);
        long counted = 0;
        while (cells.ReadRowInto(cells._kept))
        {
            cells.Budget.CountTableBytes(cells._kept.Bytes - counted);
            counted = cells._kept.Bytes;
            if (cells._rowsRead > InputLimits.TableLines)
                throw cells.Budget.TooManyLines();
        }

        return cells;
    }

    /// <summary>Keeps only the first rows, so that any number can be read in constant memory.</summary>
    public static DatabaseCells Stream(DbDataReader reader)
    {
        var cells = new DatabaseCells(reader) { HasSizeLimit = false };
        while (cells.HasRoomToKeep && !cells._hasEnded)
            cells.ReadRowInto(cells._kept);
        return cells;
    }

    public override IEnumerable<HeadLine> Head(TableOptions options) =>
        [new HeadLine(Number: 0, Start: 0, string.Join(' ', _names), [CellRows.NoSeparator], _ => _names)];

    public override CellRows RowsBelow(HeadLine header, char separator) => new Rows(this);

    protected override string PlaceOf(long line, int? column) => line == 0 ? "in its columns" : Describe(line);

    private bool HasRoomToKeep => _rowsRead < InputLimits.ReadAheadRows && _kept.Bytes < InputLimits.ReadAheadBytes;

    private bool ReadRowInto(CellStore store)
    {
        try
        {
            _hasEnded = _hasEnded || !_reader.Read();
            if (_hasEnded)
                return false;

            for (int column = 0; column < _names.Length; column++)
                store.AddValue(_reader.GetValue(column));
        }
        catch (Exception error) when (error is DbException or InvalidOperationException or InvalidCastException)
        {
            throw CellErrors.QueryFailed(this, _rowsRead + 1, error);
        }

        _rowsRead++;
        store.EndRow(_rowsRead);
        return true;
    }

    /// <summary>The rows that were kept, and then those that the reader still has.</summary>
    private sealed class Rows(DatabaseCells cells) : CellRows
    {
        private readonly CellStore _latest = new();
        private CellStore _store = cells._kept;
        private int _row = -1;

        public override double ShareRead => 0;

        public override bool IsNextRowKept => Line < cells._kept.RowCount;

        public override ReadOnlySpan<byte> this[int index] => _store.TextAt(_row, index);

        public override bool IsNumber(int index) => _store.FormAt(_row, index) != CellForm.Text;

        public override bool Next()
        {
            if (IsNextRowKept)
                _row++;
            else if (!ReadLatest())
                return false;

            Line++;
            Count = cells._names.Length;
            return true;
        }

        public override void Dispose() { }

        private bool ReadLatest()
        {
            _latest.Clear();
            _store = _latest;
            _row = 0;
            return cells.ReadRowInto(_latest);
        }
    }
}
