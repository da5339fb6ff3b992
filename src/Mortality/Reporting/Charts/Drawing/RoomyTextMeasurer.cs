using OxyPlot;

namespace Mortality.Reporting;

/// <summary>
/// The viewer chooses the font, so text is measured as DejaVu Sans: the widest that is usual, and what Linux shows
/// where it has no Helvetica.
/// </summary>
internal sealed class RoomyTextMeasurer() : PdfRenderContext(width: 1, height: 1, OxyColors.White)
{
    private const double LineHeight = 1.2;
    private const double BoldOverRegular = 1.17;

    // The scripts of East Asia start here.
    private const char FirstWideLetter = '\u2E80';

    public static double WidthOf(string text, double fontSize, double fontWeight)
    {
        double regular = fontSize * text.Sum(EmsOf);
        return fontWeight >= FontWeights.Bold ? BoldOverRegular * regular : regular;
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(WidthOf(text, fontSize, fontWeight), LineHeight * fontSize);

    /// <summary>The width of a letter, rounded up.</summary>
    private static double EmsOf(char letter) =>
        letter switch
        {
            'i' or 'j' or 'l' or 'I' or '\'' => 0.3,
            ' ' or ',' or '.' or ':' or ';' or '/' => 0.34,
            'f' or 't' or 'r' or '(' or ')' or '-' => 0.42,
            'c' or 's' or 'z' => 0.55,
            'w' or '#' or '+' or '<' or '=' or '>' or '^' or '~' => 0.85,
            'm' or 'M' or 'W' or '%' or '@' or >= FirstWideLetter => 1,
            _ => char.IsUpper(letter) || letter == '&' ? 0.79 : 0.64,
        };
}
