using System.Text;

namespace Mortality.Data;

/// <summary>Reads cells as dates, with one order of day and month for the whole table.</summary>
internal sealed class DateCells(TableRows rows, FileConventions conventions)
{
    private DateOrder _order = rows.Layout.Options.DateOrder;
    private long _lineOfProof;

    /// <summary>Whether a date was met that nothing in the table settles.</summary>
    public bool IsUnsettled { get; private set; }

    /// <summary>A date, or null for a missing one.</summary>
    public DateOnly? Read(int column)
    {
        ReadOnlySpan<byte> cell = rows[column];
        if (cell.IsEmpty)
            return null;

        DateText? spelled = DateText.Split(cell);
        if (spelled is null && NumberText.IsMissing(rows.Tidy(column)))
            return null;

        spelled ??= DateText.Split(Encoding.UTF8.GetBytes(rows.Tidy(column)));
        if (spelled is not DateText date)
            throw RowErrors.NotDate(rows, column);
        if (date.NeedsOrder && _order == DateOrder.Detect)
            SettleOrder(column);

        if (date.In(_order) is DateOnly day)
            return day;
        if (date.IsOpen && date.In(date.Evidence) is not null)
            throw RowErrors.OtherDateOrder(rows, column, _order, _lineOfProof);
        throw RowErrors.NoSuchDay(rows, column);
    }

    private void SettleOrder(int column)
    {
        (_order, _lineOfProof) = conventions.FindDateOrder();
        IsUnsettled = _order == DateOrder.Detect;
        if (IsUnsettled)
            throw RowErrors.OrderUnsettled(rows, column);
    }
}
