namespace Mortality.Samples;

/// <summary>Which population, years and ages.</summary>
internal static class SelectionFlags
{
    public const int UsualMaxAge = 100;

    public static readonly Option<InclusiveRange?> Years = Flag.Range("--years", "Keep these years (all).");

    public static readonly Option<int?> MaxAge = Flag.Whole(
        "--max-age",
        "N",
        "Pool the ages from N up into one open group (100)."
    );

    public static readonly Option<InclusiveRange?> Ages = Flag.Range(
        "--ages",
        "Keep these ages and drop the others, instead of pooling."
    );

    private static readonly Option<Sex?> SexOfPopulation = FileFlags.SexFlag(
        "Whose deaths (total, or the one sex that the data hold)."
    );

    private static readonly Option<string> Country = Flag.Text(
        "--country",
        "CODE",
        "Which country, where the path holds several."
    );

    public static Option[] All =>
        [SexOfPopulation, Country, Years, MaxAge, Ages, FileFlags.Exposure, .. FileFlags.Common];

    public static Sex ReadSex(Call call) => call.Get(SexOfPopulation) ?? Sex.Total;

    public static HmdOptions Read(Call call) =>
        new()
        {
            Country = call.Get(Country),
            AllowSingleSex = !call.Has(SexOfPopulation),
            Table = FileFlags.Read(call),
        };
}
