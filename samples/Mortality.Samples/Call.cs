using System.CommandLine.Parsing;

namespace Mortality.Samples;

/// <summary>One use of a verb: what was typed, which of it had an effect, and where the answer goes.</summary>
internal sealed record Call(ParseResult Parsed, string InputPath, Terminal Terminal)
{
    public static readonly Option<bool> Summary = Flag.Switch(
        "--summary",
        "Write the headline numbers, as name,value rows."
    );

    // A flag that was typed has had no effect if its value was never asked for, or if it was found to be idle.
    private readonly HashSet<Option> _read = [];
    private readonly Dictionary<Option, string> _whyIdle = [];

    private readonly List<string> _saved = [];

    public bool WantsSummary => Get(Summary);

    /// <summary>What <c>--out</c> names, if it was typed.</summary>
    public OutFile? Out { get; init; }

    private IEnumerable<string> TypedPaths =>
        Parsed
            .Tokens.Where(word => word.Type == TokenType.Argument && word.Value.Length > 0)
            .Select(word => word.Value);

    private Command Verb => Parsed.CommandResult.Command;

    /// <summary>
    /// A flag's value: null, false or empty if it was not typed, or if this verb lacks it. Ask only for what is used.
    /// </summary>
    public T? Get<T>(Option<T> flag)
    {
        _read.Add(flag);
        return Parsed.GetValue(flag);
    }

    /// <summary>Whether a flag was typed.</summary>
    public bool Has(Option flag) => Parsed.GetResult(flag) is { Implicit: false };

    /// <summary>
    /// Says why some flags have no effect on this run, in case they were typed. The first reason stands.
    /// </summary>
    /// <param name="reason">Completes "It has no effect on this run: ...".</param>
    public void MarkIdle(string reason, params Option[] flags)
    {
        foreach (Option flag in flags)
            _whyIdle.TryAdd(flag, reason);
    }

    public void RefuseBoth(Option one, Option other)
    {
        if (Has(one) && Has(other))
            throw UsageErrors.BothGiven(one, other);
    }

    public void RequireTogether(Option one, Option other)
    {
        if (Has(one) != Has(other))
            throw UsageErrors.OnlyOneGiven(one, other);
    }

    public Call WithoutProgressBars() => this with { Terminal = Terminal with { AreErrorsWatched = false } };

    /// <summary>The table goes to the file that <c>--out</c> names for it, or else to standard output.</summary>
    public void Write(Sheet sheet, IEnumerable<Note> notes)
    {
        if (Out is { IsTable: true })
            Save(sheet.WithNotes(notes), Out);
        else
            Terminal.Write(sheet);

        WriteNotes(notes);
    }

    /// <summary>Any note that calls the result implausible comes first.</summary>
    public void WriteNotes(IEnumerable<Note> notes)
    {
        var wording = new ConsoleWording(Verb);
        foreach (Note note in notes.OrderByDescending(note => note.Kind == NoteKind.ImplausibleRates))
            Terminal.WriteMessage("note", wording.Of(note));
    }

    /// <summary>Names each flag that was typed and had no effect. Those with one reason share a note.</summary>
    public void WriteIdleFlags()
    {
        IEnumerable<Option> idle = Verb.Options.Where(flag =>
            Has(flag) && (_whyIdle.ContainsKey(flag) || !_read.Contains(flag))
        );
        foreach (IGrouping<string?, Option> flags in idle.GroupBy(flag => _whyIdle.GetValueOrDefault(flag)))
        {
            string names = string.Join(", ", flags.Select(flag => flag.Name));
            string verb = flags.Count() == 1 ? "has" : "have";
            string reason = flags.Key is null ? "" : ": " + flags.Key;
            Terminal.WriteMessage("note", $"{names} {verb} no effect on this run{reason}.");
        }
    }

    /// <summary>Says where the results are. That comes last, so that a warning is the first thing said.</summary>
    public void WriteSavedFiles() => _saved.ForEach(Terminal.WriteLine);

    public void WriteFaults(IEnumerable<string> faults)
    {
        foreach (string fault in faults)
            Terminal.WriteMessage("left out", fault);
    }

    /// <summary>The file that a flag names for writing, if it does. It is never one that the run reads.</summary>
    public OutFile? GetFile(Option<string> flag, OutKind[] kinds, bool anyNameIsReport = false)
    {
        if (Get(flag) is not string name)
            return null;
        if (string.IsNullOrWhiteSpace(name))
            throw UsageErrors.WrongExtension(flag, name, kinds);

        // The flag's own value is one of the words that were typed.
        var file = OutFile.Of(flag, name, kinds, anyNameIsReport);
        if (TypedPaths.Count(file.IsAt) > 1)
            throw UsageErrors.WouldReplaceInput(name);
        return file;
    }

    /// <summary>The name of the file that <c>--out</c> names, if it is to hold this.</summary>
    public string? OutFor(OutKind kind) => Out?.Kind == kind ? Out.Name : null;

    public void Save(Report report, string file)
    {
        report.SaveHtml(file);
        _saved.Add($"The report is in {file}.");
    }

    private void Save(Sheet sheet, OutFile file)
    {
        bool isInFolderRead = TypedPaths.Any(path => Directory.Exists(path) && file.IsIn(path));
        bool isNamedAsSource = sheet.Source.Contains(Path.GetFileName(file.Name), StringComparison.OrdinalIgnoreCase);
        if (isInFolderRead && isNamedAsSource)
            throw UsageErrors.WouldReplaceInput(file.Name);

        if (file.Kind == OutKind.Csv)
            sheet.SaveCsv(file.Name);
        else
            sheet.WithSource(WithCommand(sheet.Source)).SaveXlsx(file.Name);
        _saved.Add($"The table is in {file.Name}.");
    }

    private string WithCommand(string source)
    {
        string command = "The command was: mortality " + string.Join(' ', Parsed.Tokens.Select(word => word.Value));
        return source.Length == 0 ? command : $"{source}. {command}";
    }
}
