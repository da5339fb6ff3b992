namespace Mortality.Graduation;

/// <summary>
/// An open group's rate is that of a much higher age than its first. Smoothed as that first age, it drags its
/// neighbours up: by 27% at 84, for Swedish men of 85 and over. So it stays out of a fit, unless it starts very late.
/// </summary>
internal static class OpenGroupRule
{
    // From here the rates level off, and the lives are too few to drag anything.
    private const int LowestSmoothedAge = 100;

    public static bool KeepsOut(bool isOpen, int lastAge) => isOpen && lastAge < LowestSmoothedAge;

    public static Note NoteOnKeptRate(int age) => NoteOn(age, "keeps its observed rate");

    public static Note NoteOnZeroWeight(int age) =>
        NoteOn(age, Invariant($"has weight 0: the value at {age} is that of the single age"));

    private static Note NoteOn(int age, string fate)
    {
        string message = Invariant(
            $"The open group {age}+ has the rate of a higher age than {age}, so it stays out of the fit and {fate}."
        );
        return new Note(NoteKind.OpenGroupNotSmoothed, message);
    }
}
