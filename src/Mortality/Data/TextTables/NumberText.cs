using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Numbers as people and spreadsheets spell them.</summary>
internal static partial class NumberText
{
    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The usual case: digits, with at most one decimal mark among them.</summary>
    /// <param name="decimals">How many digits follow the mark; -1 without one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPlain(ReadOnlySpan<byte> text, byte mark, out double value, out int decimals)
    {
        (value, decimals) = (0, -1);
        long digits = 0;
        int point = -1;
        for (int i = 0; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit < 10)
                digits = digits * 10 + digit;
            else if (text[i] == mark && point < 0 && text.Length > 1)
                point = i;
            else
                return false;
        }

        decimals = point < 0 ? -1 : text.Length - 1 - point;

        // Up to 15 digits and their power of ten are exact, so the quotient is correctly rounded.
        if (text.Length > 15)
        {
            return mark == '.'
                && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
                && double.IsFinite(value);
        }

        value = decimals > 0 ? digits / PowersOfTen[decimals] : digits;
        return !text.IsEmpty;
    }

    /// <summary>Trims a cell, and turns the look-alikes of digits, signs and blanks into ASCII.</summary>
    public static string Tidy(string text)
    {
        var tidy = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            tidy.Append(
                letter switch
                {
                    >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
                    '\u2212' or '\u2013' => '-',
                    '\u2019' => '\'',
                    _ => char.IsWhiteSpace(letter) || letter is '\0' or '\uFEFF' or '\u200B' or '\u001A' ? ' ' : letter,
                }
            );
        }

        return tidy.ToString().Trim();
    }

    public static bool IsMissing(string tidy) =>
        tidy.ToUpperInvariant() is "" or "." or ".." or "NA" or "N/A" or "#N/A" or "NAN" or "NULL";

    /// <summary>
    /// The value with this decimal mark, or null. Thousands may be parted by the other mark, a blank or an apostrophe.
    /// </summary>
    public static double? Parse(string tidy, DecimalMark mark)
    {
        string text = mark == DecimalMark.Comma ? tidy.Replace('.', '\0').Replace(',', '.').Replace('\0', ',') : tidy;
        if (!Spelling().IsMatch(text))
            return null;
        bool isPercent = text.EndsWith('%');
        string bare =
            string.Concat(text.Where(letter => letter is not (',' or ' ' or '\'' or '%'))) + (isPercent ? "e-2" : "");
        return
            double.TryParse(bare, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : null;
    }

    /// <summary>
    /// The decimal mark that a number proves, or <see cref="DecimalMark.Detect"/> if it reads with both or with
    /// neither.
    /// </summary>
    public static DecimalMark Evidence(string tidy) =>
        (Parse(tidy, DecimalMark.Point), Parse(tidy, DecimalMark.Comma)) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };

    [GeneratedRegex(
        @"^[+-]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+| ?%)?|[1-9][0-9]{0,2}(?<group>[, '])[0-9]{3}(\k<group>[0-9]{3})*(\.[0-9]*)?)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Spelling();
}
