using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>Keeps a chart's text from being cut off, which would make 15.66 read as 15.6.</summary>
internal static partial class WholeText
{
    // In pixels, between text and the edge of the chart.
    private const double Margin = 2;

    /// <summary>OxyPlot clips a legend to the size that it measured, which no font is bound to.</summary>
    public static void UnclipLegends(XElement svg, PlotModel model)
    {
        HashSet<string> references = [];
        foreach (XElement clip in svg.Descendants(svg.Name.Namespace + "clipPath"))
        {
            if (model.Legends.Any(legend => IsAround(clip, legend.LegendArea)))
                references.Add($"url(#{clip.Attribute("id")!.Value})");
        }

        svg.Descendants().Attributes("clip-path").Where(reference => references.Contains(reference.Value)).Remove();
    }

    /// <summary>Centred text that would run past an edge gets a smaller font.</summary>
    public static void ShrinkLongTitles(XElement svg, int width, int height)
    {
        foreach (XElement text in svg.Descendants(svg.Name.Namespace + "text"))
        {
            if ((string?)text.Attribute("text-anchor") != "middle")
                continue;

            double size = (double)text.Attribute("font-size")!;
            double needed = RoomyTextMeasurer.WidthOf(text.Value, size, (double?)text.Attribute("font-weight") ?? 0);
            double room = RoomFor(text, width, height);
            if (room > 0 && needed > room)
                text.SetAttributeValue("font-size", Invariant($"{size * room / needed:F2}"));
        }
    }

    private static bool IsAround(XElement clip, OxyRect area)
    {
        XElement box = clip.Elements().First();
        return IsAt("x", area.Left) && IsAt("y", area.Top) && IsAt("width", area.Width);

        bool IsAt(string attribute, double pixels) => Math.Abs((double)box.Attribute(attribute)! - pixels) < 0.01;
    }

    /// <summary>Twice the way to the nearer edge, along the text: across, or up if it is turned.</summary>
    private static double RoomFor(XElement text, int width, int height)
    {
        GroupCollection place = Placement().Match((string?)text.Attribute("transform") ?? "").Groups;
        bool isTurned = place["turn"].Success;
        if (!double.TryParse(place[isTurned ? "y" : "x"].Value, CultureInfo.InvariantCulture, out double centre))
            return 0;

        int length = isTurned ? height : width;
        return 2 * (Math.Min(centre, length - centre) - Margin);
    }

    [GeneratedRegex(@"translate\((?<x>[^,]+),(?<y>[^)]+)\)(?<turn> rotate)?")]
    private static partial Regex Placement();
}
