namespace Mortality.Data;

/// <summary>The lowest label of an axis that a table marks as an open group, as in <c>85+</c>.</summary>
internal sealed class OpenGroupMark
{
    private long _line;

    public bool IsSet => _line > 0;

    public int Label { get; private set; } = int.MaxValue;

    public void Mark(int label, long line)
    {
        if (label >= Label)
            return;

        Label = label;
        _line = line;
    }

    /// <summary>Refuses an open group that has rows above it.</summary>
    public void RequireLast(Axis axis, TableLayout table)
    {
        if (Label < axis.Labels.Last)
            throw TableErrors.RowsAboveOpenGroup(table, _line, axis, Label);
    }
}
