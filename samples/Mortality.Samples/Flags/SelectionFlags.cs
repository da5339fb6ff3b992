namespace Mortality.Samples;

/// <summary>Which population, years and ages.</summary>
internal static class SelectionFlags
{
    private static readonly Option<Sex?> Sex = Flag.Choice("--sex", "Whose deaths (total).", FileFlags.Sexes);
    private static readonly Option<string> Country = new("--country")
    {
        HelpName = "CODE",
        Description = "Which country, where the path holds several.",
    };
    private static readonly Option<InclusiveRange?> Years = Flag.Range("--years", "Keep these years (all).");
    private static readonly Option<int?> MaxAge = Flag.Whole(
        "--max-age",
        "N",
        "Pool the ages from N up into one open group (100)."
    );
    private static readonly Option<InclusiveRange?> Ages = Flag.Range(
        "--ages",
        "Keep these ages and drop the others, instead of pooling."
    );

    public static Option[] All => [Sex, Country, Years, MaxAge, Ages, .. FileFlags.All];

    public static MortalityData Load(Call call)
    {
        call.RefuseBoth(MaxAge, Ages);
        MortalityData data = Hmd.Load(
            call.Path,
            call.Get(Sex) ?? default,
            new() { Country = call.Get(Country), Table = FileFlags.Read(call) }
        );
        if (call.Get(Years) is { } years)
            data = data.ForYears(years.First, years.Last);

        // Data that start above the usual pooling age are left as they are.
        return call.Get(Ages) is { } ages
            ? data.ForAges(ages.First, ages.Last)
            : data.PoolAgesFrom(call.Get(MaxAge) ?? (data.Ages.First > 100 ? int.MaxValue : 100));
    }
}
