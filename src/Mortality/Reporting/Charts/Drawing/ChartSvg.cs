using System.Xml;
using System.Xml.Linq;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>Exports a chart as SVG that scales, has a title, and can share a page with others.</summary>
internal static class ChartSvg
{
    public static string Export(PlotModel model, int width, int height)
    {
        try
        {
            return Draw(model, width, height);
        }
        catch (Exception error) when (error is ArgumentException or XmlException or InvalidOperationException)
        {
            // XmlWriter refuses a control character in any text that the caller has put in the model.
            throw ReportingErrors.ChartCannotBeDrawn(error);
        }
    }

    private static string Draw(PlotModel model, int width, int height)
    {
        string exported = SvgExporter.ExportToString(model, width, height, isDocument: false, new RoomyTextMeasurer());
        Exception? error = model.GetLastPlotException();
        if (error is not null)
            throw ReportingErrors.ChartCannotBeDrawn(error);

        XElement svg = XElement.Parse(exported);
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", model.Title));
        KeepHeatMapsSharp(svg);
        WholeText.UnclipLegends(svg, model);
        WholeText.ShrinkLongTitles(svg, width, height);
        RenameClips(svg, chartName: model.Title + model.Subtitle);
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    private static void KeepHeatMapsSharp(XElement svg)
    {
        foreach (XElement image in svg.Descendants(svg.Name.Namespace + "image"))
            image.SetAttributeValue("style", "image-rendering:pixelated");
    }

    /// <summary>
    /// OxyPlot numbers the clips of every chart from 1, so in one page a chart would be cut by another's. Clips that
    /// are named for their size and place cannot clash, and one of each is enough.
    /// </summary>
    private static void RenameClips(XElement svg, string chartName)
    {
        Dictionary<string, string> newReferences = [];
        HashSet<string> newIds = [];
        foreach (XElement clip in svg.Descendants(svg.Name.Namespace + "clipPath").ToList())
        {
            string oldId = clip.Attribute("id")!.Value;
            string newId = Invariant($"clip{StableHash(chartName + SizeAndPlace(clip)):x8}");
            newReferences[$"url(#{oldId})"] = $"url(#{newId})";

            if (newIds.Add(newId))
                clip.SetAttributeValue("id", newId);
            else
                clip.Remove();
        }

        foreach (XAttribute reference in svg.Descendants().Attributes("clip-path"))
            reference.Value = newReferences.GetValueOrDefault(reference.Value, reference.Value);
    }

    private static string SizeAndPlace(XElement clip) =>
        string.Join('_', clip.Elements().Attributes().Select(attribute => attribute.Value));

    /// <summary>FNV-1a, which unlike a string's own hash code is the same in every run.</summary>
    private static uint StableHash(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;

        uint hash = OffsetBasis;
        foreach (char letter in text)
            hash = (hash ^ letter) * Prime;
        return hash;
    }
}
