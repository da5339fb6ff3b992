namespace Mortality.Data;

/// <summary>
/// The years in which a population's total exposure jumps. HMD's deaths and exposures mark a change of territory in no
/// other way.
/// </summary>
/// <remarks>They are found once, on all the ages: the old ages alone often move as much.</remarks>
internal sealed class ExposureJumps
{
    private const double LargestOrdinaryMove = 0.04;

    private readonly int[] _years;

    private ExposureJumps(int[] years) => _years = years;

    public static ExposureJumps None { get; } = new([]);

    public static ExposureJumps In(Surface exposures)
    {
        InclusiveRange years = exposures.Z.Labels;
        return new ExposureJumps([.. years.Skip(1).Where(year => JumpsAt(exposures, column: year - years.First))]);
    }

    /// <summary>A note on the jumps between two of the given years, if there are any.</summary>
    public IEnumerable<Note> NotesWithin(InclusiveRange years)
    {
        int[] within = Array.FindAll(_years, year => year > years.First && year <= years.Last);
        if (within.Length == 0)
            return [];

        string message =
            $"The total exposure moves by more than {Percent(LargestOrdinaryMove)} in {Labelled("year", within)}. "
            + "In a country that is a change of territory or of coverage, or a war: "
            + "the years before and after may not be of the same population.";
        return [new Note(NoteKind.TerritorialChange, message)];
    }

    /// <summary>Compares a year with the one before, at the ages that are on record in both.</summary>
    private static bool JumpsAt(Surface exposures, int column)
    {
        double[] cells = exposures.Cells;
        int columns = exposures.Z.Count;
        double before = 0;
        double after = 0;
        for (int cell = column; cell < cells.Length; cell += columns)
        {
            if (double.IsNaN(cells[cell - 1] + cells[cell]))
                continue;

            before += cells[cell - 1];
            after += cells[cell];
        }

        bool areBothExposed = before > 0 && after > 0;
        return areBothExposed && Math.Abs(after / before - 1) > LargestOrdinaryMove;
    }
}
