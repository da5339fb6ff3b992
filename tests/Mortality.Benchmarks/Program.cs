// dotnet run -c Release --project tests/Mortality.Benchmarks -- [HMD_FOLDER] [--only WORD] [--loop]
// --loop repeats our side alone for a few seconds, for a profiler to watch.
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Mortality.Benchmarks;

string only = Array.IndexOf(args, "--only") is >= 0 and int at && at + 1 < args.Length ? args[at + 1] : "";
string hmd = Path.GetFullPath(
    args is [var first, ..] && !first.StartsWith("--", StringComparison.Ordinal)
        ? first
        : Path.Combine("..", "shared", "hmd")
);
bool hasHmd = Directory.Exists(Path.Combine(hmd, "USA")) && Directory.Exists(Path.Combine(hmd, "SWE"));
if (!hasHmd)
    Console.WriteLine($"{hmd} lacks the folders USA and SWE with HMD's 1x1 files, so the work on them is left out.\n");

Console.WriteLine(
    $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, "
        + $"512-bit vectors {(Vector512.IsHardwareAccelerated ? "on" : "off")}\n"
);
Console.WriteLine("| Work | Ours | Allocated | Peer | Its time | Ratio | Target |\n|---|--:|--:|---|--:|--:|--:|");
var peers = new Peers(hmd);
bool allAgree = true;
foreach (
    Workload work in Workloads
        .Every(hasHmd ? hmd : null)
        .Where(work => work.Name.Contains(only, StringComparison.OrdinalIgnoreCase))
)
{
    bool isLoop = args.Contains("--loop");
    Func<double> run = work.Prepare();
    Timing ours = isLoop ? OurTimer.Profile(run) : OurTimer.Measure(run);
    string start = $"| {work.Name} | {Duration(ours.Seconds)} | {ours.Bytes / 1e6:N1} MB |";
    if (work.Rivals.Length == 0 || isLoop)
        Console.WriteLine(start + " | | | |");
    foreach (Rival rival in isLoop ? [] : work.Rivals)
    {
        Timing? theirs = peers.Run(rival, out string absence);
        bool agrees =
            theirs is null || Math.Abs(theirs.Answer - ours.Answer) <= work.Tolerance * Math.Abs(theirs.Answer);
        allAgree &= agrees;
        Console.WriteLine(
            theirs is null ? $"{start} {rival.Name} | {absence} | | {rival.Target:N0} |"
            : agrees
                ? $"{start} {rival.Name} | {Duration(theirs.Seconds)} | {theirs.Seconds / ours.Seconds:N1} | {rival.Target:N0} |"
            : $"{start} {rival.Name} | the answers differ: {ours.Answer} and {theirs.Answer} | | {rival.Target:N0} |"
        );
    }
}

return allAgree ? 0 : 1;

static string Duration(double seconds) =>
    seconds >= 1 ? $"{seconds:F2} s" : $"{double.Parse($"{seconds * 1e3:G3}", null)} ms";
