using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>What a file's path, a sheet's name or a title says that a table is.</summary>
internal sealed partial record FileIdentity
{
    private const RegexOptions AnyCase =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    // HMD's titles are far shorter, and its pattern is slow on a long line.
    private const int LongestHmdTitle = 1000;

    private static readonly HashSet<string> DeathWords = Words.Set(
        "deaths death dx dxt deces sterbefalle gestorbene defunciones"
    );
    private static readonly HashSet<string> ExposureWords = Words.Set("exposures exposure ext exposition exposicion");
    private static readonly HashSet<string> RateWords = Words.Set("rates rate mx taux tasas");
    private static readonly HashSet<string> PopulationWords = Words.Set("population pop bevolkerung poblacion");

    // In a file's name these are seldom about the sexes.
    private static readonly HashSet<string> DoubtfulSexes = Words.Set("all t b w h persons");

    /// <summary>Whether it is named or titled as HMD does.</summary>
    public bool IsHmd { get; private init; }

    public Quantity? Quantity { get; private init; }

    /// <summary>Whether its exposures are called a population.</summary>
    public bool IsPopulation { get; private init; }

    public bool MentionsPopulation { get; private init; }

    public string? Country { get; private init; }

    public Sex? Sex { get; private init; }

    /// <summary>The date of HMD's release, as <c>09 Dec 2024</c>.</summary>
    public string? Release { get; private init; }

    /// <summary>HMD's ages by years, such as <c>5x1</c>.</summary>
    public string? Grain { get; private init; }

    public bool IsCohort { get; private init; }

    public bool IsLifeTable { get; private init; }

    public bool HasGroupedAges => Grain == "5x1";

    /// <summary>A sheet's name outranks that of its workbook.</summary>
    public static FileIdentity Of(CellSource source)
    {
        FileIdentity file = FromPath(source.FileName);
        if (source.Sheet is null)
            return file;

        FileIdentity sheet = FromPath(source.Sheet.Own.Replace('/', ' ') + ".sheet");
        Sex? sexOfSheet = source.Sheet.Own.Trim().Length == 1 ? SexWords.OfSheet(source.Sheet) : sheet.Sex;
        FileIdentity surer = sheet.Quantity is null && !sheet.IsHmd ? file : sheet;
        return surer with { Country = sheet.Country ?? file.Country, Sex = sexOfSheet ?? file.Sex };
    }

    public static FileIdentity FromPath(string path)
    {
        string[] parts = path.Split('/');
        string[] folders = parts[..^1];
        string? countryOfFolder = folders.Select(CountryOfFolder).LastOrDefault(code => code is not null);
        Match hmd = HmdName().Match(parts[^1]);
        if (hmd.Success)
            return OfHmd(hmd) with { Country = CountryAround(hmd) ?? countryOfFolder };

        string[] words = WordsIn(Path.GetFileNameWithoutExtension(parts[^1]));
        IEnumerable<string> mayBeCountries = words.Where(word => word.Length > 3 || word.All(char.IsUpper));
        return OfWords(words) with
        {
            Country = mayBeCountries.Select(HmdCountries.CodeOf).FirstOrDefault(code => code is not null)
                ?? countryOfFolder,
            Sex = SexIn(words) ?? folders.Select(SexOfFolder).LastOrDefault(sex => sex is not null),
        };
    }

    /// <summary>
    /// Reads a line such as <c>Luxembourg, Deaths (period 1x1), Last modified: 09 Dec 2024</c>, however a spreadsheet
    /// has cut it up.
    /// </summary>
    public static FileIdentity FromTitle(string title)
    {
        string text = Padding().Replace(NumberText.Tidy(title.Replace('\n', '|')), " ");
        foreach (string line in text.Split('|').Where(line => line.Length < LongestHmdTitle))
        {
            Match hmd = HmdTitle().Match(line);
            if (!hmd.Success)
                continue;

            string country = hmd.Groups["country"].Value.Trim(' ', ',', '#', '\'');
            return OfHmd(hmd) with
            {
                Country = country.Length > 0 ? country.Replace(" ,", ",", StringComparison.Ordinal) : null,
                Release = ReleaseIn(line),
            };
        }

        return OfWords(WordsIn(text));
    }

