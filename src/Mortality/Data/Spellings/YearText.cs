using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Finds the years that a title, a name or a heading mentions.</summary>
internal static partial class YearText
{
    // 2012-01 is a month, and not the 89 years to 2101.
    private const int LongestPeriod = 10;

    /// <summary>Whether a number among words is likely to be a year. The 1000 of a unit is not.</summary>
    public static bool IsLikely(int number) => number is >= 1700 and < 2200;

    /// <summary>Each once, in the order of the text.</summary>
    public static List<int> In(string text)
    {
        IEnumerable<int> numbers = FourDigits()
            .Matches(text)
            .Select(match => int.Parse(match.ValueSpan, CultureInfo.InvariantCulture));
        return [.. numbers.Where(IsLikely).Distinct()];
    }

    /// <summary>A text that is a period and no more, such as 2012/14 or 2012-2014, as the group of its years.</summary>
    public static Label? AsPeriod(string text)
    {
        Match match = Period().Match(text);
        if (!match.Success)
            return null;

        int first = int.Parse(match.Groups["first"].ValueSpan, CultureInfo.InvariantCulture);
        int last = int.Parse(match.Groups["last"].ValueSpan, CultureInfo.InvariantCulture);

        // Two digits stand for the next year that ends in them: 1999/01 ends in 2001.
        int reach = last < 100 ? (last - first % 100 + 100) % 100 : last - first;
        bool isPeriod = IsLikely(first) && reach is > 0 and <= LongestPeriod;
        return isPeriod ? Label.Group(first, first + reach) : null;
    }

    [GeneratedRegex("^(?<first>[0-9]{4}) ?[-/] ?(?<last>[0-9]{4}|[0-9]{2})$", RegexOptions.ExplicitCapture)]
    private static partial Regex Period();

    [GeneratedRegex("(?<![0-9])[0-9]{4}(?![0-9])")]
    private static partial Regex FourDigits();
}
