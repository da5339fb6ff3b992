namespace Mortality.Data;

/// <summary>The errors of making <see cref="Observations"/>.</summary>
internal static class ObservationsErrors
{
    public static ArgumentException BadWeight(ReadOnlySpan<double> weights, int cell, Shape shape)
    {
        string message = Invariant(
            $"weights must be finite and at least 0, but at {shape.Describe(cell)} there is {weights[cell]}."
        );
        return new ArgumentException(message, nameof(weights));
    }

    public static ArgumentException WeightedValueNotFinite(ReadOnlySpan<double> values, int cell, Shape shape)
    {
        string message = Invariant(
            $"The value at {shape.Describe(cell)} is {values[cell]}: give it a weight of 0 to treat it as missing."
        );
        return new ArgumentException(message, nameof(values));
    }

    public static DataFileException TooManyAxes(TableLayout layout, TableColumn[] axes)
    {
        string names = string.Join(", ", axes.Select(Vocabulary.Usual));
        string problem =
            $"the table has the axes {names}, but two are the most. Sum over one of them, or remove its column.";
        return layout.Error(problem);
    }

    public static DataFileException ValueWithoutWeight(TableReader table, int weightColumn) =>
        table.Error(
            $"{table.Describe(weightColumn)}, but every value needs a weight. Use 0 to leave the value out.",
            weightColumn
        );

    public static DataFileException OtherKindInFile(string path, string neededColumns, Observations found)
    {
        string problem = Invariant(
            $"the columns {neededColumns} are needed, but this holds {found.Totals} over {found.Shape}. "
                + $"Load it as {found.GetType().Name}."
        );
        return new DataFileException(Path.GetFileName(path), line: null, problem);
    }
}
