namespace Mortality.Data;

/// <summary>
/// HMD's codes and names, so that a file named for one and a title with the other are known to be the same country.
/// </summary>
/// <remarks>
/// A population that is not listed here is read all the same, under the code or name that its files give.
/// </remarks>
internal static class HmdCountries
{
    private const string Listed =
        "AUS Australia|AUT Austria|BEL Belgium|BGR Bulgaria|BLR Belarus|CAN Canada|CHE Switzerland|CHL Chile|"
        + "CZE Czechia/Czech Republic|DEUTE East Germany|DEUTNP Germany|DEUTW West Germany|DNK Denmark|ESP Spain|"
        + "EST Estonia|FIN Finland|FRACNP France, Civilian Population|FRATNP France/France, Total Population|"
        + "GBR_NIR Northern Ireland|GBR_NP United Kingdom/U.K.|GBR_SCO Scotland|"
        + "GBRCENW England and Wales, Civilian National Population|"
        + "GBRTENW England and Wales/England and Wales, Total Population|GRC Greece|HKG Hong Kong|HRV Croatia|"
        + "HUN Hungary|IRL Ireland|ISL Iceland|ISR Israel|ITA Italy|JPN Japan|KOR Republic of Korea|LTU Lithuania|"
        + "LUX Luxembourg|LVA Latvia|NLD Netherlands|NOR Norway|NZL_MA New Zealand, Maori|"
        + "NZL_NM New Zealand, Non-Maori|NZL_NP New Zealand|"
        + "POL Poland|PRT Portugal|RUS Russia|SVK Slovakia|SVN Slovenia|SWE Sweden|TWN Taiwan|UKR Ukraine|"
        + "USA The United States of America/United States/U.S.A.";

    private static readonly (string Code, string[] Names)[] All =
    [
        .. Listed.Split('|').Select(entry => entry.Split(' ', 2)).Select(parts => (parts[0], parts[1].Split('/'))),
    ];

    private static readonly ILookup<string, string> Codes = All.SelectMany(
            country => country.Names.Append(country.Code),
            (country, name) => (Key: Words.Plain(name), country.Code)
        )
        .ToLookup(pair => pair.Key, pair => pair.Code);

    /// <summary>The code of a listed country, or null.</summary>
    public static string? CodeOf(string codeOrName) =>
        codeOrName.Contains('(', StringComparison.Ordinal) ? null : Codes[Words.Plain(codeOrName)].FirstOrDefault();

    /// <summary>The code of a listed country, and any other as it is.</summary>
    public static string KeyOf(string codeOrName) => CodeOf(codeOrName) ?? codeOrName.Trim();

    public static string NameOf(string key) => Array.Find(All, country => country.Code == key).Names?[0] ?? key;

    public static bool AreSame(string? left, string? right) =>
        left is not null && right is not null && KeyOf(left).Equals(KeyOf(right), StringComparison.OrdinalIgnoreCase);
}
