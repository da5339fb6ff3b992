using System.Diagnostics;
using Mortality.Samples;

namespace Mortality.Tests;

/// <summary>What one run of the samples console gave.</summary>
internal sealed record ConsoleRun(int Code, string Output, string Errors)
{
    /// <summary>Runs a verb on a path, with flags that are parted by spaces.</summary>
    public static ConsoleRun Of(string verb, string path, string flags = "") => Of(Arguments(verb, path, flags));

    public static ConsoleRun Of(string[] arguments)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        int code = Cli.Run(arguments, new Terminal(output, errors));
        return new ConsoleRun(code, output.ToString(), errors.ToString());
    }

    /// <summary>A name after @ is of a file in data/, and one after ~ of a file in the folder.</summary>
    public static ConsoleRun In(TempFolder folder, string command)
    {
        return Of(Array.ConvertAll(command.Split(' '), Resolved));

        string Resolved(string word) =>
            word[0] switch
            {
                '@' => Places.Data(word[1..]),
                '~' => folder[word[1..]],
                _ => word,
            };
    }

    /// <summary>Runs it in a process of its own, whose heap may take only so many megabytes.</summary>
    public static async Task<ConsoleRun> WithHeapOf(int megabytes, string verb, string path, string flags)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Cli).Assembly.Location, .. Arguments(verb, path, flags)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = Text($"0x{(long)megabytes << 20:X}") },
        };

        using Process process = Process.Start(start)!;
        string[] texts = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        return new ConsoleRun(process.ExitCode, texts[0], texts[1]);
    }

    private static string[] Arguments(string verb, string path, string flags) =>
        [verb, path, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
}
