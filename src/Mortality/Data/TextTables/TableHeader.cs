namespace Mortality.Data;

/// <summary>The names in one row of a table, and the columns that they are recognised as.</summary>
internal sealed class TableHeader(IReadOnlyList<string> names, TableOptions options)
{
    private readonly string[] _plain = [.. names.Select(ColumnNames.Plain)];
    private readonly List<int>?[] _matches = new List<int>?[ColumnNames.Count];

    public IReadOnlyList<string> Names => names;

    /// <summary>The plain names that some column is known by. A line of prose or of numbers has few, or none.</summary>
    private HashSet<string> KnownNames => field ??= [.. _plain.Where(ColumnNames.IsKnown)];

    public bool Has(TableColumn column) => Matches(column).Count > 0;

    public bool HasAny(params ReadOnlySpan<TableColumn> columns) => Array.Exists(columns.ToArray(), Has);

    /// <summary>
    /// The places of the surest heading that is present. There are several only if that heading is repeated.
    /// </summary>
    public List<int> Matches(TableColumn column) => _matches[(int)column] ??= Search(column);

    /// <summary>A column's heading as it is written, or null if there is no such column.</summary>
    public string? HeadingOf(TableColumn column) => Matches(column) is [int first, ..] ? names[first] : null;

    private List<int> Search(TableColumn column)
    {
        if (options.Columns.TryGetValue(column, out string? given))
            return Where(i => Is(i, given));
        if (KnownNames.Count == 0)
            return [];

        foreach (string spelling in ColumnNames.Of(column).Where(KnownNames.Contains))
        {
            // A life table has both lx and Lx.
            List<int> found = Where(i => _plain[i] == spelling && !options.Columns.Values.Any(taken => Is(i, taken)));
            if (options.Sex is not null && found.FindAll(i => SexOf(i) == options.Sex) is { Count: > 0 } ofSex)
                found = ofSex;
            if (found.Count > 0)
            {
                return
                    column == TableColumn.Survivors
                    && found.FindAll(i => names[i].StartsWith('l')) is { Count: > 0 } exact
                    ? exact
                    : found;
            }
        }

        return [];
    }

    /// <summary>The sex that a heading such as <c>qx (female)</c> names.</summary>
    public Sex? SexOf(int index) =>
        names[index].Split('(', '[') is [_, var inside] && ColumnNames.Plain(inside).Length > 2
            ? ColumnNames.SexOf(inside)
            : null;

    private bool Is(int index, string given) =>
        names.Any(name => name.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase))
            ? names[index].Equals(given.Trim(), StringComparison.OrdinalIgnoreCase)
            : _plain[index].Length > 0 && _plain[index] == ColumnNames.Plain(given);

    private List<int> Where(Func<int, bool> test) => [.. Enumerable.Range(0, names.Count).Where(test)];
}

/// <summary>What a reader looks for: a test of a header, and the columns in words.</summary>
internal sealed record TableKind(string Columns, Func<TableHeader, bool> Fits)
{
    /// <summary>False for a table that is read in constant memory, and so may be of any size.</summary>
    public bool HasSizeLimit { get; init; } = true;
}
