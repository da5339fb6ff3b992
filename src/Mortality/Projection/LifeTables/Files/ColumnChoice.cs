using Mortality.Data;
using static Mortality.Data.TableColumn;

namespace Mortality.Projection;

/// <summary>Settles which column makes a life table and what it means, checks its figures, and says so.</summary>
internal static class ColumnChoice
{
    // From this age on, a missing observed rate means that nobody was left.
    private const int FirstTopAge = 80;

    public static LifeColumn Make(TableLayout layout, LifeTableCells cells, List<Note> notes)
    {
        List<LifeColumn> usable = cells.Columns.FindAll(column => !IsCommutation(layout, column));
        if (usable.Count == 0)
            throw LifeTableFileErrors.OnlyCommutation(layout, cells.Columns[0]);

        LifeColumn column = usable.Find(each => !each.IsEmpty || each.Fault is not null) ?? usable[0];
        if (column.Fault is not null)
            throw column.Fault;

        List<LifeColumn> others = usable.FindAll(other => other != column && other.Fault is null && !other.IsEmpty);
        column = InPlainUnits(layout, column, cells.UnitOfRows, notes);
        string? reason = null;
        if (column.Kind is null)
            (column, reason) = VagueColumn.Interpret(layout, column, cells.Footnotes);

        column = WithoutEmptyEnds(layout, column, isObserved: cells.Period is not null, notes);
        CheckFigures(layout, column);
        if (reason is not null)
            notes.Add(LifeTableFileNotes.ColumnInterpreted(layout, column, reason));
        else if (!LifeTableHeader.IsSettled(layout))
            notes.AddRange(NotesOnExactName(layout, column, others));
        return column;
    }

    /// <summary>
    /// Beside Nx, an Mx that never rises is the commutation column. A demographer's Mx, Dx / Nx, rises.
    /// </summary>
    private static bool IsCommutation(TableLayout layout, LifeColumn column) =>
        layout.Header[column.Place].Name == "mx"
        && HeaderContext.HasCommutation(layout.Header.Headings)
        && !LifeTableHeader.IsSettled(layout)
        && column.NeverRises;

    private static LifeColumn InPlainUnits(TableLayout layout, LifeColumn column, UnitMention? ofRows, List<Note> notes)
    {
        if (!column.DependsOnUnit)
            return column;

        TableUnit unit = ColumnUnits.Settle(layout, column.Place, column.Kind ?? Rate, ofRows);
        if (unit != TableUnit.Plain)
            notes.Add(ColumnNotes.UnitConverted(layout, column.Place, unit));
        return column.ConvertedFrom(unit);
    }

    /// <param name="isObserved">Whether these are the rates of a year, whose top ages may have had no deaths.</param>
    private static LifeColumn WithoutEmptyEnds(TableLayout layout, LifeColumn column, bool isObserved, List<Note> notes)
    {
        double[] values = column.Values;
        int first = Array.FindIndex(values, value =>
            column.Kind == Survivors ? value is not (0 or double.NaN) : !double.IsNaN(value)
        );
        if (first < 0)
            throw LifeTableFileErrors.NoFigures(layout, column);
        if (first > 0)
            notes.Add(LifeTableFileNotes.StartsLater(layout, column.Ages.First + first));

        int last = Array.FindLastIndex(values, value => !double.IsNaN(value));
        if (column.Kind == Rate && isObserved)
            last = Math.Max(first, LastPositiveRate(column, first));

        bool hasEnded = column.Kind != Rate && values[last] == (column.Kind == Survivors ? 0 : 1);
        if (last < values.Length - 1 && !hasEnded)
            notes.Add(LifeTableFileNotes.EndsEarlier(layout, column, column.Ages.First + last));
        return column.Slice(first, last);
    }

    /// <summary>Without exposures the top ages cannot be pooled, so they are left out from the first gap.</summary>
    private static int LastPositiveRate(LifeColumn rates, int first)
    {
        int startOfTop = Math.Clamp(FirstTopAge - rates.Ages.First, first, rates.Values.Length - 1);
        int gap = Array.FindIndex(rates.Values, startOfTop, double.IsNaN);
        int end = gap < 0 || rates.Lines[gap] == 0 ? rates.Values.Length - 1 : gap;
        return Array.FindLastIndex(rates.Values, end, rate => rate is not (0 or double.NaN));
    }

    private static void CheckFigures(TableLayout layout, LifeColumn column)
    {
        Func<double[], int, string?> problemAt = column.Kind switch
        {
            Rate => SuppliedValues.RateProblem,
            Survivors => SuppliedValues.SurvivorsProblem,
            _ => SuppliedValues.ProbabilityProblem,
        };
        for (int i = 0; i < column.Values.Length; i++)
        {
            if (column.Lines[i] == 0)
                throw LifeTableFileErrors.AbsentAge(layout, column, i);
            if (problemAt(column.Values, i) is string problem)
                throw LifeTableFileErrors.ImpossibleFigure(layout, column, i, problem);
        }
    }

    private static List<Note> NotesOnExactName(TableLayout layout, LifeColumn column, List<LifeColumn> others)
    {
        Heading heading = layout.Header[column.Place];
        bool mayBeYearsLived = heading is { Name: "lx", IsCapital: true };
        bool isPlain = heading.IsDirect && !heading.HasUnreadRemark && !mayBeYearsLived;
        bool isOnlyReading = isPlain && LifeTableHeader.AllCandidates(layout.Header).Count == 1;
        if (isOnlyReading)
            return [];

        List<ColumnAgreement> checks = others.ConvertAll(other =>
            ColumnAgreement.Of(column, InStatedUnits(layout, other))
        );
        if (checks.Find(check => check.IsFarOff) is ColumnAgreement conflict)
            throw LifeTableFileErrors.ColumnsConflict(layout, column, conflict);

        List<ColumnAgreement> agreeing = checks.FindAll(check => check.Agrees);
        IEnumerable<ColumnAgreement> differing = checks.Where(check => check.AgesApart.Count > 0);
        return
        [
            LifeTableFileNotes.ColumnChosen(layout, column, agreeing, mayBeYearsLived),
            .. differing.Select(check => LifeTableFileNotes.ColumnsDisagree(layout, column, check)),
        ];
    }

    /// <summary>A column that only serves as a check is taken in the unit that its heading names.</summary>
    private static LifeColumn InStatedUnits(TableLayout layout, LifeColumn column)
    {
        if (column.Kind == Survivors)
            return column;

        TableUnit? named = layout.Options.Unit == TableUnit.Plain ? null : layout.Header[column.Place].Unit?.OfRates;
        return column.ConvertedFrom(named ?? ColumnUnits.StatedFor(layout, Rate));
    }
}
