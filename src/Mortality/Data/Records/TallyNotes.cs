namespace Mortality.Data;

/// <summary>The notes on a tally of records.</summary>
internal static class TallyNotes
{
    public static Note RecordsLeftOut(long leftOut, long records, string firstFault)
    {
        string message = Invariant(
            $"Left out as faulty: {leftOut:N0} of {Counted(records, "record")}. The first: {firstFault}"
        );
        return new Note(NoteKind.RecordsLeftOut, message);
    }

    public static Note ExposedBeyond(int age)
    {
        string message = Invariant(
            $"Some lives are exposed beyond age {age}. "
                + $"If a far date stands for no exit yet, end the study with TallyOptions.To."
        );
        return new Note(NoteKind.ImplausibleRates, message);
    }
}
