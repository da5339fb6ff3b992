namespace Mortality.Data;

/// <summary>The note that follows simulated data into every result.</summary>
internal static class SimulatedNote
{
    public static Note Value { get; } =
        new(NoteKind.SimulatedData, "These data are simulated: they describe no real people.");

    /// <summary>The note, if the title of a file says that its data are simulated.</summary>
    public static IEnumerable<Note> IfStated(string title) =>
        title.Contains("simulated", StringComparison.OrdinalIgnoreCase) ? [Value] : [];
}
