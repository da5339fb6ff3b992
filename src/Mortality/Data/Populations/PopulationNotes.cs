namespace Mortality.Data;

/// <summary>What had to be assumed or left out in reading a population.</summary>
internal static class PopulationNotes
{
    public static Note TerritoryChanged(IEnumerable<int> years) =>
        new(
            NoteKind.TerritorialChange,
            $"The territory changed in {Labelled("year", years)}: "
                + "the rows marked + (the new territory) are used, and those marked - are left out."
        );

    public static Note RowsAbsent(PopulationFile file, string which) =>
        new(NoteKind.MissingCells, $"{file.Name} has no rows for {which}: they count as missing.");

    /// <param name="given">The caller's year.</param>
    /// <param name="stated">The one that the table's title, notes or name give.</param>
    public static Note YearAssumed(TableLayout table, int? given, int? stated)
    {
        string opening = Invariant(
            $"{table.Name} has no column of years, so its figures are taken to be of {given ?? stated ?? 0}"
        );
        if (given is not null && (stated ?? given) == given)
            return TableNotes.Assumed(opening + ".");
        if (given is not null)
            return TableNotes.Assumed(Invariant($"{opening}, though it speaks of {stated}."));

        string reason = stated is null ? "for want of a year" : "the year that it speaks of";
        return TableNotes.Assumed($"{opening}, {reason}.", Remedy.ChooseYear);
    }

    public static Note OnlyCommonYears(QuantityGrid one, QuantityGrid other, InclusiveRange common)
    {
        InclusiveRange own = one.Values.Z.Labels;
        InclusiveRange others = other.Values.Z.Labels;
        string leftOut = Labelled("year", own.Union(others).Except(common));
        string message = Invariant(
            $"{one.File.Name} covers {own} and {other.File.Name} {others}: only {common} is used, without {leftOut}."
        );
        return new Note(NoteKind.YearsLeftOut, message);
    }

    public static Note DeathsFromRates(PopulationFile rates) =>
        TableNotes.Assumed(
            $"There are no deaths on file, so they are the rates of {rates.Name} times the exposures, "
                + "and carry the rates' rounding."
        );

    public static Note OtherRelease(PopulationFile first, PopulationFile second) =>
        TableNotes.Assumed(
            $"{second.Name}: {MismatchErrors.Releases(first, second)} Check that they were downloaded together."
        );

    public static Note NamedColumnAbsent(TableColumn column, string heading) =>
        TableNotes.Assumed(
            $"No table has the column {Quoted(heading)}, which was named as the heading of {Vocabulary.Usual(column)}."
        );
}
