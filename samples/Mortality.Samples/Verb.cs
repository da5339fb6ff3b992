namespace Mortality.Samples;

/// <summary>A verb takes a path, <c>--summary</c>, and options of its own.</summary>
internal abstract class Verb(string name, string description, string input)
{
    protected const string Population =
        "A folder or zip of HMD's 1x1 files, or a table of year, age, deaths and exposure.";

    private readonly Argument<string> _path = new("PATH") { Description = input };
    private readonly Option<bool> _summary = new("--summary")
    {
        Description = "Write the headline numbers, as name,value rows.",
    };

    protected abstract IEnumerable<Option> Options { get; }

    public Command ToCommand(Terminal terminal)
    {
        var command = new Command(name, description) { _path };
        foreach (Option option in Options.Append(_summary))
            command.Add(option);
        command.SetAction(parsed =>
            Run(new(parsed, parsed.GetRequiredValue(_path), parsed.GetValue(_summary), terminal))
        );
        return command;
    }

    protected abstract void Run(Call call);
}

/// <summary>One use of a verb: what was typed, and where the answer goes.</summary>
internal sealed record Call(ParseResult Parsed, string Path, bool WantsSummary, Terminal Terminal)
{
    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public bool Has(Option option) => Parsed.GetResult(option) is { Implicit: false };

    public void RefuseBoth(Option one, Option other)
    {
        if (Has(one) && Has(other))
            throw new UsageException($"{one.Name} and {other.Name} do not go together. Give one of them.");
    }

    public void Save(Report report, string file)
    {
        // A slip of the hand must not replace the data with a report on them.
        if (
            System.IO.Path.GetExtension(file).ToUpperInvariant() is ".CSV" or ".TXT" or ".ZIP"
            || System.IO.Path.GetFullPath(file) == System.IO.Path.GetFullPath(Path)
        )
        {
            throw new UsageException(
                $"--out writes an HTML report, so give it a name such as report.html, not {file}. For CSV, redirect the output."
            );
        }

        report.SaveHtml(file);
        Terminal.Errors.WriteLine($"The report is in {file}.");
    }

    public void Write(Func<Sheet> rows, Func<Sheet> summary, IEnumerable<Note> notes) =>
        Terminal.Write(WantsSummary ? summary() : rows(), notes);
}
