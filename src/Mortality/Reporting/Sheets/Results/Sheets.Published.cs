using Mortality.Projection;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary>
    /// <c>part,row,column,value</c>: every value under its own keys. If a part was chosen, only that one is listed.
    /// </summary>
    public static Sheet ToSheet(this PublishedTable table)
    {
        ArgumentNullException.ThrowIfNull(table);

        return SheetBuilder
            .ByItem(table.ChosenParts().SelectMany(CellsOf))
            .Column("part", cell => cell.Part)
            .Column("row", cell => cell.Row)
            .Column("column", cell => cell.Column)
            .Column("value", cell => cell.Value)
            .Build(Origins.Of(table));

        static IEnumerable<(int Part, int Row, int? Column, double Value)> CellsOf(PublishedPart part)
        {
            foreach (((int row, int column), double value) in part.Cells)
                yield return (part.Number, row, part.HasOneAxis ? null : column, value);
        }
    }

    /// <summary><c>age[,year],improvement</c>, which reads back the same.</summary>
    public static Sheet ToSheet(this ImprovementScale scale)
    {
        ArgumentNullException.ThrowIfNull(scale);

        SheetOrigin origin = Origins.Of("Improvement", scale, scale.Name, scale.Notes);
        return SheetBuilder.ByCell(scale.Shape).Column("improvement", scale.Cells).Build(origin);
    }
}
