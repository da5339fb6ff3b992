namespace Mortality.Samples;

/// <summary>Tallies a file of individual records into deaths and exposures.</summary>
internal sealed class ExposureVerb : Verb
{
    private static readonly Option<TallyBy?> By = Flag.Choice(
        "--by",
        "By age alone, or with the year or the duration (age).",
        ("age", TallyBy.Age),
        ("year", TallyBy.AgeAndYear),
        ("duration", TallyBy.AgeAndDuration)
    );

    private static readonly Option<DateOnly?> From = Flag.Date("--from", "The first day of the study.");

    private static readonly Option<DateOnly?> To = Flag.Date("--to", "The last day of the study.");

    private static readonly Option<bool> LeaveOut = Flag.Switch(
        "--leave-out-faulty",
        "Leave out and report records that cannot be right, instead of stopping."
    );

    protected override string Name => "exposure";

    protected override string Help => "Deaths and central exposures, from individual records.";

    protected override string PathHelp =>
        "A table of birth_date,entry_date,exit_date,died, of issue_date,issue_age,exit_date,status, "
        + "or of entry_age,exit_age[,entry_duration],died.";

    protected override Option[] Flags =>
        [By, From, To, LeaveOut, FileFlags.SexOfRows, FileFlags.Dates, FileFlags.DiedLabels, .. FileFlags.Common];

    protected override void Run(Call call)
    {
        var options = new TallyOptions
        {
            By = call.Get(By) ?? TallyBy.Age,
            From = call.Get(From),
            To = call.Get(To),
            Faulty = call.Get(LeaveOut) ? FaultyRecords.LeaveOut : FaultyRecords.Refuse,
            Table = FileFlags.Read(call),
        };
        ExposureTally tally = call.Terminal.WithProgress("Tallying", progress =>
            Records.Load(call.InputPath, options, progress)
        );

        Sheet sheet = call.WantsSummary ? tally.ToSummarySheet() : tally.ToSheet();
        call.Write(sheet, tally.Notes);
        foreach (string fault in tally.Faults)
            call.Terminal.WriteMessage("left out", fault);
    }
}
