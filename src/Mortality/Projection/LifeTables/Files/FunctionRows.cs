using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// The rows of one function, in a table that has a single column of values, and another that says what each value is.
/// </summary>
/// <param name="Column">The one that names the functions.</param>
/// <param name="Label">The cell of the chosen function, read as a heading.</param>
/// <param name="Kind">m, q or l; null where the label leaves that open.</param>
internal sealed record FunctionRows(int Column, Heading Label, TableColumn? Kind)
{
    // A column with more different cells, or further to the right, names something else.
    private const int MostLabels = 50;
    private const int MostColumns = 32;

    /// <summary>Goes through the table once, if it may have such a column. Null if it has none.</summary>
    /// <param name="key">A column that has a figure in every row of data.</param>
    public static FunctionRows? Find(TableLayout layout, int key, ColumnPlaces values)
    {
        bool isNamedByCaller = values.Kind is TableColumn kind && layout.Options.Columns.ContainsKey(kind);
        if (values.Kind is not null && !isNamedByCaller)
            return null;

        int[] columns = [.. layout.Header.UnknownColumns.Except([key, .. values.Places]).Take(MostColumns)];
        if (columns.Length == 0)
            return null;

        return LabelsIn(layout, key, columns)
            .Select(labels => Choose(layout, labels.Key, labels.Value, values.Kind))
            .OfType<FunctionRows>()
            .OrderBy(rows => rows.Kind is null)
            .FirstOrDefault();
    }

    public bool KeepsRow(TableRows rows) => rows.Text(Column) == Label.Text;

    /// <summary>The different cells of each column that is filled in every row, and has few enough.</summary>
    private static SortedDictionary<int, HashSet<string>> LabelsIn(TableLayout layout, int key, int[] columns)
    {
        SortedDictionary<int, HashSet<string>> labelsByColumn = [];
        foreach (int column in columns)
            labelsByColumn[column] = [];

        using var table = new TableReader(layout, key);
        while (labelsByColumn.Count > 0 && table.Next())
        {
            foreach (int column in columns)
            {
                if (!labelsByColumn.TryGetValue(column, out HashSet<string>? labels))
                    continue;

                labels.Add(table.Text(column));
                if (table.Rows[column].IsEmpty || labels.Count > MostLabels)
                    labelsByColumn.Remove(column);
            }
        }

        return labelsByColumn;
    }

    /// <summary>Labels are ranked as headings are. Among several, one that is known may be so by chance.</summary>
    /// <param name="wanted">What the caller says that the values are.</param>
    private static FunctionRows? Choose(TableLayout layout, int column, HashSet<string> cells, TableColumn? wanted)
    {
        var labels = new TableHeader([.. cells.Select(AsHeading)], new TableOptions());
        int known = labels.Headings.Count(label => label.Name.Length > 0);
        if (known < Math.Min(2, cells.Count))
            return null;

        foreach (TableColumn kind in wanted is null ? LifeTableHeader.Ranked : [wanted.Value])
        {
            List<int> exact = labels.Candidates(kind).FindAll(place => !Vocabulary.IsVague(labels[place].Name));
            if (exact.Count > 0)
                return new FunctionRows(column, OnlyLabel(layout, column, labels, exact), kind);
        }

        // A lone "Mortality" tells nothing, but a lone "Death rate per 1,000" does.
        List<int> vague = labels.Candidates(TableColumn.Rate).FindAll(place => Vocabulary.IsVague(labels[place].Name));
        if (vague.Count == 0 || (cells.Count == 1 && labels[0].Unit is null))
            return null;
        return new FunctionRows(column, OnlyLabel(layout, column, labels, vague), wanted);
    }

    /// <summary>A short code is no function: L may be a class of risk, and MX a country.</summary>
    private static Heading AsHeading(string cell)
    {
        bool isCode = cell.Length < 2 || (cell.Length == 2 && cell.All(char.IsUpper));
        return isCode ? new Heading(cell) : HeadingParser.Parse(cell);
    }

    private static Heading OnlyLabel(TableLayout layout, int column, TableHeader labels, List<int> places)
    {
        List<Heading> rivals = labels.OfSex(places, layout.Options.Sex).ConvertAll(place => labels[place]);
        if (rivals is not [Heading label])
            throw LifeTableFileErrors.SeveralFunctions(layout, column, rivals);
        return label;
    }
}
