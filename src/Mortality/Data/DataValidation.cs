namespace Mortality.Data;

/// <summary>Why a cell has no positive death rate.</summary>
public enum CellProblem
{
    /// <summary>The deaths or the exposure are not known.</summary>
    Missing = 0,

    /// <summary>Nobody was exposed, so there is no rate.</summary>
    NoExposure = 1,

    /// <summary>There is exposure, and the rate is 0.</summary>
    NoDeaths = 2,
}

/// <summary>One cell without a positive death rate.</summary>
public sealed record FlaggedCell
{
    internal FlaggedCell(int age, int year, CellProblem problem) => (Age, Year, Problem) = (age, year, problem);

    /// <summary>The age.</summary>
    public int Age { get; }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>What the cell lacks.</summary>
    public CellProblem Problem { get; }
}

/// <summary>The cells of some data that have no positive death rate.</summary>
public sealed class DataValidation
{
    private readonly int _cells;

    internal DataValidation(MortalityData data)
    {
        Shape shape = data.Shape;
        List<int> flagged = shape.Where(i => !(data.Rates.Cells[i] > 0));
        _cells = shape.Count;
        Cells = [.. flagged.Select(i => new FlaggedCell(shape.XAt(i), shape.ZAt(i)!.Value, ProblemAt(i)))];
        Notes =
        [
            .. data.Notes,
            .. flagged
                .GroupBy(ProblemAt)
                .OrderBy(group => group.Key)
                .Select(group =>
                    group.Key switch
                    {
                        CellProblem.Missing => new Note(
                            NoteKind.MissingCells,
                            Invariant($"Missing: {shape.Describe([.. group])}.")
                        ),
                        CellProblem.NoExposure => new Note(
                            NoteKind.MissingCells,
                            Invariant($"No exposure, and so no rate: {shape.Describe([.. group])}.")
                        ),
                        _ => new Note(NoteKind.ZeroDeaths, Invariant($"No deaths: {shape.Describe([.. group])}.")),
                    }
                ),
        ];

        CellProblem ProblemAt(int i) =>
            data.Exposures.Cells[i] == 0 ? CellProblem.NoExposure
            : data.IsObserved(i) ? CellProblem.NoDeaths
            : CellProblem.Missing;
    }

    /// <summary>The flagged cells, by age and then by year.</summary>
    public IReadOnlyList<FlaggedCell> Cells { get; }

    /// <summary>The data's own notes, and one for each kind of problem.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>How many cells are flagged.</summary>
    public override string ToString() =>
        Summary(Invariant($"{Cells.Count:N0} of {Counted(_cells, "cell")} have no positive rate"), Notes);
}
