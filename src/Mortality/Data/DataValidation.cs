namespace Mortality.Data;

/// <summary>The cells of some data that have no positive death rate.</summary>
public sealed class DataValidation
{
    private readonly int _cellsChecked;

    internal DataValidation(MortalityData data)
    {
        double[] rates = data.Rates.Cells;
        List<int> flagged = data.Shape.Where(cell => double.IsNaN(rates[cell]) || rates[cell] <= 0);

        _cellsChecked = rates.Length;
        Source = data.SubjectAndSource;
        Cells = [.. flagged.Select(cell => Flag(data, cell))];
        Notes = [.. data.Notes, .. NoteForEachProblem(data, flagged)];
    }

    /// <summary>The flagged cells, by age and then by year.</summary>
    public IReadOnlyList<FlaggedCell> Cells { get; }

    /// <summary>The data's own notes, and one for each kind of problem.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal string Source { get; }

    /// <summary>How many cells are flagged.</summary>
    public override string ToString() =>
        Summary(Invariant($"{Cells.Count:N0} of {Counted(_cellsChecked, "cell")} have no positive rate"), Notes);

    private static FlaggedCell Flag(MortalityData data, int cell)
    {
        int age = data.Shape.XAt(cell);
        int year = data.Shape.ZAt(cell)!.Value;
        return new FlaggedCell(age, year, ProblemAt(data, cell));
    }

    private static IEnumerable<Note> NoteForEachProblem(MortalityData data, List<int> flagged)
    {
        var cellsByProblem = flagged.GroupBy(cell => ProblemAt(data, cell)).OrderBy(cells => cells.Key);
        return cellsByProblem.Select(cells => DataNotes.FlaggedCells(cells.Key, data.Shape, [.. cells]));
    }

    private static CellProblem ProblemAt(MortalityData data, int cell)
    {
        if (data.Exposures.Cells[cell] == 0)
            return CellProblem.NoExposure;
        return data.IsObserved(cell) ? CellProblem.NoDeaths : CellProblem.Missing;
    }
}
