using System.Text;
using System.Xml;

namespace Mortality.Reporting;

/// <summary>Makes users' text, such as the name of a population, fit to be drawn.</summary>
internal static class ChartText
{
    private const string ZeroWidthSpace = "\u200B";

    /// <summary>The text, cut to a number of characters, without what XML cannot hold or OxyPlot would obey.</summary>
    public static string Literal(string text, int longest)
    {
        string kept = string.Concat(text.EnumerateRunes().Take(longest).Select(PrintableOrSpace));
        string ellipsis = kept.Length < text.Length ? "..." : "";
        return WithoutMarkup(kept) + ellipsis;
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
