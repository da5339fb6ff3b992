using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>
/// A whole number that labels a row, with any sign after it: <c>110+</c>, or the <c>1914-</c> before a change of
/// territory.
/// </summary>
internal readonly partial record struct Label(int Value, char Sign = default)
{
    /// <summary>Reads 65, 65.0, 110+, 1914-, "100 and over" and 1,950. Anything else gives null.</summary>
    public static Label? Parse(string tidy)
    {
        if (
            tidy is [.. var digits, '+' or '-']
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int signed)
        )
        {
            return new(signed, tidy[^1]);
        }

        Match open = OpenGroup().Match(tidy);
        string number = open.Success ? open.Groups["number"].Value : tidy;

        // Where a mark could go either way, 1,950 is a year and 50.000 an age; 50.125 is neither.
        (double? point, double? comma) = (
            NumberText.Parse(number, DecimalMark.Point),
            NumberText.Parse(number, DecimalMark.Comma)
        );
        double? larger = point > comma ? point : comma,
            smaller = point > comma ? comma : point;
        double? reading =
            point is null || comma is null ? point ?? comma
            : larger is > 1500 and < 2500 && smaller % 1 != 0 ? larger
            : smaller;
        return reading is > -1e9 and < 1e9 and double whole && whole % 1 == 0
            ? new((int)whole, open.Success ? '+' : default)
            : null;
    }

    public static bool IsGroup(string tidy) => Group().IsMatch(tidy);

    [GeneratedRegex(@"^[0-9]+ ?(-|to) ?[0-9]+$")]
    private static partial Regex Group();

    [GeneratedRegex(
        @"^(?<number>[0-9]+) ?(\+|plus|(and|or|&) (over|older|above|more))$|^(>=|≥) ?(?<number>[0-9]+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OpenGroup();
}
