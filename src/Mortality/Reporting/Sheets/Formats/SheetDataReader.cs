using System.Collections;
using System.Data;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;

namespace Mortality.Reporting;

/// <summary>The rows of a sheet as the result of a query, one at a time and with no copy of them.</summary>
internal sealed class SheetDataReader(SheetRows rows) : DbDataReader
{
    // What DbDataReader asks of the types that it names.
    private const DynamicallyAccessedMemberTypes KeptMembers =
        DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.PublicProperties;

    private readonly string[] _names = NamesOf(rows.Columns);
    private int _row = -1;
    private bool _isClosed;

    public override int Depth => 0;

    public override int FieldCount => _names.Length;

    public override bool HasRows => rows.Count > 0;

    public override bool IsClosed => _isClosed;

    public override int RecordsAffected => -1;

    public override object this[int ordinal] => GetValue(ordinal);

    public override object this[string name] => GetValue(GetOrdinal(name));

    public override bool Read()
    {
        ObjectDisposedException.ThrowIf(_isClosed, this);

        _row = Math.Min(_row + 1, rows.Count);
        return _row < rows.Count;
    }

    public override bool NextResult()
    {
        _row = rows.Count;
        return false;
    }

    public override void Close() => _isClosed = true;

    public override string GetName(int ordinal) => _names[ordinal];

    [SuppressMessage("Usage", "CA2201", Justification = "Callers of any DbDataReader catch this type.")]
    public override int GetOrdinal(string name)
    {
        int ordinal = Array.FindIndex(_names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (ordinal < 0)
            throw new IndexOutOfRangeException($"There is no column {Quoted(name)}, only {QuotedList(_names)}.");
        return ordinal;
    }

    [return: DynamicallyAccessedMembers(KeptMembers)]
    public override Type GetFieldType(int ordinal) =>
        rows.Columns[ordinal].Kind switch
        {
            CellKind.Whole => typeof(int),
            CellKind.Number => typeof(double),
            CellKind.Flag => typeof(bool),
            _ => typeof(string),
        };

    public override string GetDataTypeName(int ordinal) => GetFieldType(ordinal).Name;

    /// <summary>That of an empty table with the same columns, which has every field that a loader may ask for.</summary>
    public override DataTable GetSchemaTable()
    {
        using var empty = new DataTable();
        for (int ordinal = 0; ordinal < FieldCount; ordinal++)
            empty.Columns.Add(GetName(ordinal), GetFieldType(ordinal));

        using DataTableReader reader = empty.CreateDataReader();
        return reader.GetSchemaTable();
    }

    public override object GetValue(int ordinal)
    {
        ObjectDisposedException.ThrowIf(_isClosed, this);
        if (_row < 0 || _row == rows.Count)
            throw new InvalidOperationException("The reader is on no row. Take values only while Read() is true.");

        return rows.Columns[ordinal].CellAt(_row) ?? DBNull.Value;
    }

    public override int GetValues(object[] values)
    {
        int count = Math.Min(Guard.NotNull(values).Length, FieldCount);
        for (int ordinal = 0; ordinal < count; ordinal++)
            values[ordinal] = GetValue(ordinal);
        return count;
    }

    public override bool IsDBNull(int ordinal) => GetValue(ordinal) is DBNull;

    public override bool GetBoolean(int ordinal) => Get<bool>(ordinal);

    public override string GetString(int ordinal) => Get<string>(ordinal);

    public override int GetInt32(int ordinal) => Get<int>(ordinal);

    public override long GetInt64(int ordinal) => GetInt32(ordinal);

    public override short GetInt16(int ordinal) => checked((short)GetInt32(ordinal));

    public override byte GetByte(int ordinal) => checked((byte)GetInt32(ordinal));

    public override double GetDouble(int ordinal) => GetValue(ordinal) is int whole ? whole : Get<double>(ordinal);

    public override float GetFloat(int ordinal) => (float)GetDouble(ordinal);

    public override decimal GetDecimal(int ordinal) => (decimal)GetDouble(ordinal);

    public override char GetChar(int ordinal) => Get<char>(ordinal);

    public override DateTime GetDateTime(int ordinal) => Get<DateTime>(ordinal);

    public override Guid GetGuid(int ordinal) => Get<Guid>(ordinal);

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        throw WrongType(ordinal, typeof(byte[]));

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length)
    {
        string text = GetString(ordinal);
        if (buffer is null)
            return text.Length;

        int start = (int)Math.Min(dataOffset, text.Length);
        int count = Math.Min(length, text.Length - start);
        text.CopyTo(start, buffer, bufferOffset, count);
        return count;
    }

    public override IEnumerator GetEnumerator() => new DbEnumerator(this);

    /// <summary>The caller's own axes may share a name with each other, or with another column.</summary>
    private static string[] NamesOf(IReadOnlyList<SheetColumn> columns)
    {
        var names = new UniqueNames();
        return [.. columns.Select(column => names.Take(column.DatabaseName ?? column.Heading))];
    }

    private T Get<T>(int ordinal)
    {
        if (GetValue(ordinal) is not T value)
            throw WrongType(ordinal, typeof(T));
        return value;
    }

    private InvalidCastException WrongType(int ordinal, Type wanted)
    {
        string found = IsDBNull(ordinal) ? "missing" : $"of the type {GetDataTypeName(ordinal)}";
        return new InvalidCastException($"The cell in {Quoted(GetName(ordinal))} is no {wanted.Name}: it is {found}.");
    }
}
