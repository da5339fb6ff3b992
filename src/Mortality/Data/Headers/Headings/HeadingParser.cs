using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Takes a cell apart into a name, a sex and a unit, as in <c>qx_female (per 1000)</c>.</summary>
internal static partial class HeadingParser
{
    // A longer cell is prose.
    private const int LongestHeading = 200;

    // They go with a sex or a unit, and add nothing to a name.
    private static readonly HashSet<string> Fillers = Words.Set(
        "sex sexe sexes sexo sexos geschlecht for in en years person"
    );

    // Before a symbol, these make it something else: an error of q, say, and not q.
    private static readonly HashSet<string> Qualifiers = Words.Set(
        "error errors variance var deviation se sd ci lower upper log ln logit expected improvement ratio change"
    );

    public static Heading Parse(string cell)
    {
        var heading = new Heading(cell);
        if (cell.Length is 0 or > LongestHeading)
            return heading;

        string text = NumberText.Tidy(cell);
        if (NumberOf(text) is Label number)
            return heading with { Number = number };
        if (!text.Any(char.IsLetter) && !text.AsSpan().ContainsAny('%', '‰'))
            return heading;

        // Most headings are one known word, which can hold no unit.
        bool isOneName = text.All(char.IsAsciiLetter) && Vocabulary.IsKnown(text.ToLowerInvariant());
        UnitMention? unit = isOneName ? null : UnitMention.In(text);
        string rest = unit is null ? text : UnitMention.RemovedFrom(text);
        return WithName(WithSex(heading with { Unit = unit }, rest), text, rest);
    }

    /// <summary>R puts an X before a heading that is a number, and a full stop for its plus.</summary>
    private static Label? NumberOf(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
            return null;

        Match numbered = Numbered().Match(text);
        if (!numbered.Success)
            return YearText.AsPeriod(text) ?? AgeText.Parse(text);

        int value = int.Parse(numbered.Groups["digits"].ValueSpan, CultureInfo.InvariantCulture);
        return numbered.Groups["sign"].Value switch
        {
            "+" or "." => new Label(value, '+'),
            "-" => new Label(value, '-'),
            _ => new Label(value),
        };
    }

    private static Heading WithSex(Heading heading, string text)
    {
        List<string> words = Words.In(text);
        Sex[] named = [.. words.Select(SexWords.OfWord).OfType<Sex>().Distinct()];

        // "Total males" are males, and "males and females" are both.
        Sex? sex = named.Where(each => each != Sex.Total).ToArray() switch
        {
            [Sex only] => only,
            _ => named.Length > 0 ? Sex.Total : null,
        };
        string? letter = named.Length == 0 ? SexLetterIn(words) : null;
        bool isAlone = words.Count > 0 && words.TrueForAll(word => IsAboutSex(word, letter));
        return heading with
        {
            Sex = sex,
            SexLetter = letter?[0] ?? default,
            IsSexAlone = isAlone && (sex is not null || letter is not null),
        };
    }

    /// <summary>The m of <c>qx_m</c> and of <c>M</c>, but not that of <c>m(x)</c>.</summary>
    private static string? SexLetterIn(List<string> words)
    {
        if (words.Count == 0 || (words.Count > 1 && Vocabulary.IsKnown(string.Concat(words))))
            return null;

        // Before another single letter it is an abbreviation, such as m.e. for a margin of error.
        bool mayLead = words.Count == 1 || words[1].Length > 1;
        string[] ends = mayLead ? [words[^1], words[0]] : [words[^1]];
        return Array.Find(ends, word => word is "f" or "m" or "w" or "h" or "v" or "t");
    }

    private static bool IsAboutSex(string word, string? letter) =>
        word == letter || SexWords.OfWord(word) is not null || Fillers.Contains(word);

    /// <param name="rest">The text without its unit.</param>
    private static Heading WithName(Heading heading, string text, string rest)
    {
        bool startsWithCapital = char.IsUpper(rest.FirstOrDefault(char.IsLetter));
        string whole = Words.Plain(text);
        bool isDirect = Vocabulary.IsKnown(whole);
        if (isDirect && !Vocabulary.IsVague(whole))
            return heading with { Name = whole, IsDirect = true, IsCapital = startsWithCapital };

        // In "Mortality rate (qx)" the symbol is the surer.
        if (SymbolIn(rest) is string symbol)
            return WithSymbol(heading, symbol);
        if (isDirect)
            return heading with { Name = whole, IsDirect = true };

        string core = CoreOf(rest, heading.SexLetter);
        if (core is [_, 'y'] && Vocabulary.IsKnown(core[0] + "x"))
        {
            char function = startsWithCapital ? char.ToUpperInvariant(core[0]) : core[0];
            return WithSymbol(heading, symbol: $"{function}y");
        }

        string? name = Vocabulary.IsKnown(core) ? core : Vocabulary.NameDescribedBy(core);
        return heading with { Name = name ?? "", IsCapital = name == core && IsCapitalIn(rest, core) };
    }

    private static Heading WithSymbol(Heading heading, string symbol) =>
        heading with
        {
            Name = char.ToLowerInvariant(symbol[0]) + "x",
            IsCapital = char.IsUpper(symbol[0]),
            HasIndexY = symbol[^1] is 'y',
        };

    /// <summary>The plain words of a name, without those for a sex, and without a year at its end.</summary>
    private static string CoreOf(string text, char sexLetter)
    {
        List<string> words = Words.In(Words.BeforeRemark(text).ToString());
        if (words.Count > 1 && YearText.In(words[^1]).Count > 0)
            words.RemoveAt(words.Count - 1);

        int letter = words.LastIndexOf(char.ToString(sexLetter));
        if (letter >= 0)
            words.RemoveAt(letter);
        return string.Concat(words.Where(word => !IsAboutSex(word, letter: null)));
    }

    private static bool IsCapitalIn(string text, string name) =>
        text.Replace("_", "", StringComparison.Ordinal)
            .Replace("(", "", StringComparison.Ordinal)
            .Contains(char.ToUpperInvariant(name[0]) + name[1..], StringComparison.Ordinal);

    /// <summary>The symbol that ends a description, such as <c>Number of survivors (lx)</c>, as two letters.</summary>
    private static string? SymbolIn(string text)
    {
        Match match = DescribedSymbol().Match(text);
        if (!match.Success || Words.In(text[..match.Index]).Exists(Qualifiers.Contains))
            return null;
        return match.Groups["function"].Value + match.Groups["index"].Value;
    }

    [GeneratedRegex(@"^[Xx]?(?<digits>[0-9]{1,4})(\.0|(?<sign>[-+.]))?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Numbered();

    [GeneratedRegex(
        @"(?<=\p{L}.*)\s[(\[]?(?<function>[mqldepLTDEMN])[(_]?(?<index>[xy])\)?[)\]]?[\s()]*$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex DescribedSymbol();
}
