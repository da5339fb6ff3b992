namespace Mortality.Data;

/// <summary>One quantity of one population and sex, by age and year, with the line that each cell came from.</summary>
internal sealed record QuantityGrid(
    PopulationFile File,
    Quantity Quantity,
    Surface Values,
    int[] Lines,
    bool IsOpen,
    bool StatesSex
)
{
    /// <summary>Both sexes together.</summary>
    public static QuantityGrid Sum(QuantityGrid one, QuantityGrid other) =>
        Shape.Of(one.Values) == Shape.Of(other.Values) && one.Quantity != Quantity.Rates
            ? one with
            {
                Values = one.Values.With([
                    .. one.Values.Cells.Zip(other.Values.Cells, (first, second) => first + second),
                ]),
            }
            : throw new DataFileException(
                one.File.Name,
                null,
                one.Quantity == Quantity.Rates
                    ? "it has rates for each sex but none for both, and rates cannot be added. "
                        + "Ask for one sex, or add the deaths."
                    : Invariant(
                        $"one sex covers {Shape.Of(one.Values)} and the other {Shape.Of(other.Values)}, so they cannot "
                            + $"be added. Ask for one sex."
                    )
            );

    /// <summary>Checks that the rows of one sex make a whole grid.</summary>
    public static QuantityGrid[] From(PopulationFile file, LabelledRows rows, OpenGroupMark openAge, List<Note> notes)
    {
        Shape shape = rows.Shape;
        if (shape.Columns > MortalityData.MostYears)
        {
            throw new DataFileException(
                file.Name,
                null,
                Invariant(
                    $"its years span {shape.Z!.Labels}, more than the limit of {MortalityData.MostYears:N0}. "
                        + $"Check them for a mistyped one."
                )
            );
        }

        openAge.RequireLast(shape.X, file.Name);
        (double[] first, double[] second, int[] lines) = rows.ToGrid();
        rows.RefuseGroups(lines);
        if (lines.AsSpan().Contains(0))
            notes.Add(AbsentYears(file, shape, lines));

        if (
            file.Layout == PopulationLayout.YearsAcross
            && !file.Table.Header.Has(TableColumn.Age)
            && shape.X.Labels.First == 1
        )
        {
            notes.Add(
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"The first column of {file.Name} is read as the ages {shape.X.Labels}. "
                            + $"If it only numbers the rows, as R does, put the ages there."
                    )
                )
            );
        }

        bool statesSex =
            file.Table.Header.Has(TableColumn.Sex)
            || file.Layout == PopulationLayout.BySex
            || file.NamedSex is not null;
        return
        [
            .. file.Quantities.Select(
                (quantity, i) =>
                    new QuantityGrid(
                        file,
                        quantity,
                        shape.ToSurface(i == 0 ? first : second),
                        lines,
                        openAge.IsSet,
                        statesSex
                    )
            ),
        ];
    }

    // A table of one's own may lack whole years. Any other absent row is a fault.
    private static Note AbsentYears(PopulationFile file, Shape shape, int[] lines)
    {
        int years = shape.Columns;
        List<int> absent = shape.Where(i => lines[i] == 0);
        HashSet<int> whole =
        [
            .. absent
                .CountBy(i => i % years)
                .Where(year => year.Value == shape.Rows && !file.Title.IsHmd)
                .Select(year => year.Key),
        ];
        if (
            absent.Where(i => !whole.Contains(i % years)).OrderBy(i => i % years).FirstOrDefault(-1)
            is >= 0
                and int cell
        )
        {
            int before =
                cell >= years ? lines[cell - years]
                : cell > 0 ? lines[^(years - cell + 1)]
                : 0;
            throw new DataFileException(
                file.Name,
                before > 0 ? before : null,
                Invariant(
                    $"there is no row for {shape.Describe(cell)}{(before > 0 ? " after this one" : "")}. "
                        + $"If the file was cut off, download it again; otherwise add the row, with empty cells if need be."
                )
            );
        }

        return new(
            NoteKind.MissingCells,
            Invariant(
                $"{file.Name} has no rows for {Labelled("year", whole.Select(year => shape.Z!.Labels.First + year))}: "
                    + $"they count as missing."
            )
        );
    }
}
