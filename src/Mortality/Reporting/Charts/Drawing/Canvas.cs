using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using PlotAxis = OxyPlot.Axes.Axis;

namespace Mortality.Reporting;

/// <summary>A chart being drawn: two axes in the house style, and the marks that can be put on them.</summary>
/// <remarks>
/// Later marks lie over earlier ones. A mark with a name is listed in the legend. Missing values leave gaps.
/// </remarks>
internal sealed class Canvas
{
    /// <summary>Values this large count as infinite, and are not drawn.</summary>
    public const double TooLarge = 1e100;

    private const double TooSmallForLogScale = 1e-100;
    private const int LongestLineName = 40;
    private const byte BandOpacity = 48;

    public Canvas(string title, string subtitle, string xTitle, string yTitle, bool isLogY = false, bool isLogX = false)
    {
        Model = HouseStyle.NewModel(title, subtitle);
        X = HouseStyle.NewXAxis(xTitle, isLogX);
        Y = HouseStyle.NewYAxis(yTitle, isLogY);
        Model.Axes.Add(X);
        Model.Axes.Add(Y);
    }

    public PlotModel Model { get; }

    public PlotAxis X { get; }

    public PlotAxis Y { get; }

    public void Line(
        IEnumerable<DataPoint> points,
        OxyColor colour,
        string? name = null,
        LineStyle style = LineStyle.Solid,
        double thickness = 2
    )
    {
        var line = new LineSeries
        {
            Title = name is null ? null : ChartText.Literal(name, LongestLineName),
            Color = colour,
            LineStyle = style,
            StrokeThickness = thickness,
        };
        foreach (DataPoint point in points.Thinned())
            line.Points.Add(IsDrawable(point) ? point : DataPoint.Undefined);

        Model.Series.Add(line);
    }

    /// <summary>Where there is no dot to draw, the name is left out of the legend too.</summary>
    public void Dots(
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
        foreach (DataPoint point in points.Thinned().Where(IsDrawable))
            dots.Points.Add(new ScatterPoint(point.X, point.Y));

        if (dots.Points.Count > 0)
            Model.Series.Add(dots);
    }

    /// <summary>It is translucent, so nested bands darken toward the middle, and crossing ones both show.</summary>
    public void Band(IEnumerable<DataPoint> lower, IEnumerable<DataPoint> upper, OxyColor colour, string? name = null)
    {
        List<AreaSeries> stretches = UnbrokenStretches(lower.Thinned(), upper.Thinned());
        foreach (AreaSeries stretch in stretches)
        {
            stretch.Fill = OxyColor.FromAColor(BandOpacity, colour);
            stretch.Color = OxyColors.Transparent;
            stretch.Color2 = OxyColors.Transparent;
            Model.Series.Add(stretch);
        }

        // The legend lists the band once, however many gaps it has.
        if (stretches.Count > 0)
            stretches[0].Title = name;
    }

    /// <summary>Upright bars, each from a bottom to a top.</summary>
    public void Bars(IEnumerable<RectangleBarItem> bars, OxyColor colour, string? name = null)
    {
        var series = new RectangleBarSeries
        {
            Title = name,
            FillColor = colour,
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
        };
        foreach (RectangleBarItem bar in bars)
            series.Items.Add(bar);

        Model.Series.Add(series);
    }

    public void HorizontalRule(double y, LineStyle style = LineStyle.Dash) =>
        Rule(LineAnnotationType.Horizontal, y, style);

    public void VerticalRule(double x) => Rule(LineAnnotationType.Vertical, x, LineStyle.Dash);

    public Chart ToChart() => new(Model);

    /// <summary>An area for each run of points at which both edges can be drawn.</summary>
    private List<AreaSeries> UnbrokenStretches(IEnumerable<DataPoint> lower, IEnumerable<DataPoint> upper)
    {
        List<AreaSeries> stretches = [];
        bool isAfterGap = true;
        foreach ((DataPoint low, DataPoint high) in lower.Zip(upper))
        {
            if (!IsDrawable(low) || !IsDrawable(high))
            {
                isAfterGap = true;
                continue;
            }

            if (isAfterGap)
                stretches.Add(new AreaSeries());
            stretches[^1].Points.Add(low);
            stretches[^1].Points2.Add(high);
            isAfterGap = false;
        }

        return stretches;
    }

    private void Rule(LineAnnotationType direction, double position, LineStyle style)
    {
        // OxyPlot reads X for a vertical rule, and Y for a horizontal one.
        var rule = new LineAnnotation
        {
            Type = direction,
            X = position,
            Y = position,
            Color = Colours.Rule,
            LineStyle = style,
        };
        Model.Annotations.Add(rule);
    }

    private bool IsDrawable(DataPoint point)
    {
        double floor = Y is LogarithmicAxis ? TooSmallForLogScale : -TooLarge;
        return point.Y > floor && point.Y < TooLarge;
    }
}
