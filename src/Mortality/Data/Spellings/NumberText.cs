using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Numbers as people and spreadsheets spell them.</summary>
internal static partial class NumberText
{
    // Up to this many digits, they and their power of ten are exact, so their quotient is correctly rounded.
    private const int ExactDigits = 15;
    private const int DigitsOfInt = 9;

    private static readonly HashSet<string> EmptyMarks = ["", ".", "..", "NA", "N/A", "#N/A", "NAN", "NULL"];

    // Statistical offices print these for a figure that they lack or withhold, and some print a dash for 0.
    private static readonly HashSet<string> WithheldMarks =
    [
        .. Words.Set(": ... … - -- — / X * N.A. N.P. NP N.D. ND [X] [C] [Z] MISSING SUPPRESSED UNRELIABLE"),
        "NOT APPLICABLE",
        "NOT AVAILABLE",
    ];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The usual case: digits, with at most one decimal mark among them.</summary>
    /// <param name="decimals">How many digits follow the mark; -1 without one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPlain(ReadOnlySpan<byte> text, byte mark, out double value, out int decimals)
    {
        value = 0;
        long digits = 0;
        int point = AddDigits(text, 0, ref digits);
        bool hasMark = point < text.Length && text[point] == mark && text.Length > 1;
        int end = hasMark ? AddDigits(text, point + 1, ref digits) : point;
        decimals = end - point - 1;
        if (end < text.Length)
            return false;
        if (text.Length > ExactDigits)
            return mark == '.' && TryInvariant(text, out value);

        value = decimals > 0 ? digits / PowersOfTen[decimals] : digits;
        return !text.IsEmpty;
    }

    /// <summary>The value of a cell of nothing but digits, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WholeOrNegative(ReadOnlySpan<byte> text)
    {
        long digits = 0;
        bool isWhole = text.Length is > 0 and <= DigitsOfInt && AddDigits(text, 0, ref digits) == text.Length;
        return isWhole ? (int)digits : -1;
    }

    /// <summary>A finite number as a program writes it, with a point and perhaps an exponent.</summary>
    public static bool TryInvariant(ReadOnlySpan<byte> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>Trims a cell, and turns the look-alikes of digits, signs and blanks into ASCII.</summary>
    public static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text.Trim();
        return new string(Array.ConvertAll(text.ToCharArray(), TidyLetter)).Trim();
    }

    public static bool IsMissing(string tidy) => EmptyMarks.Contains(tidy.ToUpperInvariant()) || IsWithheld(tidy);

    /// <summary>Whether it is a mark of a missing figure that a user should hear of.</summary>
    public static bool IsWithheld(string tidy) => WithheldMarks.Contains(tidy.ToUpperInvariant());

    /// <summary>Whether it reads as a number with either decimal mark.</summary>
    public static bool IsNumber(string tidy) =>
        (Parse(tidy, DecimalMark.Point) ?? Parse(tidy, DecimalMark.Comma)) is not null;

    /// <summary>
    /// The value with this decimal mark, or null. Thousands may be parted by the other mark, a blank or an apostrophe.
    /// </summary>
    public static double? Parse(string tidy, DecimalMark mark)
    {
        string text = mark == DecimalMark.Comma ? WithMarksSwapped(tidy) : tidy;
        if (!Spelling().IsMatch(text))
            return null;

        string bare = string.Concat(text.Where(letter => letter is not (',' or ' ' or '\'' or '%')));
        string scaled = text.EndsWith('%') ? bare + "e-2" : bare;
        bool isRead = double.TryParse(scaled, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isRead && double.IsFinite(value) ? value : null;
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

    /// <summary>Appends a run of digits to a number, and returns where the run ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddDigits(ReadOnlySpan<byte> text, int start, ref long number)
    {
        int end = start;
        for (; (uint)end < (uint)text.Length; end++)
        {
            uint digit = (uint)(text[end] - '0');
            if (digit > 9)
                break;
            number = number * 10 + digit;
        }

        return end;
    }

    private static string WithMarksSwapped(string tidy) => tidy.Replace('.', '\0').Replace(',', '.').Replace('\0', ',');

    private static char TidyLetter(char letter) =>
        letter switch
        {
            // The full-width forms of East Asian text.
            >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
            '\u2212' or '\u2013' => '-',
            '\u2019' => '\'',
            '\0' or '\uFEFF' or '\u200B' or '\u001A' => ' ',
            _ => char.IsWhiteSpace(letter) ? ' ' : letter,
        };

    [GeneratedRegex(
        @"^[+-]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+| ?%)?"
            + @"|[1-9][0-9]{0,2}(?<group>[, '])[0-9]{3}(\k<group>[0-9]{3})*(\.[0-9]*)?)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Spelling();
}
