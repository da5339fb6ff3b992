namespace Mortality.Data;

/// <summary>What had to be assumed about a file of <see cref="Observations"/>.</summary>
internal static class ObservationsNotes
{
    public static Note EveryValueWeighsOne(string fileName)
    {
        string finding = $"{fileName} has no column known as the weight, so every value weighs 1.";
        return new Note(NoteKind.InputAssumed, new Diagnosis(finding, Remedy.NameColumn));
    }

    public static Note RowsAbsent(string fileName, string cells, bool areCounts)
    {
        string lacking = areCounts ? "exposure" : "weight";
        return new Note(
            NoteKind.MissingCells,
            $"{fileName} has no row for {cells}: they count as cells without {lacking}."
        );
    }

    public static Note OpenDuration(string fileName, int duration) =>
        new(
            NoteKind.InputAssumed,
            Invariant($"In {fileName}, the open group {duration}+ is taken as duration {duration}.")
        );
}
