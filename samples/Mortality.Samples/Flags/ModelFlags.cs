namespace Mortality.Samples;

/// <summary>How Lee-Carter is fitted, and to what.</summary>
internal static class ModelFlags
{
    // A range is spelled out year by year, so a mistyped end must not ask for billions.
    private const int MostYearsInRange = 1000;

    public static readonly Option<bool> Graduate = Flag.Switch("--graduate", "Graduate the rates first.");

    private static readonly Option<LeeCarterMethod?> Method = Flag.Choice(
        "--method",
        "How to fit (svd).",
        ("svd", LeeCarterMethod.Svd),
        ("poisson", LeeCarterMethod.Poisson)
    );

    private static readonly Option<IndexAdjustment?> Adjust = Flag.Choice(
        "--adjust",
        "Re-estimate k after SVD to match the deaths (deaths).",
        ("deaths", IndexAdjustment.Deaths),
        ("none", IndexAdjustment.None)
    );

    private static readonly Option<InclusiveRange[]> SkipYears = Flag.Parsed(
        "--skip-years",
        "A-B",
        "Leave these years out of the fit; several ranges are parted by commas.",
        text => Parse.List(text, ParseYears),
        wanted: "ranges of years such as 2020-2022"
    );

    public static Option[] All => [Graduate, .. GraduationFlags.All, .. OfFit];

    public static Option[] OfFit => [Method, Adjust, SkipYears];

    public static LeeCarterOptions Read(Call call)
    {
        InclusiveRange[] skippedRanges = call.Get(SkipYears) ?? [];
        var options = new LeeCarterOptions
        {
            Method = call.Get(Method) ?? LeeCarterMethod.Svd,
            Adjustment = call.Get(Adjust) ?? IndexAdjustment.Deaths,
            SkipYears = [.. skippedRanges.SelectMany(years => years)],
        };

        if (options.Method == LeeCarterMethod.Poisson)
            call.MarkIdle("a Poisson fit is never adjusted", Adjust);
        return options;
    }

    private static InclusiveRange ParseYears(string text)
    {
        InclusiveRange years = Parse.Range(text);

        // The flag catches this, and tells the user what it wants.
        if (years.Count > MostYearsInRange)
            throw new FormatException();
        return years;
    }
}