    private static FileIdentity OfHmd(Match match)
    {
        // HMD's own populations are those of 1 January, and it has exposures too.
        string what = match.Groups["what"].Value;
        FileIdentity named = OfWords(WordsIn(what));
        return new FileIdentity
        {
            IsHmd = true,
            Quantity = named.IsPopulation ? null : named.Quantity,
            Grain = match.Groups["grain"].Value.ToLowerInvariant(),
            IsCohort = match.Groups["cohort"].Success,
            IsLifeTable = Words.Plain(what) is "lifetables" or [_, 'l', 't'],
        };
    }

    private static FileIdentity OfWords(string[] words)
    {
        HashSet<string> plain = [.. words.Select(Words.Plain)];
        bool hasExposures = plain.Overlaps(ExposureWords);

        var identity = new FileIdentity { MentionsPopulation = plain.Overlaps(PopulationWords) };

        // Death rates are rates, and the deaths of a population are deaths.
        Quantity? counted = plain.Overlaps(DeathWords) ? Data.Quantity.Deaths : null;
        counted = plain.Overlaps(RateWords) ? Data.Quantity.Rates : counted;
        if (counted is not null)
            return hasExposures ? identity : identity with { Quantity = counted };
        if (!hasExposures && !identity.MentionsPopulation)
            return identity;

        return identity with
        {
            Quantity = Data.Quantity.Exposures,
            IsPopulation = !hasExposures,
        };
    }

    /// <summary>
    /// Anything may stand around HMD's name, so only a listed country, or a code before a full stop, counts.
    /// </summary>
    private static string? CountryAround(Match name)
    {
        string before = name.Groups["before"].Value;
        string? listed = HmdCountries.CodeOf(before) ?? HmdCountries.CodeOf(name.Groups["after"].Value);
        return listed ?? (Code().IsMatch(before) ? before[..^1] : null);
    }

    private static string? CountryOfFolder(string name) =>
        HmdCountries.CodeOf(name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) ? name[..^4] : name);

    private static Sex? SexOfFolder(string name) =>
        name.Length > 2 && Words.Plain(name) != "all" ? SexWords.OfLabel(name) : null;

    private static Sex? SexIn(string[] words)
    {
        IEnumerable<string> sure = words.Where(word => !DoubtfulSexes.Contains(Words.Plain(word)));
        Sex[] named = [.. sure.Select(SexWords.OfLabel).OfType<Sex>().Distinct()];
        return named is [Sex only] ? only : null;
    }

    private static string? ReleaseIn(string line)
    {
        string spelled = ReleaseDate().Match(line).Groups["date"].Value;
        DateOnly? date = DateText.Split(Encoding.UTF8.GetBytes(spelled))?.In(DateOrder.Detect);
        return date?.ToString("dd MMM yyyy", CultureInfo.InvariantCulture);
    }

    private static string[] WordsIn(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    [GeneratedRegex(
        @"^(?<before>.*?[^a-z])?((?<cohort>c)?(?<what>Deaths|Exposures|Mx)|(?<what>[fmb]lt|E0)(per|(?<cohort>coh)))"
            + @"[_ -]?(?<grain>[0-9]+x[0-9]+|lexis)(?<after>[^.]*)",
        AnyCase
    )]
    private static partial Regex HmdName();

    [GeneratedRegex(
        @"^(?<country>.*?)\b(?<what>Deaths|Death rates|Exposures? to risk|Exposures?|Life ?tables"
            + @"|Life expectancy[a-z ]*|Population size|Births)"
            + @" ?\(((period|(?<cohort>cohort))[ ,]*)?(?<grain>[0-9]+x[0-9]+|Lexis|1-year|abridged)",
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
