using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using PlotAxis = OxyPlot.Axes.Axis;

namespace Mortality.Reporting;

/// <summary>
/// A surface as coloured cells, with the second axis across and the first up, so that cohorts run along rising
/// diagonals.
/// </summary>
internal sealed class HeatMap(Surface surface, ColourScale scale)
{
    // More cells than pixels only make the file large, so blocks of them are averaged.
    private const int MostCells = 36_000;

    // A cell reaches this far to each side of its label.
    private const double HalfCell = 0.5;

    public required string Title { get; init; }

    /// <summary>Whose data these are.</summary>
    public required string Subject { get; init; }

    /// <summary>What the colours measure.</summary>
    public required string Unit { get; init; }

    /// <summary>Cells to draw a white frame around, if any.</summary>
    public Shape? Frame { get; init; }

    public Chart ToChart()
    {
        double[,] blocks = BlockMeans();
        double[] known = [.. blocks.Cast<double>().Where(double.IsFinite)];
        string subtitle = known.Length < blocks.Length ? Subject + MeaningOfGrey() : Subject;

        var canvas = new Canvas(Title, subtitle, Captions.Of(surface.Z), Captions.Of(surface.X));
        FitToCells(canvas.X);
        FitToCells(canvas.Y);
        canvas.Model.Axes.Add(new ColourBar(scale, Unit, known));
        canvas.Model.Series.Add(ColouredCells(blocks));
        if (Frame is not null)
            canvas.Model.Annotations.Add(FrameAround(Frame.X.Labels, Frame.Z!.Labels));
        return canvas.ToChart();
    }

    private string MeaningOfGrey() => scale == ColourScale.Logarithmic ? ". Grey: missing, or 0" : ". Grey: missing";

    /// <summary>
    /// The values to colour, indexed across and then up, as OxyPlot takes them. Unless the surface is large, a block is
    /// one cell.
    /// </summary>
    private double[,] BlockMeans()
    {
        int rows = surface.X.Count;
        int columns = surface.Z.Count;
        int side = (int)Math.Ceiling(Math.Sqrt(rows * (double)columns / MostCells));

        var means = new double[(columns + side - 1) / side, (rows + side - 1) / side];
        for (int row = 0; row < rows; row += side)
        {
            for (int column = 0; column < columns; column += side)
            {
                IEnumerable<double> known = Block(row, column, side).Select(OnScale).Where(double.IsFinite);
                means[column / side, row / side] = known.DefaultIfEmpty(double.NaN).Average();
            }
        }

        return means;
    }

    /// <summary>The cells of a square, as far as it lies within the surface.</summary>
    private IEnumerable<double> Block(int firstRow, int firstColumn, int side)
    {
        int endRow = Math.Min(firstRow + side, surface.X.Count);
        int endColumn = Math.Min(firstColumn + side, surface.Z.Count);
        for (int row = firstRow; row < endRow; row++)
        {
            for (int column = firstColumn; column < endColumn; column++)
                yield return surface.Cells[row * surface.Z.Count + column];
        }
    }

    private double OnScale(double value) => scale == ColourScale.Logarithmic ? Math.Log10(value) : value;

    private HeatMapSeries ColouredCells(double[,] values)
    {
        return new HeatMapSeries
        {
            Data = values,
            X0 = surface.Z.Labels.First - HalfCell,
            X1 = surface.Z.Labels.Last + HalfCell,
            Y0 = surface.X.Labels.First - HalfCell,
            Y1 = surface.X.Labels.Last + HalfCell,
            CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
            Interpolate = false,
        };
    }

    private static void FitToCells(PlotAxis axis)
    {
        axis.MinimumPadding = 0;
        axis.MaximumPadding = 0;
        axis.MinimumMajorStep = 1;
        axis.MajorGridlineStyle = LineStyle.None;
    }

    private static RectangleAnnotation FrameAround(InclusiveRange up, InclusiveRange across)
    {
        return new RectangleAnnotation
        {
            MinimumX = across.First - HalfCell,
            MaximumX = across.Last + HalfCell,
            MinimumY = up.First - HalfCell,
            MaximumY = up.Last + HalfCell,
            Fill = OxyColors.Transparent,
            Stroke = OxyColors.White,
            StrokeThickness = 2,
        };
    }
}
