using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>A unit that a heading or a title names, and what it would mean for rates and for counts.</summary>
/// <remarks>
/// "x 1000" is per thousand over a rate, and thousands over a count. "Deaths per 1000" are no count in any unit.
/// </remarks>
internal sealed partial record UnitMention(string Text, TableUnit? OfRates, TableUnit? OfCounts)
{
    private const RegexOptions AnyCase =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The column whose cells name it; null if a heading or a title does.</summary>
    public int? Column { get; init; }

    public bool IsTime => OfCounts is TableUnit.Months or TableUnit.Weeks or TableUnit.Days;

    public static UnitMention? In(string text)
    {
        Match match = Pattern().Match(text.Replace('_', ' '));
        if (!match.Success)
            return null;

        string digits = string.Concat(match.Groups["number"].Value.Where(char.IsAsciiDigit));
        string number = match.Groups["k"].Success ? digits + "000" : digits;
        (TableUnit? ofRates, TableUnit? ofCounts) = MeaningOf(match, number);
        return new UnitMention(match.Value.Trim(), ofRates, ofCounts);
    }

    /// <summary>The text without the unit, which leaves the name of a heading.</summary>
    public static string RemovedFrom(string text) => Pattern().Replace(text.Replace('_', ' '), " ");

    private static (TableUnit? OfRates, TableUnit? OfCounts) MeaningOf(Match match, string number)
    {
        string kind = match.Groups.Values.First(group => group.Success && group.Name != "0").Name;
        return kind switch
        {
            "percent" => (TableUnit.Percent, null),
            "permille" => (TableUnit.PerThousand, null),
            "per" => (PerUnit(number), null),
            "thousands" => (TableUnit.PerThousand, TableUnit.Thousands),
            "millions" => (null, TableUnit.Millions),
            "months" => (null, TableUnit.Months),
            "quarters" => (null, null),
            "weeks" => (null, TableUnit.Weeks),
            "days" => (null, TableUnit.Days),
            _ => (PerUnit(number), number == "1000" ? TableUnit.Thousands : null),
        };
    }

    private static TableUnit? PerUnit(string number) =>
        number switch
        {
            "100" => TableUnit.Percent,
            "1000" => TableUnit.PerThousand,
            "10000" => TableUnit.PerTenThousand,
            "100000" => TableUnit.PerHundredThousand,
            _ => null,
        };

    // The groups that give the kind come first in each alternative. A bare power of ten is a factor, as in 1000 qx.
    [GeneratedRegex(
        @"(?<percent>%|(?<![a-z])(per ?cent(age)?|pct|pour ?cent|prozent|por ciento)\b)"
            + @"|(?<permille>‰|(?<![a-z])(per|pour|pro|por)[ .]?(mille?|mil|thousand)\b)"
            + @"|(?<per>(?<![a-z])(per|pour|por|pro|je)[ .]?"
            // A blank in a number stands before three digits. Four are a year that follows it.
            + @"(?<number>[0-9]([0-9,.]| (?=[0-9]{3}(?![0-9])))*[0-9])(?<k>k\b)?)"
            + @"|(?<thousands>\b(thousands?|milliers|tausend|tsd|miles)\b"
            + @"|(?<![0-9])'?000'?s\b|(?<![0-9])['£$€]000\b|\b1[, ]?000'?s\b)"
            + @"|(?<millions>\b(millions?|millionen|millones)\b)"
            + @"|(?<quarters>\bquarters\b)"
            + @"|(?<months>(?<!12[ -])\b(months?|mths|mos?|mois|monaten?|meses)\b)"
            + @"|(?<weeks>\b(weeks?|semaines|wochen|semanas)\b)"
            + @"|(?<days>\b(days?|jours|tagen?|d[ií]as)\b)"
            + @"|([x×*] ?(?<=(^|[^a-z])x ?|[×*] ?)|\bin )?"
            + @"(?<![0-9,.])(?<number>10{0,2}[,. ]?000|10\^[0-9])(?![0-9]|[,.][0-9])",
        AnyCase
    )]
    private static partial Regex Pattern();
}
