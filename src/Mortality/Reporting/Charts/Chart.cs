using System.Globalization;
using System.Xml.Linq;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>
/// A picture of a result. Unlike a result it can be changed, through its <see cref="Model"/>, and so belongs to one thread.
/// </summary>
public sealed class Chart
{
    internal Chart(PlotModel model) => Model = model;

    /// <summary>OxyPlot's model, for restyling, or for showing in an app.</summary>
    public PlotModel Model { get; }

    /// <summary>In pixels; 560 by default.</summary>
    public int Width
    {
        get;
        set => field = Guard.Between(value, 200, 10_000, nameof(Width));
    } = 560;

    /// <summary>In pixels; 380 by default.</summary>
    public int Height
    {
        get;
        set => field = Guard.Between(value, 200, 10_000, nameof(Height));
    } = 380;

    /// <summary>An <c>svg</c> element, which can stand in a file or in a page, beside others.</summary>
    public string ToSvg()
    {
        string exported = SvgExporter.ExportToString(Model, Width, Height, isDocument: false, new RoomyText());
        if (Model.GetLastPlotException() is { } error)
        {
            throw new MortalityException(
                Invariant($"The chart cannot be drawn: check any changes to its model. {error.Message}"),
                error
            );
        }

        XElement svg = XElement.Parse(exported);
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {Width} {Height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Model.Title));
        foreach (XElement image in svg.Descendants(svg.Name.Namespace + "image"))
            image.SetAttributeValue("style", "image-rendering:pixelated");
        NameClipsByShape(svg);
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Writes an SVG file. If that fails, an existing file stays whole.</summary>
    public void SaveSvg(string path)
    {
        string svg = ToSvg();
        SafeFile.Write(path, writer => writer.Write(svg + "\n"));
    }

    /// <summary>The title.</summary>
    public override string ToString() => "Chart: " + Model.Title;

    // OxyPlot numbers the clips of every chart from 1, so in one page a chart would be cut by another's. Its size and place
    // cannot clash.
    private void NameClipsByShape(XElement svg)
    {
        Dictionary<string, string> renamed = [];
        foreach (XElement clip in svg.Descendants(svg.Name.Namespace + "clipPath").ToList())
        {
            string shape = string.Join('_', clip.Elements().Attributes().Select(attribute => attribute.Value));
            uint hash = (Model.Title + Model.Subtitle + shape).Aggregate(2166136261, (sum, letter) =>
                (sum ^ letter) * 16777619
            );
            string id = "clip" + hash.ToString("x8", CultureInfo.InvariantCulture),
                old = Invariant($"url(#{clip.Attribute("id")!.Value})");
            clip.SetAttributeValue("id", id);
            if (renamed.ContainsValue(Invariant($"url(#{id})")))
                clip.Remove();
            renamed[old] = Invariant($"url(#{id})");
        }

        foreach (XAttribute use in svg.Descendants().Attributes("clip-path"))
            use.Value = renamed.GetValueOrDefault(use.Value, use.Value);
    }

    /// <summary>
    /// With no font to ask, text is measured as Helvetica, with room to spare for whichever one the viewer uses.
    /// </summary>
    private sealed class RoomyText() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            string latin = string.Concat(
                text.Select(letter =>
                    char.IsAscii(letter) ? letter
                    : letter < 0x2E80 ? 'n'
                    : 'W'
                )
            );

            // The base class answers in points, which are 4/3 of a pixel.
            return new(1.38 * base.MeasureText(latin, "Arial", fontSize, fontWeight).Width + 1, 1.2 * fontSize);
        }
    }
}
