namespace Mortality.Projection;

/// <summary>One part of a <see cref="PublishedTable"/>: values under the keys that the file gives them.</summary>
public sealed class PublishedPart
{
    /// <summary>The column of every value in a part that has one axis.</summary>
    internal const int OnlyColumn = 0;

    private readonly OrderedDictionary<(int Row, int Column), double> _values;

    /// <param name="values">Keeps the dictionary itself, which is not empty.</param>
    internal PublishedPart(
        int number,
        string description,
        string rowName,
        string? columnName,
        OrderedDictionary<(int Row, int Column), double> values
    )
    {
        _values = values;
        Number = number;
        Description = description;
        RowName = rowName;
        ColumnName = columnName;
        Rows = [.. values.Keys.Select(key => key.Row).Distinct().Order()];
        Columns = columnName is null ? [] : [.. values.Keys.Select(key => key.Column).Distinct().Order()];
    }

    /// <summary>Its place in the file, counted from 1.</summary>
    public int Number { get; }

    /// <summary>What it is, in its own words.</summary>
    public string Description { get; }

    /// <summary>What the keys of its rows are, such as <c>Age</c>.</summary>
    public string RowName { get; }

    /// <summary>What the keys of its columns are; null if it has one axis.</summary>
    public string? ColumnName { get; }

    /// <summary>The keys of its rows, in rising order. They may skip.</summary>
    public IReadOnlyList<int> Rows { get; }

    /// <summary>The keys of its columns, in rising order. There are none if it has one axis.</summary>
    public IReadOnlyList<int> Columns { get; }

    /// <summary>In the order of the file, with its empty cells.</summary>
    internal IEnumerable<KeyValuePair<(int Row, int Column), double>> Cells => _values;

    internal string KeysAndDescription
    {
        get
        {
            string columns = HasOneAxis ? "" : Invariant($" by {ColumnName} {Columns[0]}-{Columns[^1]}");
            return Invariant($"{RowName} {Rows[0]}-{Rows[^1]}{columns}: {Description}");
        }
    }

    internal bool IsByAge => RowName.Contains("age", StringComparison.OrdinalIgnoreCase);

    internal bool HasOneAxis => ColumnName is null;

    /// <summary>Whether its columns are calendar years, or years of birth.</summary>
    internal bool HasYearsAcross => Columns is [>= 1000, ..];

    /// <summary>Whether its rows skip, and so stand for groups.</summary>
    internal bool HasSteps => Rows.Count > 1 && Rows.Zip(Rows.Skip(1)).All(pair => pair.Second - pair.First > 1);

    /// <summary>The value in a row of a part with one axis. It is missing where the file has none.</summary>
    public double this[int row]
    {
        get
        {
            if (!HasOneAxis)
                throw PublishedMessages.NeedsColumn(this);
            return ValueAt(row, OnlyColumn);
        }
    }

    /// <summary>The value in a row and a column of a part with two axes. It is missing where the file has none.</summary>
    public double this[int row, int column]
    {
        get
        {
            if (HasOneAxis)
                throw PublishedMessages.HasNoColumns(this);
            return ValueAt(row, column);
        }
    }

    /// <summary>The number, the keys and the description.</summary>
    public override string ToString() => Printable(Invariant($"Part {Number}, {KeysAndDescription}"));

    /// <summary>Of any part. One with one axis has only <see cref="OnlyColumn"/>.</summary>
    internal double ValueAt(int row, int column) => _values.GetValueOrDefault((row, column), double.NaN);
}
