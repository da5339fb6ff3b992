namespace Mortality.Benchmarks;

/// <summary>Times a workload and then each of its rivals, and writes a row of Markdown for each.</summary>
internal sealed class ResultTable(Peers peers, int rounds)
{
    public const string Header =
        "| Work | Ours | Allocated | Peer | Its time | Ratio | Target |\n|---|--:|--:|---|--:|--:|--:|";

    public static void Profile(Workload work) =>
        Console.WriteLine(OurCells(work, OurTimer.Profile(work.Prepare())) + " | | | |");

    /// <summary>Returns whether every rival that ran had our answer.</summary>
    public bool Compare(Workload work)
    {
        (Timing ours, PeerResult[] rivals) = BestOfRounds(work);
        if (rivals.Length == 0)
            Console.WriteLine(OurCells(work, ours) + " | | | |");

        bool allAgree = true;
        foreach ((Rival rival, (Timing? theirs, string absence)) in work.Rivals.Zip(rivals))
        {
            bool agrees = theirs is null || !rival.HasAnswer || Agree(ours, theirs, work.Tolerance);
            string comparison = theirs is null ? absence + " |" : Comparison(ours, theirs, agrees);
            Console.WriteLine($"{OurCells(work, ours)} {rival.Name} | {comparison} | {rival.Target:#,0.##} |");
            allAgree &= agrees;
        }

        return allAgree;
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

    private (Timing Ours, PeerResult[] Rivals) BestOfRounds(Workload work)
    {
        Func<double> run = work.Prepare();
        List<Timing> ours = [];
        List<PeerResult>[] theirs = Array.ConvertAll(work.Rivals, _ => new List<PeerResult>());
        for (int round = 0; round < rounds; round++)
        {
            ours.Add(OurTimer.Measure(run));
            foreach ((Rival rival, List<PeerResult> results) in work.Rivals.Zip(theirs))
                results.Add(Time(rival, round));
        }

        Timing best = ours.MinBy(timing => timing.Seconds)!;
        Timing net = best with { Seconds = best.Seconds - SecondsOfOverhead(work) };
        return (net, Array.ConvertAll(theirs, results => results.MinBy(result => result.Timing?.Seconds)!));
    }

    private double SecondsOfOverhead(Workload work)
    {
        if (work.Overhead is null)
            return 0;

        Func<double> overhead = work.Overhead();
        return Enumerable.Range(0, rounds).Min(_ => OurTimer.Measure(overhead).Seconds);
    }

    private PeerResult Time(Rival rival, int round) =>
        rival is OwnRival own
            ? new PeerResult(OurTimer.Measure(own.Work.Prepare()))
            : peers.Run((ScriptRival)rival, round);
}
