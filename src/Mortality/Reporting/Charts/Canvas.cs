using System.Globalization;
using System.Xml;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>The house style of charts, and the marks that they are made of. Missing values leave gaps.</summary>
internal sealed class Canvas
{
    private const int MostPoints = 1_500,
        LongestTitle = 62,
        LongestSubtitle = 84;

    public Canvas(string title, string subtitle, string xTitle, string yTitle, bool isLogY = false, bool isLogX = false)
    {
        Model = new()
        {
            Title = Literal(title, LongestTitle),
            Subtitle = Literal(subtitle, LongestSubtitle),
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            TextColor = OxyColor.FromRgb(0x22, 0x22, 0x22),
            SubtitleColor = OxyColor.FromRgb(0x55, 0x55, 0x55),
            PlotAreaBorderColor = OxyColor.FromRgb(0xAA, 0xAA, 0xAA),
            Padding = new(8, 8, 16, 8),
        };
        (X, Y) = (NewAxis(AxisPosition.Bottom, xTitle, isLogX), NewAxis(AxisPosition.Left, yTitle, isLogY));
        (X.MinimumMajorStep, X.MinimumPadding, X.MaximumPadding) = (isLogX ? 0 : 1, 0.01, 0.01);
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 12,
                LegendPadding = 2,
                LegendMargin = 4,
                LegendItemSpacing = 12,
            }
        );
    }

    /// <summary>Okabe and Ito's colours, which readers with any common colour blindness can tell apart.</summary>
    public static IReadOnlyList<OxyColor> Colours { get; } =
    [.. ((string[])["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"]).Select(OxyColor.Parse)];

    public static OxyColor Blue => Colours[0];

    public static OxyColor Red => Colours[1];

    public static OxyColor Ink => OxyColor.FromRgb(0x33, 0x33, 0x33);

    public PlotModel Model { get; }

    public OxyPlot.Axes.Axis X { get; }

    public OxyPlot.Axes.Axis Y { get; }

    public static string TitleOf(Axis axis) =>
        axis.Name switch
        {
            "age" => "Age (years)",
            "year" => "Calendar year",
            "duration" => "Duration (years)",
            string name => name,
        };

    public static IEnumerable<DataPoint> Points(Curve curve) =>
        curve.Axis.Labels.Zip(curve.Cells, (label, value) => new DataPoint(label, value));

    /// <summary>Users' text, cut to fit, without what XML cannot hold or OxyPlot would take for a subscript.</summary>
    public static string Literal(string text, int longest)
    {
        string kept = string.Concat(
            text.EnumerateRunes()
                .Take(longest)
                .Select(rune =>
                    rune.IsBmp && (char.IsControl((char)rune.Value) || !XmlConvert.IsXmlChar((char)rune.Value))
                        ? " "
                        : rune.ToString()
                )
        );
        return kept.Replace("^{", "^\u200B{", StringComparison.Ordinal)
                .Replace("_{", "_\u200B{", StringComparison.Ordinal) + (text.Length > kept.Length ? "..." : "");
    }

    /// <summary>Adds the mark that simulated data carry everywhere.</summary>
    public static string Subject(string name, IEnumerable<Note> notes) =>
        notes.Any(note => note.Kind == NoteKind.SimulatedData)
        && !name.Contains("simulated", StringComparison.OrdinalIgnoreCase)
            ? name + " (simulated)"
            : name;

    public Canvas Line(
        IEnumerable<DataPoint> points,
        OxyColor colour,
        string? name = null,
        LineStyle style = LineStyle.Solid,
        double thickness = 2
    )
    {
        var line = new LineSeries
        {
            Title = name is null ? null : Literal(name, 40),
            Color = colour,
            LineStyle = style,
            StrokeThickness = thickness,
        };
        line.Points.AddRange(Thinned(points).Select(point => IsDrawable(point) ? point : DataPoint.Undefined));
        Model.Series.Add(line);
        return this;
    }

    public Canvas Dots(
        IEnumerable<DataPoint> points,
        OxyColor colour,
        string? name = null,
        double size = 2.3,
        MarkerType shape = MarkerType.Circle
    )
    {
        var dots = new ScatterSeries
        {
            Title = name,
            MarkerType = shape,
            MarkerSize = size,
            MarkerFill = colour,
        };
        dots.Points.AddRange(Thinned(points).Where(IsDrawable).Select(point => new ScatterPoint(point.X, point.Y)));
        if (dots.Points.Count > 0)
            Model.Series.Add(dots);
        return this;
    }

    /// <summary>It is translucent, so nested bands darken toward the middle, and crossing ones both show.</summary>
    public Canvas Band(IEnumerable<DataPoint> lower, IEnumerable<DataPoint> upper, OxyColor colour, string? name = null)
    {
        AreaSeries? band = null;
        foreach ((DataPoint low, DataPoint high) in Thinned(lower).Zip(Thinned(upper)))
        {
            if (!IsDrawable(low) || !IsDrawable(high))
            {
                band = null;
                continue;
            }

            if (band is null)
            {
                OxyColor fill = OxyColor.FromAColor(48, colour);
                Model.Series.Add(
                    band = new()
                    {
                        Title = name,
                        Fill = fill,
                        Color = OxyColors.Transparent,
                        Color2 = OxyColors.Transparent,
                    }
                );
                name = null;
            }

            band.Points.Add(low);
            band.Points2.Add(high);
        }

        return this;
    }

    public Canvas Band(Interval<Curve> interval, OxyColor colour, string? name = null) =>
        Band(Points(interval.Lower), Points(interval.Upper), colour, name);

    /// <summary>A rule across the chart at a value of y, or down it at a value of x.</summary>
    public Canvas Rule(double at, bool isVertical, LineStyle style = LineStyle.Dash)
    {
        Model.Annotations.Add(
            new LineAnnotation
            {
                Type = isVertical ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                X = at,
                Y = at,
                Color = OxyColor.FromRgb(0x66, 0x66, 0x66),
                LineStyle = style,
            }
        );
        return this;
    }

    public Chart ToChart() => new(Model);

    // Beyond this many, points only make the file large.
    private static IEnumerable<DataPoint> Thinned(IEnumerable<DataPoint> points)
    {
        DataPoint[] all = [.. points];
        int step = (all.Length + MostPoints - 1) / MostPoints;
        return all.Where((_, i) => i % step == 0 || i == all.Length - 1);
    }

    private bool IsDrawable(DataPoint point) =>
        Math.Abs(point.Y) < 1e100 && (point.Y > 1e-100 || Y is not LogarithmicAxis);

    private OxyPlot.Axes.Axis NewAxis(AxisPosition position, string title, bool isLog)
    {
        OxyPlot.Axes.Axis axis = isLog
            ? new RoundLogAxis()
            : new LinearAxis { IntervalLength = position == AxisPosition.Left ? 40 : 60 };
        (axis.Position, axis.Title, axis.MinorTickSize, axis.TicklineColor, axis.AxisTitleDistance) = (
            position,
            Literal(title, 50),
            0,
            Model.PlotAreaBorderColor,
            6
        );
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.MinimumPadding, axis.MaximumPadding) = (
            LineStyle.Solid,
            OxyColor.FromRgb(0xEA, 0xEA, 0xEA),
            0.04,
            0.04
        );
        axis.LabelFormatter = Ticks.Label;
        Model.Axes.Add(axis);
        return axis;
    }

    private sealed class RoundLogAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        ) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (
                Ticks.OnLogScale(ClipMinimum, ClipMaximum),
                Ticks.OnLogScale(ClipMinimum, ClipMaximum),
                []
            );
    }
}
