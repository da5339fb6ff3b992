namespace Mortality.Benchmarks;

/// <summary>Times a workload and then each of its rivals, and writes a row of Markdown for each.</summary>
internal sealed class ResultTable(Peers peers)
{
    public const string Header =
        "| Work | Ours | Allocated | Peer | Its time | Ratio | Target |\n|---|--:|--:|---|--:|--:|--:|";

    public static void Profile(Workload work) =>
        Console.WriteLine(OurCells(work, OurTimer.Profile(work.Prepare())) + " | | | |");

    /// <summary>Returns whether every rival that ran had our answer.</summary>
    public bool Compare(Workload work)
    {
        Timing ours = TimeOurs(work);
        if (work.Rivals.Length == 0)
            Console.WriteLine(OurCells(work, ours) + " | | | |");

        bool allAgree = true;
        foreach (Rival rival in work.Rivals)
        {
            Timing? theirs = Time(rival, out string absence);
            bool agrees = theirs is null || !rival.HasAnswer || Agree(ours, theirs, work.Tolerance);
            string comparison = theirs is null ? absence + " |" : Comparison(ours, theirs, agrees);
            Console.WriteLine($"{OurCells(work, ours)} {rival.Name} | {comparison} | {rival.Target:#,0.##} |");
            allAgree &= agrees;
        }

        return allAgree;
    }

    private static Timing TimeOurs(Workload work)
    {
        Timing whole = OurTimer.Measure(work.Prepare());
        if (work.Overhead is null)
            return whole;
        return whole with { Seconds = whole.Seconds - OurTimer.Measure(work.Overhead()).Seconds };
    }

    private static bool Agree(Timing ours, Timing theirs, double tolerance) =>
        Math.Abs(theirs.Answer - ours.Answer) <= tolerance * Math.Abs(theirs.Answer);

    private static string OurCells(Workload work, Timing ours) =>
        $"| {work.Name} | {Duration(ours.Seconds)} | {ours.Bytes / 1e6:N1} MB |";

    private static string Comparison(Timing ours, Timing theirs, bool agrees)
    {
        if (!agrees)
            return $"the answers differ: {ours.Answer} and {theirs.Answer} |";

        double ratio = theirs.Seconds / ours.Seconds;
        return $"{Duration(theirs.Seconds)} | {ratio.ToString(ratio < 2 ? "N2" : "N1", provider: null)}";
    }

    private static string Duration(double seconds) =>
        seconds >= 1 ? $"{seconds:F2} s" : $"{double.Parse($"{seconds * 1e3:G3}", provider: null)} ms";

    private Timing? Time(Rival rival, out string absence)
    {
        absence = "";
        return rival is OwnRival own
            ? OurTimer.Measure(own.Work.Prepare())
            : peers.Run((ScriptRival)rival, out absence);
    }
}
