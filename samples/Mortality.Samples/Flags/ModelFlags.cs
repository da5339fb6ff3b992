namespace Mortality.Samples;

/// <summary>Which model is fitted, how, and to what.</summary>
internal static class ModelFlags
{
    // A range is spelled out year by year, so a mistyped end must not ask for billions.
    private const int MostYearsInRange = 1000;

    public static readonly Option<bool> Graduate = Flag.Switch("--graduate", "Graduate the rates first.");

    public static readonly Option<string> Model = Flag.Parsed(
        "--model",
        "NAME",
        $"The model: {ModelWords.Listed} (lee-carter). We recommend trend.",
        ModelWords.Parse,
        wanted: "one of " + ModelWords.Listed
    );

    private static readonly Option<double?> LongTerm = Flag.Number(
        "--long-term",
        "L",
        "The trend model's long-term rate of improvement (0.02)."
    );

    private static readonly Option<LeeCarterMethod?> Method = Flag.Choice(
        "--method",
        "How to fit Lee-Carter (svd).",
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

    public static Option[] OfFit => [Model, LongTerm, Method, Adjust, SkipYears];

    public static string ReadModel(Call call) => call.Get(Model) ?? ModelWords.LeeCarter;

    /// <summary>Says which flags belong to none of the models of this run.</summary>
    public static void MarkIdleFlags(Call call, IReadOnlyCollection<string> models)
    {
        if (!models.Contains(ModelWords.LeeCarter))
            call.MarkIdle("the model is not lee-carter", Method, Adjust);
        if (!models.Contains(ModelWords.Trend))
            call.MarkIdle("the model is not trend", LongTerm);
    }

    public static TrendOptions ReadTrend(Call call)
    {
        var options = new TrendOptions { SkipYears = ReadSkipYears(call) };
        return call.Get(LongTerm) is double rate ? options with { LongTermRate = rate } : options;
    }

    public static AgePeriodCohortOptions ReadFamily(Call call) => new() { SkipYears = ReadSkipYears(call) };

    public static LeeCarterOptions ReadLeeCarter(Call call)
    {
        var options = new LeeCarterOptions
        {
            Method = call.Get(Method) ?? LeeCarterMethod.Svd,
            Adjustment = call.Get(Adjust) ?? IndexAdjustment.Deaths,
            SkipYears = ReadSkipYears(call),
        };

        if (options.Method == LeeCarterMethod.Poisson)
            call.MarkIdle("a Poisson fit is never adjusted", Adjust);
        return options;
    }

    private static int[] ReadSkipYears(Call call)
    {
        InclusiveRange[] ranges = call.Get(SkipYears) ?? [];
        return [.. ranges.SelectMany(years => years)];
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
