namespace Mortality.Samples;

/// <summary>What the console itself says about wrong arguments. All other errors are the library's.</summary>
internal static class UsageErrors
{
    public static UsageException NotUnderstood(string parserMessage)
    {
        string oneLine = parserMessage.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal);
        return new UsageException($"{oneLine} See --help.");
    }

    public static UsageException BothGiven(Option one, Option other) =>
        new($"{one.Name} and {other.Name} do not go together. Give one of them.");

    public static UsageException BadPair(Option flag, string text) =>
        new($"{flag.Name} takes {flag.HelpName}, once for each, so '{text}' will not do.");

    public static UsageException UnknownWord(Option flag, string word, string[] knownWords) =>
        new($"{flag.Name} does not know '{word}'. Use one of {string.Join(", ", knownWords)}.");

    public static UsageException NeedsGraduate(Option flag)
    {
        string hint = flag.Name == "--poisson" ? " For a Poisson fit, use --method poisson." : "";
        return new UsageException($"{flag.Name} is a choice of graduation, so it needs --graduate.{hint}");
    }

    public static UsageException FromAgeNeedsBorn() =>
        new("--from-age is the first age of a cohort, so it needs --born.");

    public static UsageException ValueNeedsInterestAndAge() =>
        new("value needs --interest and --age, such as --interest 0.03 --age 65.");

    public static UsageException TooManyRanges(int axes) =>
        new($"--extend takes one range for each axis, and the data have {axes}.");

    public static UsageException NotAChartName(string file) =>
        new($"--out writes a chart, so give it a name such as models.svg, not {file}. For CSV, redirect the output.");

    public static UsageException NotAReportName(string file) =>
        new(
            $"--out writes an HTML report, so give it a name such as report.html, not {file}. "
                + "For CSV, redirect the output."
        );
}
