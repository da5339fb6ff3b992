namespace Mortality.Data;

/// <summary>Tells the rows of one country from the others, in a table that has a column of countries.</summary>
/// <param name="wanted">Null takes the rows that name no country.</param>
internal sealed class CountryColumn(TableReader table, int column, string? wanted)
{
    // A country's rows stand together, so its name is decoded only where it changes.
    private byte[]? _lastCell;
    private bool _isLastWanted;

    /// <summary>The countries so far, up to the limit.</summary>
    public SortedSet<string> Seen { get; } = new(StringComparer.Ordinal);

    public bool HasWanted { get; private set; }

    /// <summary>The countries in a table's column of them, if it has one.</summary>
    public static IEnumerable<string> List(TableLayout layout)
    {
        int column = layout.Find(TableColumn.Country);
        if (column == TableLayout.Absent)
            return [];

        using var table = new TableReader(layout, key: Math.Max(0, layout.Find(TableColumn.Age, TableColumn.Year)));
        var countries = new CountryColumn(table, column, wanted: null);
        while (table.Next())
        {
            countries.KeepsRow();
            if (countries.Seen.Count > InputLimits.Countries)
                throw PopulationErrors.TooManyCountries(table, column);
        }

        return countries.Seen;
    }

    public bool KeepsRow()
    {
        ReadOnlySpan<byte> cell = table.Rows[column];
        if (_lastCell is not null && cell.SequenceEqual(_lastCell))
            return _isLastWanted;

        // A name that was guarded against being read as a formula comes back without its apostrophe.
        string text = table.Text(column);
        string name = text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;
        if (name.Length > 0 && Seen.Count <= InputLimits.Countries)
            Seen.Add(name);

        _lastCell = cell.ToArray();
        _isLastWanted = wanted is null ? name.Length == 0 : HmdCountries.AreSame(name, wanted);
        HasWanted |= _isLastWanted;
        return _isLastWanted;
    }
}
