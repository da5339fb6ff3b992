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

    public bool WantsSummary => Get(Summary);

    /// <summary>What <c>--out</c> names, if it was typed.</summary>
    public OutFile? Out { get; init; }

    public OutFiles Files { get; } = new(Parsed);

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
            Files.Save(sheet.WithNotes(notes), Out);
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
    public void WriteSavedFiles()
    {
        foreach (string sentence in Files.Saved)
            Terminal.WriteLine(sentence);
    }

    public void WriteFaults(IEnumerable<string> faults)
    {
        foreach (string fault in faults)
            Terminal.WriteMessage("left out", fault);
    }

    /// <summary>The file that a flag names for writing, if it does.</summary>
    public OutFile? GetFile(Option<string> flag, OutKind[] kinds, bool anyNameIsReport = false) =>
        Get(flag) is string name ? Files.Checked(flag, name, kinds, anyNameIsReport) : null;

    /// <summary>The name of the file that <c>--out</c> names, if it is to hold this.</summary>
    public string? OutFor(OutKind kind) => Out?.Kind == kind ? Out.Name : null;
}
