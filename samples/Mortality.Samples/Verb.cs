namespace Mortality.Samples;

/// <summary>One command of the console. It takes a path, <c>--summary</c>, <c>--out</c>, and flags of its own.</summary>
internal abstract class Verb
{
    protected abstract string Name { get; }

    protected abstract string Help { get; }

    /// <summary>What the path must lead to. For most verbs that is a population.</summary>
    protected virtual string PathHelp =>
        "A folder or zip of HMD's 1x1 files, or a table or workbook of year, age, deaths and exposure.";

    /// <summary>In the order in which the help lists them.</summary>
    protected abstract Option[] Flags { get; }

    /// <summary>What <c>--out</c> can write.</summary>
    protected virtual OutKind[] OutKinds => [OutKind.Csv, OutKind.Workbook];

    /// <summary>Whether <c>--out</c> takes a name with an unknown extension, or with none, for a report.</summary>
    protected virtual bool AnyNameIsReport => false;

    public Command ToCommand(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = PathHelp };
        var command = new Command(Name, Help) { path };
        foreach (Option flag in Flags)
            command.Add(flag);
        command.Add(Call.Summary);

        Option<string> outFlag = Flag.Text("--out", "FILE", $"A file to write: {OutFile.Describe(OutKinds)}.");
        command.Add(outFlag);

        command.SetAction(parsed =>
        {
            var call = new Call(parsed, parsed.GetRequiredValue(path), terminal);
            call = call with { Out = call.GetFile(outFlag, OutKinds, AnyNameIsReport) };
            Run(call);
            call.WriteIdleFlags();
            call.WriteSavedFiles();
        });
        return command;
    }

    protected abstract void Run(Call call);
}
