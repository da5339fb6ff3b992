using System.CommandLine.Help;

namespace Mortality.Samples;

/// <summary>Hands the arguments to a verb, and turns bad input into one message.</summary>
internal static class Cli
{
    private const string Description =
        "From death counts to a priced annuity. With no verb, it runs the whole pipeline on simulated data.";

    /// <returns>The exit code: 0, or 1 after bad input.</returns>
    public static int Run(string[] args, Terminal terminal)
    {
        // A path that starts with @ is a path, and not a file of more arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = RootWithVerbs(terminal).Parse(args, parsing);
        try
        {
            return Invoke(parsed, terminal);
        }
        catch (Exception error) when (error is MortalityException or ArgumentException or UsageException)
        {
            terminal.WriteMessage("error", new ConsoleWording(parsed.CommandResult.Command).Of(error));
            return 1;
        }
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        if (parsed.Errors.Count > 0)
            throw UsageErrors.NotUnderstood(parsed.Errors[0].Message);

        var invocation = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            Output = terminal.Output,
            Error = terminal.Errors,
        };
        return parsed.Invoke(invocation);
    }

    private static Command RootWithVerbs(Terminal terminal)
    {
        Verb[] verbs =
        [
            new DataVerb(),
            new GraduateVerb(),
            new FitVerb(),
            new ForecastVerb(),
            new LifeTableVerb(),
            new BacktestVerb(),
            new CompareVerb(),
            new ReportVerb(),
            new SmoothVerb(),
            new ExposureVerb(),
            new ValueVerb(),
            new TableVerb(),
            new ExperienceVerb(),
            new BookVerb(),
        ];

        // A RootCommand would take its name from the assembly, and not from the command that users type.
        var root = new Command("mortality", Description) { new HelpOption(), new VersionOption() };
        root.SetAction(_ => Tour.Run(terminal));
        foreach (Verb verb in verbs)
            root.Add(verb.ToCommand(terminal));
        return root;
    }
}
