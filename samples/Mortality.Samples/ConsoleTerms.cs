namespace Mortality.Samples;

/// <summary>The library's messages name its own options. At the console, those have other names.</summary>
internal static class ConsoleTerms
{
    // They are replaced in this order, so TableOptions.SexLabels must come before TableOptions.Sex.
    private static readonly (string InLibrary, string AtConsole)[] Names =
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

    public static string Translate(string message)
    {
        foreach ((string inLibrary, string atConsole) in Names)
            message = message.Replace(inLibrary, atConsole, StringComparison.Ordinal);
        return message;
    }
}
