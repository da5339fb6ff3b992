using Spectre.Console;

namespace Mortality.Samples;

/// <summary>Where answers go: results to standard output, and notes, errors and progress to standard error.</summary>
/// <param name="IsOutputWatched">Whether a person reads the results, who gets aligned columns in place of CSV.</param>
/// <param name="AreErrorsWatched">Whether a person is there to see a progress bar.</param>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Errors,
    bool IsOutputWatched = false,
    bool AreErrorsWatched = false
)
{
    public void Write(Sheet sheet)
    {
        if (IsOutputWatched)
            sheet.WriteText(Output);
        else
            sheet.WriteCsv(Output);

        // On one screen, the notes must follow the results.
        Output.Flush();
    }

    public void WriteMessage(string label, string message) => WriteLine($"{label}: {message}");

    /// <summary>The line may quote a user's text, so nothing in it is left for the terminal to obey.</summary>
    public void WriteLine(string line) =>
        Errors.WriteLine(string.Concat(line.Select(letter => char.IsControl(letter) ? '?' : letter)));

    /// <summary>Does some long work, with a progress bar if anybody is watching.</summary>
    public T WithProgress<T>(string label, Func<IProgress<double>?, T> work)
    {
        if (!AreErrorsWatched)
            return work(null);

        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Errors),
            Interactive = InteractionSupport.Yes,
        };
        Progress display = AnsiConsole.Create(settings).Progress().AutoClear(enabled: true);
        return display.Start(context => work(new ProgressBar(context.AddTask(label, maxValue: 1))));
    }

    private sealed class ProgressBar(ProgressTask task) : IProgress<double>
    {
        public void Report(double value) => task.Value = value;
    }
}
