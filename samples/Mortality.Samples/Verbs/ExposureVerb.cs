using System.Globalization;

namespace Mortality.Samples;

internal sealed class ExposureVerb()
    : Verb(
        "exposure",
        "Deaths and central exposures, from individual records.",
        "A table of birth_date,entry_date,exit_date,died or of entry_age,exit_age[,entry_duration],died."
    )
{
    private static readonly Option<TallyBy?> By = Flag.Choice(
        "--by",
        "By age alone, or with the year or the duration (age).",
        ("age", TallyBy.Age),
        ("year", TallyBy.AgeAndYear),
        ("duration", TallyBy.AgeAndDuration)
    );

    private static readonly Option<DateOnly?> From = Day("--from", "The first day of the study.");
    private static readonly Option<DateOnly?> To = Day("--to", "The last day of the study.");
    private static readonly Option<bool> LeaveOut = Flag.Switch(
        "--leave-out-faulty",
        "Leave out and report records that cannot be right, instead of stopping."
    );

    protected override IEnumerable<Option> Options =>
        [By, From, To, LeaveOut, FileFlags.SexToRead, FileFlags.Dates, FileFlags.DiedLabels, .. FileFlags.All];

    protected override void Run(Call call)
    {
        var options = new TallyOptions
        {
            By = call.Get(By) ?? default,
            From = call.Get(From),
            To = call.Get(To),
            Faulty = call.Get(LeaveOut) ? FaultyRecords.LeaveOut : FaultyRecords.Refuse,
            Table = FileFlags.Read(call),
        };
        ExposureTally tally = call.Terminal.WithProgress("Tallying", progress =>
            Records.Load(call.Path, options, progress)
        );
        foreach (string fault in tally.Faults)
            call.Terminal.Errors.WriteLine("left out: " + Cli.InConsoleTerms(fault));
        call.Write(tally.ToSheet, tally.ToSummarySheet, tally.Notes);
    }

    private static Option<DateOnly?> Day(string name, string help) =>
        Flag.Parsed<DateOnly?>(
            name,
            "DATE",
            help,
            text => DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture),
            "a date such as 2024-12-31"
        );
}
