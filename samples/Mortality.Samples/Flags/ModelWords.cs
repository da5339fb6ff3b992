namespace Mortality.Samples;

/// <summary>What the console calls each model.</summary>
internal static class ModelWords
{
    public const string LeeCarter = "lee-carter";
    public const string Trend = "trend";

    public static readonly OrderedDictionary<string, AgePeriodCohortForm> Family = new()
    {
        ["cbd"] = AgePeriodCohortForm.Cbd,
        ["apc"] = AgePeriodCohortForm.Apc,
        ["m6"] = AgePeriodCohortForm.M6,
        ["m7"] = AgePeriodCohortForm.M7,
        ["plat"] = AgePeriodCohortForm.Plat,
        ["plat-full"] = AgePeriodCohortForm.PlatFull,
        ["rh"] = AgePeriodCohortForm.RenshawHaberman,
    };

    public static string[] All => [LeeCarter, Trend, .. Family.Keys];

    public static string Listed => string.Join(", ", All);

    /// <summary>The word in its usual spelling. Any other is refused, as <see cref="Samples.Parse"/> does.</summary>
    public static string Parse(string text) =>
        Samples.Parse.Choice(text.Trim(), Array.ConvertAll(All, word => (word, word)));
}
