using Spectre.Console;

namespace Mortality.Samples;

/// <summary>Results go to standard output, as CSV unless a person is watching. Notes and progress go to standard error.</summary>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Errors,
    bool IsOutputWatched = false,
    bool AreErrorsWatched = false
)
{
    public void Write(Sheet sheet, IEnumerable<Note> notes)
    {
        if (IsOutputWatched)
            sheet.WriteText(Output);
        else
            sheet.WriteCsv(Output);
        Output.Flush();
        Write(notes);
    }

    public void Write(IEnumerable<Note> notes)
    {
        foreach (Note note in notes)
            Errors.WriteLine("note: " + Cli.InConsoleTerms(note.Message));
    }

    public T WithProgress<T>(string task, Func<IProgress<double>?, T> work) =>
        AreErrorsWatched ? WithBar(task, work) : work(null);

    private T WithBar<T>(string task, Func<IProgress<double>?, T> work) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Errors), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Start(context => work(new Bar(context.AddTask(task, maxValue: 1))));

    private sealed class Bar(ProgressTask task) : IProgress<double>
    {
        public void Report(double value) => task.Value = value;
    }
}
