using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Finds the years that a title, a name or a heading mentions.</summary>
internal static partial class YearText
{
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

    [GeneratedRegex("(?<![0-9])[0-9]{4}(?![0-9])")]
    private static partial Regex FourDigits();
}
