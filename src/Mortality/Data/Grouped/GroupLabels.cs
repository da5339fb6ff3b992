namespace Mortality.Data;

/// <summary>
/// Gathers the labels of a table's ages, and checks that each year's are groups without gap or overlap.
/// </summary>
/// <remarks>
/// Groups are written <c>1-4, 5-9</c>, or <c>1-5, 5-10</c> with each ending where the next starts, or by their first
/// ages alone.
/// </remarks>
internal sealed class GroupLabels(TableLayout table)
{
    private readonly Dictionary<int, List<Row>> _rowsByYear = [];

    public void Add(long line, Label age, int year)
    {
        if (!_rowsByYear.TryGetValue(year, out List<Row>? rows))
        {
            rows = [];
            _rowsByYear[year] = rows;
        }

        rows.Add(new Row(age, line));
    }

    /// <param name="onlyYear">The year of a table that has no column of years.</param>
    public Dictionary<int, AgeGroups> ByYear(int? onlyYear, List<Note> notes) =>
        _rowsByYear.ToDictionary(
            year => onlyYear ?? year.Key,
            year => GroupsOf([.. year.Value.OrderBy(row => row.Label.Value)], notes)
        );

    /// <summary>Whether groups are written 1-5, 5-10, to judge by the first that has another after it.</summary>
    private static bool AreEndsShared(Row[] rows)
    {
        int first = Array.FindIndex(rows[..^1], row => row.Label.IsGroup);
        if (first < 0)
            return false;

        Label group = rows[first].Label;
        return group.Value + group.Reach == rows[first + 1].Label.Value;
    }

    private static int WidthOf(Label label, bool areEndsShared) =>
        areEndsShared ? Math.Max(1, label.Reach) : label.Reach + 1;

    private AgeGroups GroupsOf(Row[] rows, List<Note> notes)
    {
        bool areEndsShared = AreEndsShared(rows);
        RequireNoGapOrOverlap(rows, areEndsShared);

        int[] firstAges = Array.ConvertAll(rows, row => row.Label.Value);
        Label last = rows[^1].Label;
        if (last.IsOpen)
            return new AgeGroups(firstAges, LastAge: null);

        bool followsSingleAge = rows.Length > 1 && last.Value - firstAges[^2] == 1;
        if (last.Reach > 0 || followsSingleAge)
            return new AgeGroups(firstAges, LastAge: last.Value + WidthOf(last, areEndsShared) - 1);

        string message = $"In {table.Name}, the last age, {last}, is taken as the open group {last}+.";
        notes.Add(TableNotes.Assumed(message));
        return new AgeGroups(firstAges, LastAge: null);
    }

    private void RequireNoGapOrOverlap(Row[] rows, bool areEndsShared)
    {
        bool hasRanges = Array.Exists(rows, row => row.Label.Reach > 0);
        for (int i = 0; i + 1 < rows.Length; i++)
        {
            Label label = rows[i].Label;
            Row next = rows[i + 1];
            int width = WidthOf(label, areEndsShared);
            int stepToNext = next.Label.Value - label.Value;
            bool isOneYear = label.Reach <= 1 && stepToNext == 1;
            bool meetsNext = isOneYear || !hasRanges || stepToNext == width;
            bool isGap = !label.IsOpen && stepToNext > width;
            if (label.IsOpen || !meetsNext)
                throw GroupErrors.GapOrOverlap(table, next.Line, label, next.Label, isGap);
        }
    }

    private readonly record struct Row(Label Label, long Line);
}
