namespace Mortality.Samples;

/// <summary>Hands the arguments to a verb, and turns bad input into one message.</summary>
internal static class Cli
{
    // The library's messages name its own options. Here they have other names.
    private static readonly (string Api, string Flag)[] Flags =
    [
        ("HmdOptions.Country", "--country"),
        ("TableOptions.DecimalMark", "--decimal point or --decimal comma"),
        ("TableOptions.DateOrder", "--dates day-first or --dates month-first"),
        ("TableOptions.Columns", "--column KIND=HEADING"),
        ("TableOptions.SexLabels", "--sex-label LABEL=SEX"),
        ("TallyOptions.To", "--to"),
        ("FaultyRecords.LeaveOut", "--leave-out-faulty"),
        ("LeeCarterOptions.SkipYears", "--skip-years"),
        ("JumpOff.Observed", "--jump-off observed"),
        ("Closure.Kannisto", "--close-to 120"),
        ("TableOptions.DiedLabels", "--died-label LABEL=yes|no"),
        ("TableOptions.Sex", "--sex"),
        ("SmoothFromAge", "--smooth-from"),
        ("EndAt", "--end-at"),
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        Verb[] verbs =
        [
            new DataVerb(),
            new GraduateVerb(),
            new FitVerb(),
            new ForecastVerb(),
            new LifeTableVerb(),
            new BacktestVerb(),
            new ReportVerb(),
            new SmoothVerb(),
            new ExposureVerb(),
            new ValueVerb(),
        ];
        var root = new RootCommand(
            "From death counts to a priced annuity. With no verb, it runs the whole pipeline on simulated data."
        );
        root.SetAction(_ => Tour.Run(terminal));
        foreach (Verb verb in verbs)
            root.Add(verb.ToCommand(terminal));

        try
        {
            ParseResult parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
            return parsed.Errors is [var first, ..]
                ? throw new UsageException(
                    $"{first.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)} See --help."
                )
                : parsed.Invoke(
                    new()
                    {
                        EnableDefaultExceptionHandler = false,
                        Output = terminal.Output,
                        Error = terminal.Errors,
                    }
                );
        }
        catch (Exception error) when (error is MortalityException or ArgumentException or UsageException)
        {
            string message = error is ArgumentException { ParamName: { } name }
                ? error.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
                : error.Message;
            terminal.Errors.WriteLine("error: " + InConsoleTerms(message));
            return 1;
        }
    }

    public static string InConsoleTerms(string message) =>
        Flags.Aggregate(message, (text, names) => text.Replace(names.Api, names.Flag, StringComparison.Ordinal));
}

/// <summary>Arguments that do not go together.</summary>
internal sealed class UsageException(string message) : Exception(message);
