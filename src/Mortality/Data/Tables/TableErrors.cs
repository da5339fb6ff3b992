namespace Mortality.Data;

/// <summary>What can be wrong with the rows of a table together, or with its units or its sex.</summary>
internal static class TableErrors
{
    public static DataFileException NoRows(TableLayout table) =>
        table.Error("there are no rows under the header. Download or export the table again.");

    public static DataFileException SeveralSexes(TableReader table) =>
        table.Error(new Diagnosis("the table has rows of several sexes.", Remedy.ChooseSex));

    public static DataFileException OtherSex(TableLayout table, Sex wanted, IEnumerable<Sex> present)
    {
        string sexes = string.Join(" and ", present.Select(Lower));
        return table.Source.Error(
            $"its figures are for the sex {sexes}, not {Lower(wanted)}. Ask for that, or use another table."
        );
    }

    /// <param name="unit">What the heading's unit is for this column; null if it cannot be converted.</param>
    public static DataFileException UnitNotStated(TableLayout table, int column, UnitMention mention, TableUnit? unit)
    {
        string heading = Quoted(table.Header[mention.Column ?? column].Text, longest: 80);
        string place = mention.Column is null ? heading : "the column " + heading;
        string finding =
            $"{place} says that the figures are scaled ({mention.Text}), "
            + "but plain counts, years and fractions are needed.";
        if (unit is null)
            return table.Error($"{finding} Convert them, and remove the unit.", column);

        string conversion = $"They can be converted from {ColumnUnits.InWords(unit.Value)}";
        string conflict = table.Options.Unit is TableUnit stated
            ? $", but {ColumnUnits.InWords(stated)} was stated"
            : "";
        return table.Error(new Diagnosis($"{finding} {conversion}{conflict}.", Remedy.StateUnit), column);
    }

    public static DataFileException UnitsDiffer(TableRows rows, int column, string earlier) =>
        rows.Error(
            $"{rows.Describe(column)}, but {Quoted(earlier)} in an earlier row. Convert all to one unit.",
            column
        );

    public static DataFileException NotInYears(TableLayout table, int column, UnitMention unit) =>
        table.Error(
            $"{Quoted(table.Header[column].Text)} is in {unit.Text}, but years are needed. Convert it, "
                + "and remove the unit.",
            column
        );

    public static DataFileException TooManyCells(TableLayout table, long line, Shape shape)
    {
        string problem = Invariant(
            $"with this row the labels span {shape}, past the limit of {InputLimits.Cells:N0} cells. Check its labels."
        );
        return table.Source.Error(line, problem);
    }

    /// <summary>A column that was not recognised may be what tells the two rows apart.</summary>
    public static DataFileException RepeatedRow(TableLayout table, long line, string place, long earlierLine)
    {
        string finding =
            $"{place} is already in {table.Source.Describe(earlierLine)}. Remove one of the two; if the rows are of "
            + "different groups or years, give each its own file.";
        if (table.Header.UnknownColumns.Count == 0)
            return table.Source.Error(line, finding);

        finding += HeaderErrors.Unrecognised(table.Header);
        return table.Source.Error(line, new Diagnosis(finding, Remedy.NameColumn));
    }

    public static DataFileException LabelsSkip(TableLayout table, string axis, int[] labels)
    {
        string finding = Invariant(
            $"{axis} runs {labels[0]}, {labels[1]}, {labels[2]}, ..., which looks like groups, but steps of 1 are "
                + $"needed: from HMD, the 1x1 files."
        );
        return table.Source.Error(axis is "age" or "x" ? RowErrors.OfGroups(table, finding) : finding);
    }

    public static DataFileException GroupOfTwo(TableLayout table, long line, string axis, int first)
    {
        string finding = Invariant($"{axis} {first}-{first + 1} is a group, {RowErrors.SingleAgesNeeded}");
        return table.Source.Error(line, RowErrors.OfGroups(table, finding));
    }

    public static DataFileException RowsAboveOpenGroup(TableLayout table, long line, Axis axis, int open)
    {
        string problem = Invariant(
            $"{axis.Name} {open} is an open group, but other rows go on to {axis.Labels.Last}. "
                + $"Pool the whole table at one age."
        );
        return table.Source.Error(line, problem);
    }
}
