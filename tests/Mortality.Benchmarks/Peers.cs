using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Mortality.Benchmarks;

/// <summary>
/// Runs the scripts under peers/, each of which times one task and prints its seconds and its answer.
/// </summary>
internal sealed class Peers(string hmd)
{
    private readonly Dictionary<string, (Timing? Timing, string Absence)> _done = [];

    // The first Python on the path need not be the one that has the system's packages.
    private readonly Lazy<string?> _python = new(() =>
        new[] { Environment.GetEnvironmentVariable("PYTHON"), "python3", "/usr/bin/python3", "python" }.FirstOrDefault(
            python => python is not null && Execute(python, "-c", "import scipy, pandas").Code == 0
        )
    );

    public static (int Code, string Output, string Errors) Execute(string program, params string[] arguments)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, errors.Result);
        }
        catch (Win32Exception)
        {
            return (-1, "", program + " is not installed");
        }
    }

    public Timing? Run(ScriptRival rival, out string absence)
    {
        string key = rival.Script + " " + rival.Task;
        (Timing? timing, absence) = _done.TryGetValue(key, out var known) ? known : _done[key] = Measure(rival);
        return timing;
    }

    private (Timing?, string) Measure(ScriptRival rival)
    {
        string? program = rival.Script.EndsWith(".py", StringComparison.Ordinal) ? _python.Value : "Rscript";
        if (program is null)
            return (null, "not run: no Python has SciPy and pandas");
        (int code, string output, string errors) = Execute(
            program,
            Path.Combine(AppContext.BaseDirectory, "peers", rival.Script),
            rival.Task,
            rival.Input ?? hmd
        );
        return
            code == 0
            && output.Trim().Split('\n')[^1].Split(' ', StringSplitOptions.RemoveEmptyEntries)
                is [var seconds, var answer]
            ? (
                new(
                    double.Parse(seconds, CultureInfo.InvariantCulture),
                    double.Parse(answer, CultureInfo.InvariantCulture)
                ),
                ""
            )
            : (null, "not run: " + errors.Trim().Split('\n')[^1]);
    }
}
