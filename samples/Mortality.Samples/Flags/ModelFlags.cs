namespace Mortality.Samples;

/// <summary>How Lee-Carter is fitted, and to what.</summary>
internal static class ModelFlags
{
    private static readonly Option<bool> Graduate = Flag.Switch("--graduate", "Graduate the rates first.");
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
        text =>
            Array.ConvertAll(text.Split(','), part =>
                Flag.RangeIn(part) is { Count: <= 1000 } years ? years : throw new FormatException()
            ),
        "ranges of years such as 2020-2022"
    );

    public static Option[] All => [Graduate, .. GraduationFlags.All, Method, Adjust, SkipYears];

    public static MortalityRates Rates(MortalityData data, Call call)
    {
        if (call.Get(Graduate))
            return GraduationFlags.Graduate(data, call);
        return Array.Find(GraduationFlags.All, call.Has) is { } stray
            ? throw new UsageException(
                $"{stray.Name} is a choice of graduation, so it needs "
                    + $"--graduate.{(stray.Name == "--poisson" ? " For a Poisson fit, use --method poisson." : "")}"
            )
            : data;
    }

    public static LeeCarterModel Fit(MortalityData data, Call call) =>
        Rates(data, call)
            .FitLeeCarter(
                new()
                {
                    Method = call.Get(Method) ?? default,
                    Adjustment = call.Get(Adjust) ?? default,
                    SkipYears = [.. (call.Get(SkipYears) ?? []).SelectMany(years => years)],
                }
            );
}
