using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>
/// A whole number that labels a row or a column, with any sign after it: <c>110+</c>, or the <c>1914-</c> before a
/// change of territory. It may be the start of a group, such as <c>1-4</c>.
/// </summary>
internal readonly partial record struct Label(int Value, char Sign = default)
{
    /// <summary>How far the group's last number is above its first; 0 for a single one.</summary>
    public int Reach { get; private init; }

    public bool IsOpen => Sign == '+';

    /// <summary>
    /// Whether it has to be a group. <c>0-1</c> need not: before <c>1-2</c> it is the first year of life.
    /// </summary>
    public bool IsGroup => Reach > 1;

    public static Label Group(int first, int last) => new(first) { Reach = last - first };

    /// <summary>Reads 65, 65.0, 110+, 1914-, 1,950, 2023 (p), and ages in words. Anything else gives null.</summary>
    public static Label? Parse(string tidy)
    {
        if (tidy is [_, .., ')' or '*'])
            tidy = FootnoteMark().Replace(tidy, "");

        string digits = tidy is [.. string before, '+' or '-'] ? before : "";
        if (int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int signed))
            return new Label(signed, Sign: tidy[^1]);
        if (NumberIn(tidy) is not double number)
            return AgeText.Parse(tidy);

        bool isWhole = Math.Abs(number) < 1e9 && number % 1 == 0;
        return isWhole ? new Label((int)number) : null;
    }

    public override string ToString()
    {
        if (Reach > 0)
            return Invariant($"{Value}-{Value + Reach}");
        return Sign == default ? Invariant($"{Value}") : Invariant($"{Value}{Sign}");
    }

    /// <summary>Where a mark could go either way, 1,950 is a year and 50.000 an age; 50.125 is neither.</summary>
    private static double? NumberIn(string tidy)
    {
        double? withPoint = NumberText.Parse(tidy, DecimalMark.Point);
        double? withComma = NumberText.Parse(tidy, DecimalMark.Comma);
        if (withPoint is not double one || withComma is not double other)
            return withPoint ?? withComma;

        double larger = Math.Max(one, other);
        double smaller = Math.Min(one, other);
        bool isYear = larger is > 1500 and < 2500 && smaller % 1 != 0;
        return isYear ? larger : smaller;
    }

    [GeneratedRegex(@" ?(\(([0-9pre]|provisional)\)|\*+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex FootnoteMark();
}
