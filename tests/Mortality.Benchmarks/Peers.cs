using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Mortality.Benchmarks;

/// <param name="Absence">Why there is no timing.</param>
internal sealed record PeerResult(Timing? Timing, string Absence = "");

/// <summary>
/// Runs the scripts under peers/, each of which times one task and prints its seconds and its answer.
/// </summary>
internal sealed class Peers(string hmd)
{
    private readonly Dictionary<(string Script, string Task, int Round), PeerResult> _done = [];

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

    /// <summary>A task that several rows share is run once in each round.</summary>
    public PeerResult Run(ScriptRival rival, int round)
    {
        (string, string, int) key = (rival.Script, rival.Task, round);
        if (!_done.ContainsKey(key))
            _done[key] = Measure(rival);
        return _done[key];
    }

    private PeerResult Measure(ScriptRival rival)
    {
        string? program = rival.Script.EndsWith(".py", StringComparison.Ordinal) ? _python.Value : "Rscript";
        if (program is null)
            return new PeerResult(Timing: null, "not run: no Python has SciPy and pandas");

        string script = Path.Combine(AppContext.BaseDirectory, "peers", rival.Script);
        (int code, string output, string errors) = Execute(program, script, rival.Task, rival.Input ?? hmd);
        string[] words = LastLineOf(output).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (code != 0 || words is not [string seconds, string answer])
            return new PeerResult(Timing: null, "not run: " + LastLineOf(errors));

        return new PeerResult(new Timing(NumberIn(seconds), NumberIn(answer)));

        static string LastLineOf(string text) => text.Trim().Split('\n')[^1];
        static double NumberIn(string word) => double.Parse(word, CultureInfo.InvariantCulture);
    }
}
