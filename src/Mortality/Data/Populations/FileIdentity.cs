using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>What a file of population data counts.</summary>
internal enum Quantity
{
    Deaths,
    Exposures,
    Rates,
}

/// <summary>What a file's path, or its title line, says that it is.</summary>
internal sealed partial record FileIdentity
{
    private const RegexOptions AnyCase =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Whether it is named or titled as HMD does.</summary>
    public bool IsHmd { get; private init; }

    public Quantity? Quantity { get; private init; }

    public string? Country { get; private init; }

    public Sex? Sex { get; private init; }

    /// <summary>The date of HMD's release, as <c>09 Dec 2024</c>.</summary>
    public string? Release { get; private init; }

    /// <summary>Why the file cannot be used, if it is one of HMD's other kinds.</summary>
    public string? Objection { get; private init; }

    public static FileIdentity FromPath(string path)
    {
        string[] parts = path.Split('/');
        string name = parts[^1],
            stem = Path.GetFileNameWithoutExtension(name);
        string[] words = [.. Word().Matches(stem).Select(word => word.Value)];
        string? folder = parts[..^1]
            .Select(part =>
                HmdCountries.CodeOf(part.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) ? part[..^4] : part)
            )
            .LastOrDefault(code => code is not null);
        if (HmdName().Match(name) is not { Success: true } hmd)
        {
            return new()
            {
                Quantity = QuantityIn(words),
                Country = words
                    .Where(word => word.Length > 3 || word.All(char.IsUpper))
                    .Select(HmdCountries.CodeOf)
                    .FirstOrDefault(code => code is not null)
                    ?? folder,
                Sex = SexIn(
                    words.Where(word => ColumnNames.Plain(word) is not ("all" or "t" or "b" or "w" or "persons"))
                )
                    ?? parts[..^1]
                        .Select(part =>
                            part.Length > 2 && ColumnNames.Plain(part) != "all" ? ColumnNames.SexOf(part) : null
                        )
                        .LastOrDefault(sex => sex is not null),
            };
        }

        // Anything may stand around the name, so only a listed country, or a code before a full stop, counts as one.
        string before = hmd.Groups["before"].Value,
            what = hmd.Groups["what"].Value;
        Quantity? quantity = QuantityIn([what]);
        return new()
        {
            IsHmd = true,
            Quantity = quantity,
            Country = HmdCountries.CodeOf(before)
                ?? HmdCountries.CodeOf(hmd.Groups["after"].Value)
                ?? (Code().IsMatch(before) ? before[..^1] : folder),
            Objection = ObjectionTo(hmd.Groups["cohort"].Success, hmd.Groups["grain"].Value, quantity),
        };
    }

    /// <summary>
    /// Reads a line such as <c>Luxembourg, Deaths (period 1x1), Last modified: 09 Dec 2024</c>, however a spreadsheet
    /// has cut it up.
    /// </summary>
    public static FileIdentity FromTitle(string title)
    {
        string text = Padding().Replace(NumberText.Tidy(title.Replace('\n', '|')), " ");
        string? line = text.Split('|')
            .FirstOrDefault(candidate => candidate.Length < 1000 && HmdTitle().IsMatch(candidate));
        if (line is null)
        {
            // In a sentence, "total" need not be about the sexes.
            string[] words = [.. Word().Matches(text).Select(word => word.Value)];
            return new()
            {
                Quantity = QuantityIn(words),
                Sex = SexIn(words.Where(word => word.Length > 2 && ColumnNames.SexOf(word) != Mortality.Sex.Total)),
            };
        }

        Match hmd = HmdTitle().Match(line);
        string what = hmd.Groups["what"].Value,
            country = hmd.Groups["country"].Value.Trim(' ', ',', '#', '\'');
        Quantity? quantity = QuantityIn([
            what.StartsWith("Death r", StringComparison.OrdinalIgnoreCase) ? "rates" : what.Split(' ')[0],
        ]);
        DateOnly? release = ReleaseDate().Match(line) is { Success: true } date
            ? DateText.Split(System.Text.Encoding.UTF8.GetBytes(date.Groups["date"].Value))?.In(default)
            : null;
        return new()
        {
            IsHmd = true,
            Quantity = quantity,
            Country = country.Length > 0 ? country.Replace(" ,", ",", StringComparison.Ordinal) : null,
            Release = release?.ToString("dd MMM yyyy", CultureInfo.InvariantCulture),
            Objection = ObjectionTo(hmd.Groups["cohort"].Success, hmd.Groups["grain"].Value, quantity),
        };
    }

    private static string? ObjectionTo(bool isCohort, string grain, Quantity? quantity) =>
        isCohort
            ? "these are cohort data, by year of birth, but period data are needed. "
                + "Download the period files Deaths_1x1 and Exposures_1x1."
        : quantity is null
            ? "this holds neither deaths, exposures nor death rates. Download Deaths_1x1 and Exposures_1x1."
        : !grain.Equals("1x1", StringComparison.OrdinalIgnoreCase)
            ? Invariant($"these are {grain} data, but single ages and years are needed. Download the 1x1 files.")
        : null;

    private static Sex? SexIn(IEnumerable<string> words) =>
        words.Select(ColumnNames.SexOf).Where(sex => sex is not null).Distinct().ToList() is [var only] ? only : null;

    private static Quantity? QuantityIn(string[] words)
    {
        HashSet<Quantity> named =
        [
            .. words.SelectMany<string, Quantity>(word =>
                word.ToUpperInvariant() switch
                {
                    "DEATHS" or "DEATH" or "DX" or "DXT" => [Data.Quantity.Deaths],
                    "EXPOSURES" or "EXPOSURE" or "EXT" => [Data.Quantity.Exposures],
                    "RATES" or "RATE" or "MX" => [Data.Quantity.Rates],
                    _ => [],
                }
            ),
        ];

        // Death rates are rates.
        if (named.Contains(Data.Quantity.Rates))
            named.Remove(Data.Quantity.Deaths);
        return named.Count == 1 ? named.First() : null;
    }

    [GeneratedRegex(
        @"^(?<before>.*?[^a-z])?((?<cohort>c)?(?<what>Deaths|Exposures|Mx)|(?<what>[fmb]lt|E0)(per|(?<cohort>coh)))[_ -]?(?<grain>[0-9]+x[0-9]+|lexis)(?<after>[^.]*)",
        AnyCase
    )]
    private static partial Regex HmdName();

    [GeneratedRegex(
        @"^(?<country>.*?)\b(?<what>Deaths|Death rates|Exposures? to risk|Exposures?|Life tables|Life expectancy[a-z ]*|Population size|Births) ?\(((period|(?<cohort>cohort))[ ,]*)?(?<grain>[0-9]+x[0-9]+|Lexis|1-year|abridged)",
        AnyCase
    )]
    private static partial Regex HmdTitle();

    [GeneratedRegex(@"Last modified:?[ ,]*(?<date>[0-9]{1,2}[ -][a-z]{3,9}[ -][0-9]{4})", AnyCase)]
    private static partial Regex ReleaseDate();

    [GeneratedRegex(@"^[A-Z]{3}[A-Z_]{0,5}\.$")]
    private static partial Regex Code();

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex(@"([ ;""]|\e\[[0-9;]*m|\p{Cc})+")]
    private static partial Regex Padding();
}
