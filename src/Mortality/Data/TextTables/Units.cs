using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>
/// Guards against figures in per cent, per thousand or thousands, which would read as perfectly good numbers.
/// </summary>
internal static partial class Units
{
    private const int FirstOldAge = 80;

    private static readonly TableColumn[] Figures =
    [
        TableColumn.Deaths,
        TableColumn.Exposure,
        TableColumn.Rate,
        TableColumn.DeathProbability,
        TableColumn.Female,
        TableColumn.Male,
        TableColumn.Total,
    ];

    /// <summary>Refuses a heading, or a cell of a row of units, that scales one of the columns that are read.</summary>
    public static void RefuseScaled(
        TableLayout layout,
        Func<int, string> textInColumn,
        long line,
        IEnumerable<int> used
    )
    {
        foreach (int column in used.Where(column => Scale().IsMatch(textInColumn(column))))
        {
            if (Array.Exists(Figures, figure => layout.Header.Matches(figure).Contains(column)))
            {
                throw new DataFileException(
                    layout.Form.Source.Name,
                    line,
                    Invariant(
                        $"{TableLayout.Quoted(textInColumn(column))} says that the figures are scaled, "
                            + $"but plain counts, years and fractions are needed. Convert them, and remove the unit."
                    )
                );
            }
        }
    }

    /// <summary>A title may speak of anything, such as a rate of interest, so it earns only a note.</summary>
    public static IEnumerable<Note> NotesOnTitle(TableLayout layout) =>
        Scale().Match(layout.Title) is { Success: true } unit
            ?
            [
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"The title of {layout.Form.Source.Name} says '{unit.Value}', but its figures are read as they stand."
                    )
                ),
            ]
            : [];

    /// <summary>No real group has more deaths than years lived, short of old age.</summary>
    public static IEnumerable<Note> NotesOnCounts(Shape shape, double[] deaths, double[] exposures)
    {
        int young =
            shape.X.Name == "age" ? Math.Clamp(FirstOldAge - shape.X.Labels.First, 0, shape.Rows) * shape.Columns : 0;
        double excess = 0;
        for (int i = 0; i < young; i++)
            excess += deaths[i] >= 0 && exposures[i] >= 0 ? deaths[i] - exposures[i] : 0;
        return excess > 0
            ?
            [
                new(
                    NoteKind.ImplausibleRates,
                    Invariant(
                        $"The data are implausible: below age {FirstOldAge} there are more deaths than person-years. "
                            + $"Check the units, and that the columns are not swapped."
                    )
                ),
            ]
            : [];
    }

    [GeneratedRegex(
        @"%|‰|\bper ?(cent|mille?|[0-9][0-9,. ]*[0-9])|\b(thousand|million)s?\b|\b1?[,' ]?000'?s\b|[x×] ?1[,. ]?000",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Scale();
}
