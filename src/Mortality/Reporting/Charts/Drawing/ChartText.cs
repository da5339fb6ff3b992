using System.Text;
using System.Xml;

namespace Mortality.Reporting;

/// <summary>Makes users' text, such as the name of a population, fit to be drawn.</summary>
internal static class ChartText
{
    private const string ZeroWidthSpace = "\u200B";

    /// <summary>The text, cut to a number of characters, without what XML cannot hold or OxyPlot would obey.</summary>
    /// <remarks>A long name comes first and its figures last, so the cut is made a third of the way along.</remarks>
    public static string Literal(string text, int longest)
    {
        string[] letters = [.. text.EnumerateRunes().Select(PrintableOrSpace)];
        if (letters.Length <= longest)
            return WithoutMarkup(string.Concat(letters));

        int head = longest / 3;
        int tail = longest - head;
        return WithoutMarkup(string.Concat([.. letters[..head], "...", .. letters[^tail..]]));
    }

    private static string PrintableOrSpace(Rune rune)
    {
        bool isRefusedByXml = rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value);
        return isRefusedByXml || Rune.IsControl(rune) ? " " : rune.ToString();
    }

    /// <summary>OxyPlot takes <c>^{</c> to start a superscript, and <c>_{</c> a subscript.</summary>
    private static string WithoutMarkup(string text) =>
        text.Replace("^{", "^" + ZeroWidthSpace + "{", StringComparison.Ordinal)
            .Replace("_{", "_" + ZeroWidthSpace + "{", StringComparison.Ordinal);
}
