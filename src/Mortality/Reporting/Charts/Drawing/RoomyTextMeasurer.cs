using OxyPlot;

namespace Mortality.Reporting;

/// <summary>
/// With no font to ask, text is measured as Helvetica, with room to spare for whichever one the viewer uses.
/// </summary>
internal sealed class RoomyTextMeasurer() : PdfRenderContext(width: 1, height: 1, OxyColors.White)
{
    // The base class answers in points, which are 4/3 of a pixel. The rest is the room to spare.
    private const double PixelsPerPoint = 1.38;
    private const double LineHeight = 1.2;

    // The scripts of East Asia start here.
    private const char FirstWideLetter = '\u2E80';

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        string ascii = string.Concat(text.Select(AsciiOfLikeWidth));
        double points = base.MeasureText(ascii, "Arial", fontSize, fontWeight).Width;
        return new OxySize(PixelsPerPoint * points + 1, LineHeight * fontSize);
    }

    private static char AsciiOfLikeWidth(char letter)
    {
        if (char.IsAscii(letter))
            return letter;

        return letter < FirstWideLetter ? 'n' : 'W';
    }
}
