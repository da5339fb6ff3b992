using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads a portfolio's deaths and exposures, or any values with weights, along one axis or two.</summary>
internal static class ObservationsFile
{
    private static readonly TableKind Kind = new(
        "age, deaths and exposure (and perhaps duration or year), or x and y (and perhaps z and weight)",
        header =>
            header.HasAny(Age, X, Duration, Year) && ((header.Has(Deaths) && header.Has(Exposure)) || header.Has(Value))
    );

    public static Observations Read(TextSource source, TableOptions? options)
    {
        var layout = TableLayout.Find(source, Kind, options);
        bool areCounts = layout.Header.Has(Deaths) && layout.Header.Has(Exposure);
        TableColumn[] axes = AxesOf(layout);
        (int x, int z) = (TableReader.Find(layout, axes[0]), TableReader.Find(layout, axes.AsSpan(1)));

        using var table = new TableReader(layout, x);
        (int amount, int basis) = areCounts
            ? (table.Use(Deaths), table.Use(Exposure))
            : (table.Use(Value), table.Use(Weight));
        var rows = new LabelledRows(source.Name, ColumnNames.Usual(axes[0]), z < 0 ? null : ColumnNames.Usual(axes[1]));
        var sexes = new SexFilter(table, amount);
        while (table.Next())
        {
            if (!sexes.KeepsRow())
                continue;
            double value = areCounts ? table.Amount(amount, "deaths") : table.Number(amount);
            double weight = basis < 0 ? 1 : table.Amount(basis, areCounts ? "exposure" : "a weight");
            if (!areCounts && double.IsNaN(weight) && !double.IsNaN(value))
            {
                throw table.Error(
                    Invariant($"{table.Describe(basis)}, but every value needs a weight. Use 0 to leave the value out.")
                );
            }

            rows.Add(
                table.Line,
                table.Label(x).Value,
                z < 0 ? 0 : table.Label(z).Value,
                value,
                !areCounts && double.IsNaN(value) ? 0 : weight
            );
        }

        return rows.Count == 0
            ? throw new DataFileException(source.Name, layout.Line, sexes.NoRows)
            : Assemble(table, sexes, rows, areCounts);
    }

    private static TableColumn[] AxesOf(TableLayout layout)
    {
        // R's row numbers come back as a column X, so that name gives way to age.
        TableColumn[] axes =
        [
            .. new[] { layout.Header.Has(Age) ? Age : X, Duration, Year, Z }.Where(layout.Header.Has),
        ];
        return axes.Length <= 2
            ? axes
            : throw new DataFileException(
                layout.Form.Source.Name,
                layout.Line,
                Invariant(
                    $"the table has the axes {string.Join(", ", axes.Select(ColumnNames.Usual))}, but two are the most. "
                        + $"Sum over one of them, or remove its column."
                )
            );
    }

    private static Observations Assemble(TableReader table, SexFilter sexes, LabelledRows rows, bool areCounts)
    {
        (double[] amounts, double[] bases, int[] lines) = rows.ToGrid();
        rows.RefuseGroups(lines);

        // A second axis with one label, such as the year of the study, is no axis.
        Shape shape = rows.Shape.Columns == 1 ? new(rows.Shape.X) : rows.Shape;
        List<Note> notes =
        [
            .. SimulatedNote.IfStated(table.Layout.Title),
            .. table.Notes,
            .. sexes.Notes,
            .. areCounts ? Units.NotesOnCounts(shape, amounts, bases) : [],
        ];
        if (
            !areCounts
            && !table.Layout.Header.Has(Weight)
            && table.Layout.Header.Names.Count(heading => heading.Length > 0) > rows.Shape.Axes.Count + 1
        )
        {
            notes.Add(
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"{table.Name} has no column known as the weight, so every value weighs 1. "
                            + $"If it has one, name it in TableOptions.Columns."
                    )
                )
            );
        }

        List<int> absent = shape.Where(i => lines[i] == 0);
        if (absent.Count > 0)
        {
            notes.Add(
                new(
                    NoteKind.MissingCells,
                    Invariant(
                        $"{table.Name} has no row for {shape.Describe(absent)}: "
                            + $"they count as cells without {(areCounts ? "exposure" : "weight")}."
                    )
                )
            );
        }

        foreach (int i in absent)
            (amounts[i], bases[i]) = (areCounts ? 0 : double.NaN, 0);

        string name = Path.GetFileNameWithoutExtension(table.Name);
        return areCounts
            ? Observations.OfCounts(shape, amounts, bases, name, table.Name, notes)
            : Observations.OfValues(shape, amounts, bases, name, table.Name, notes);
    }
}
