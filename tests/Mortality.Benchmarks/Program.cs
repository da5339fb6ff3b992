// dotnet run -c Release --project tests/Mortality.Benchmarks -- [HMD_FOLDER] [--only WORD] [--rounds N] [--loop]
// --rounds times each side so many times in turn, and keeps its best. That steadies the ratios on a shared machine.
// --loop repeats our side alone for a few seconds, for a profiler to watch.
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Mortality.Benchmarks;

string only = ValueOf("--only") ?? "";
int rounds = Math.Max(1, int.Parse(ValueOf("--rounds") ?? "1", provider: null));
bool namesFolder = args.Length > 0 && !args[0].StartsWith("--", StringComparison.Ordinal);
var hmd = new Populations(Path.GetFullPath(namesFolder ? args[0] : Path.Combine("..", "shared", "hmd")));
if (!hmd.ArePresent)
    Console.WriteLine($"{hmd.Folder} lacks USA and SWE with HMD's 1x1 files, so the work on them is left out.\n");

Console.WriteLine(
    $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.ProcessArchitecture}, "
        + $"{Environment.ProcessorCount} cores, 512-bit vectors {(Vector512.IsHardwareAccelerated ? "on" : "off")}\n"
);
Console.WriteLine(ResultTable.Header);

var table = new ResultTable(new Peers(hmd.Folder), rounds);
bool allAgree = true;
foreach (Workload work in Workloads().Where(work => work.Name.Contains(only, StringComparison.OrdinalIgnoreCase)))
{
    if (args.Contains("--loop"))
        ResultTable.Profile(work);
    else
        allAgree &= table.Compare(work);
}

return allAgree ? 0 : 1;

string? ValueOf(string flag) => args.SkipWhile(argument => argument != flag).ElementAtOrDefault(1);

// Work is on one thread unless its name says otherwise.
IEnumerable<Workload> Workloads()
{
    if (!hmd.ArePresent)
        return GeneratedWorkloads.Every();

    return new PipelineWorkloads(hmd)
        .Every()
        .Concat(new ForecastWorkloads(hmd).Every())
        .Concat(new BookWorkloads(hmd).Every())
        .Concat(new GraduationWorkloads(hmd).Every())
        .Concat(GeneratedWorkloads.Every())
        .Concat(ModelWorkloads.Every(() => hmd.Usa()));
}
