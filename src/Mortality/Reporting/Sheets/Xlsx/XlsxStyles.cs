using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Mortality.Reporting;

/// <summary>The styles of one workbook's cells.</summary>
internal sealed class XlsxStyles(Spreadsheet workbook)
{
    // Text in this format stays text even when somebody edits its cell.
    private static readonly NumberFormat AsText = NumberFormat.Standard(StandardNumberFormat.Text);

    private readonly Dictionary<XlsxNumberFormat, StyleId> _ofNumbers = [];

    public static Color Warning { get; } = Color.FromArgb(0xD5, 0x5E, 0x00);

    public StyleId Whole => Of(new XlsxNumberFormat(Decimals: 0, HasSeparators: false));

    public StyleId Text =>
        field ??= workbook.AddStyle(
            new Style { Format = AsText, Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } }
        );

    public StyleId TextAmongNumbers =>
        field ??= workbook.AddStyle(
            new Style { Format = AsText, Alignment = { Horizontal = HorizontalAlignment.Right } }
        );

    public StyleId Flag =>
        field ??= workbook.AddStyle(new Style { Alignment = { Horizontal = HorizontalAlignment.Center } });

    public StyleId Of(XlsxNumberFormat format)
    {
        if (!_ofNumbers.TryGetValue(format, out StyleId? style))
        {
            style = workbook.AddStyle(new Style { Format = NumberFormat.Custom(format.Code) });
            _ofNumbers.Add(format, style);
        }

        return style;
    }

    public StyleId HeadingOver(CellKind kind)
    {
        var style = new Style { Format = AsText };
        style.Font.Bold = true;
        style.Fill.Color = Color.FromArgb(0xE8, 0xEE, 0xF4);
        style.Alignment.Horizontal = kind switch
        {
            CellKind.Text => HorizontalAlignment.Left,
            CellKind.Flag => HorizontalAlignment.Center,
            _ => HorizontalAlignment.Right,
        };
        return workbook.AddStyle(style);
    }
}
