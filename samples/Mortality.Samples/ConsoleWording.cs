namespace Mortality.Samples;

/// <summary>
/// Puts the library's notes and errors in the words of one verb. A remedy becomes a flag, and is left out if the verb
/// lacks that flag. The finding is never touched, since it may quote a user's text.
/// </summary>
internal sealed class ConsoleWording(Command verb)
{
    // The library's names for the values that flags give it.
    private static readonly Dictionary<string, string> FlagsByParameter = new(StringComparer.OrdinalIgnoreCase)
    {
        ["SmoothFromAge"] = "--smooth-from",
        ["Replicates"] = "--bootstrap",
        ["BootstrapReplicates"] = "--bootstrap",
        ["MaxHorizon"] = "--horizon",
        ["fromAge"] = "--from-age",
        ["origin"] = "--fit-until",
        ["duration"] = "--at",
        ["AnnuityAge"] = "--age",
        ["LongTermRate"] = "--long-term",
        ["secondAge"] = "--second-age",
        ["PaymentsPerYear"] = "--payments",
        ["baseYear"] = "--base-year",
        ["RoundTo"] = "--round-to",
        ["BandWidth"] = "--band",
        ["FirstDuration"] = "--first-duration",
    };

    /// <summary>The flag that applies a remedy, and a clause that advises it.</summary>
    public static (string Flag, string Advice)? AdviceFor(Remedy remedy) =>
        remedy switch
        {
            Remedy.ChooseCountry => ("--country", "choose one with --country"),
            Remedy.ChooseSex => ("--sex", "choose one sex with --sex"),
            Remedy.NameColumn => (
                "--column",
                "if a column goes by another heading, name it with --column KIND=HEADING"
            ),
            Remedy.SetDecimalMark => ("--decimal", "give --decimal point or --decimal comma"),
            Remedy.SetDateOrder => ("--dates", "give --dates day-first or --dates month-first"),
            Remedy.ExplainSexLabel => ("--sex-label", "say what a label means with --sex-label LABEL=SEX"),
            Remedy.ExplainDiedLabel => ("--died-label", "say what a label means with --died-label LABEL=yes|no"),
            Remedy.SetExposureKind => (
                "--exposure",
                "give --exposure initial, which converts it, or --exposure central"
            ),
            Remedy.StartStudy => ("--from", "start the study with --from"),
            Remedy.EndStudy => ("--to", "end the study with --to"),
            Remedy.LeaveOutFaulty => ("--leave-out-faulty", "have such records left out with --leave-out-faulty"),
            Remedy.WeighByInverseVariance => (
                "--weights",
                "to repeat it at given lambdas, add --weights inverse-variance"
            ),
            Remedy.SkipYears => ("--skip-years", "skip years with --skip-years"),
            Remedy.JumpOffFromObserved => ("--jump-off", "start from the given rates with --jump-off observed"),
            Remedy.TakePastFromData => ("--past", "take the data's own rates with --past observed"),
            Remedy.CloseTable => ("--close-to", "close the table with --close-to 120"),
            Remedy.EndTable => ("--end-at", "end the table at an age with --end-at"),
            Remedy.ChooseSheet => ("--sheet", "choose a sheet with --sheet"),
            Remedy.ChooseYear => ("--year", "give the year with --year"),
            Remedy.StateUnit => ("--unit", "state the unit with --unit, such as months, percent or per-100000"),
            Remedy.Ungroup => ("--ungroup", "have grouped counts split into single ages with --ungroup"),
            Remedy.ChooseColumn => (
                "--column",
                "to choose a column and its meaning yourself, give --column KIND=HEADING"
            ),
            Remedy.SetLongTermRate => ("--long-term", "set your own with --long-term"),
            Remedy.ChoosePart => ("--part", "choose a part with --part"),
            Remedy.SetSelectLayout => ("--select-layout", "if its rows stand for other ages, give --select-layout"),
            Remedy.ReadAsPercent => ("--percent", "if the rates are in per cent, give --percent"),
            Remedy.ChooseCurve => ("--curve-column", "choose a column with --curve-column"),
            Remedy.ChooseAges => ("--ages", "keep to some ages with --ages"),
            Remedy.DateExperience => ("--year", "give its year with --year, or tally records with --by year"),
            Remedy.StateQuoting => ("--par", "say how they are quoted with --par and --compounding"),
            Remedy.SetFirstDuration => ("--first-duration", "say which with --first-duration"),
            _ => null,
        };

    /// <summary>A clause that points to another verb, for a remedy that this one lacks.</summary>
    public static string? AdviceElsewhere(Remedy remedy) =>
        remedy switch
        {
            Remedy.Ungroup => "split grouped counts into single ages first, with data --ungroup",
            Remedy.ReadAsLifeTable => "use it as it is with the verb value, or with life-table for one of its years",
            _ => null,
        };

    public string Of(Note note) => WithAdvice(note.Finding, note.Remedies);

    public string Of(Exception error) =>
        error switch
        {
            MortalityException ours => WithAdvice(ours.Finding, ours.Remedies),
            ArgumentException { ParamName: string parameter } => OfWrongArgument(error.Message, parameter),
            _ => error.Message,
        };

    // .NET ends the message with the parameter's name, and the library may start it with that too.
    private static string OfWrongArgument(string message, string parameter)
    {
        string ending = $" (Parameter '{parameter}')";
        if (message.EndsWith(ending, StringComparison.Ordinal))
            message = message[..^ending.Length];

        bool startsWithParameter = message.StartsWith(parameter + " must be", StringComparison.Ordinal);
        if (startsWithParameter && FlagsByParameter.TryGetValue(parameter, out string? flag))
            return flag + message[parameter.Length..];

        return message;
    }

    private string WithAdvice(string finding, IEnumerable<Remedy> remedies)
    {
        List<string> clauses = [];
        foreach (Remedy remedy in remedies)
        {
            if (AdviceFor(remedy) is (string flag, string advice) && verb.Options.Any(option => option.Name == flag))
                clauses.Add(advice);
            else if (AdviceElsewhere(remedy) is string elsewhere)
                clauses.Add(elsewhere);
        }

        if (clauses.Count == 0)
            return finding;

        string sentence = string.Join(", or ", clauses);
        return $"{finding} {char.ToUpperInvariant(sentence[0])}{sentence[1..]}.";
    }
}
