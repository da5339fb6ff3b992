using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using PlotAxis = OxyPlot.Axes.Axis;

namespace Mortality.Reporting;

/// <summary>The fonts, margins, axes and legend that make all charts look alike.</summary>
internal static class HouseStyle
{
    private const int LongestTitle = 62;
    private const int LongestSubtitle = 84;
    private const int LongestAxisTitle = 50;

    /// <summary>A chart with a place for its legend, and no axes yet.</summary>
    public static PlotModel NewModel(string title, string subtitle)
    {
        var model = new PlotModel
        {
            Title = ChartText.Literal(title, LongestTitle),
            Subtitle = ChartText.Literal(subtitle, LongestSubtitle),
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            TextColor = Colours.Text,
            SubtitleColor = Colours.Subtitle,
            PlotAreaBorderColor = Colours.Border,
            Padding = new OxyThickness(left: 8, top: 8, right: 16, bottom: 8),
        };
        model.Legends.Add(NewLegend());
        return model;
    }

    public static PlotAxis NewXAxis(string title, bool isLog)
    {
        PlotAxis axis = isLog ? new RoundLogAxis() : new LinearAxis { IntervalLength = 60 };
        Style(axis, AxisPosition.Bottom, title, padding: 0.01);

        // Ages, years and other labels are whole numbers.
        axis.MinimumMajorStep = isLog ? 0 : 1;
        return axis;
    }

    public static PlotAxis NewYAxis(string title, bool isLog)
    {
        PlotAxis axis = isLog ? new RoundLogAxis() : new LinearAxis { IntervalLength = 40 };
        Style(axis, AxisPosition.Left, title, padding: 0.04);
        return axis;
    }

    private static void Style(PlotAxis axis, AxisPosition position, string title, double padding)
    {
        axis.Position = position;
        axis.Title = ChartText.Literal(title, LongestAxisTitle);
        axis.AxisTitleDistance = 6;
        axis.MinimumPadding = padding;
        axis.MaximumPadding = padding;
        axis.LabelFormatter = Ticks.Label;
        axis.MinorTickSize = 0;
        axis.TicklineColor = Colours.Border;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Colours.Gridline;
    }

    private static Legend NewLegend()
    {
        return new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = 12,
            LegendPadding = 2,
            LegendMargin = 4,
            LegendItemSpacing = 12,
        };
    }

    /// <summary>A log axis with ticks at round numbers, however short its range.</summary>
    private sealed class RoundLogAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            majorLabelValues = Ticks.OnLogScale(ClipMinimum, ClipMaximum);
            majorTickValues = majorLabelValues.ToArray();
            minorTickValues = [];
        }
    }
}
