using System.Text;
using System.Text.RegularExpressions;

namespace Mortality.Reporting;

/// <summary>Makes users' text fit for a workbook, so that it shows as it was given.</summary>
internal static partial class XlsxText
{
    private const string RefusedInTabs = @"/\*?[]:";

    /// <summary>For a cell. Excel takes <c>_x0041_</c> for the letter A, unless its first mark is written so too.</summary>
    public static string Escaped(string text)
    {
        string writable = Writable(CsvText.WithoutCommands(text));
        return StartOfCode().Replace(writable, "_x005F_").Replace("\r", "_x000D_", StringComparison.Ordinal);
    }

    /// <summary>For a tab, but for its length.</summary>
    public static string ForTab(string name)
    {
        // An apostrophe is refused only at the ends, but a name may be cut anywhere.
        string curly = Writable(Printable(name)).Replace('\'', '\u2019');
        string allowed = string.Concat(curly.Select(letter => RefusedInTabs.Contains(letter) ? '-' : letter));
        return StartOfCode().Replace(allowed, "-").Trim();
    }

    /// <summary>XML cannot hold half of a surrogate pair, nor the last two codes of the basic plane.</summary>
    private static string Writable(string text)
    {
        if (Ascii.IsValid(text))
            return text;

        IEnumerable<Rune> runes = text.EnumerateRunes();
        return string.Concat(runes.Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));
    }

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}[_\r])")]
    private static partial Regex StartOfCode();
}
