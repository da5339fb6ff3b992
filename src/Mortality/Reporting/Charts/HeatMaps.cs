using Mortality.Numerics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>How a heat map's values become colours.</summary>
internal enum ColourScale
{
    Linear,
    Logarithmic,

    /// <summary>Blue below 0 and red above, equally far each way.</summary>
    Centred,

    /// <summary>The same, with the colours swapped, for values that are good news when positive.</summary>
    CentredReversed,
}

/// <summary>
/// Surfaces as heat maps, with the second axis across and the first up, so that cohorts run along rising diagonals.
/// </summary>
internal static class HeatMaps
{
    private const int MostCells = 36_000,
        Shades = 101;

    // ColorBrewer's RdBu, which is safe for colour-blind readers.
    private static readonly OxyColor[] BlueToRed =
    [
        .. ((string[])["#2166AC", "#67A9CF", "#D1E5F0", "#FFFFFF", "#FDDBC7", "#EF8A62", "#B2182B"]).Select(
            OxyColor.Parse
        ),
    ];

    public static Chart Of(Surface surface, string title, string subject, string unit, ColourScale scale)
    {
        bool isLog = scale == ColourScale.Logarithmic,
            isCentred = scale is ColourScale.Centred or ColourScale.CentredReversed;
        double[,] cells = Reduced(surface, value => !isLog ? value
            : value > 0 ? Math.Log10(value)
            : double.NaN);
        double[] known = [.. cells.Cast<double>().Where(double.IsFinite)];
        (double low, double high) = Extent(known, isCentred);
        string gaps = known.Length < cells.Length ? (isLog ? ". Grey: missing, or 0" : ". Grey: missing") : "";

        var canvas = new Canvas(title, subject + gaps, Canvas.TitleOf(surface.Z), Canvas.TitleOf(surface.X));
        foreach (OxyPlot.Axes.Axis axis in (OxyPlot.Axes.Axis[])[canvas.X, canvas.Y])
        {
            (axis.MinimumPadding, axis.MaximumPadding, axis.MinimumMajorStep, axis.MajorGridlineStyle) = (
                0,
                0,
                1,
                LineStyle.None
            );
        }

        OxyPalette palette = !isCentred
            ? OxyPalettes.Viridis(Shades)
            : OxyPalette.Interpolate(
                Shades,
                scale == ColourScale.Centred ? BlueToRed : [.. Enumerable.Reverse(BlueToRed)]
            );
        canvas.Model.Axes.Add(
            new ColourBar(isLog)
            {
                Position = AxisPosition.Right,
                Title = unit,
                Palette = palette,
                Minimum = low,
                Maximum = high,
                InvalidNumberColor = OxyColor.FromRgb(0x99, 0x99, 0x99),
                IntervalLength = 40,
                MinorTickSize = 0,
                MajorTickSize = 14,
                TickStyle = TickStyle.Outside,
                TicklineColor = OxyColors.Transparent,
                AxisTitleDistance = 8,
                LabelFormatter = value => Ticks.Label(isLog ? Math.Pow(10, value) : value),
            }
        );
        canvas.Model.Series.Add(
            new HeatMapSeries
            {
                Data = cells,
                X0 = surface.Z.Labels.First - 0.5,
                X1 = surface.Z.Labels.Last + 0.5,
                Y0 = surface.X.Labels.First - 0.5,
                Y1 = surface.X.Labels.Last + 0.5,
                CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
                Interpolate = false,
            }
        );
        return canvas.ToChart();
    }

    // A centred scale leaves the wildest 2% of the cells at its ends, or they would wash out all the others.
    private static (double Low, double High) Extent(double[] known, bool isCentred)
    {
        if (known.Length == 0)
            return (-1, 1);
        double reach = isCentred ? OrderStatistics.Quantile(Array.ConvertAll(known, Math.Abs), 0.98) : 0;
        (double low, double high) = isCentred ? (-reach, reach) : (known.Min(), known.Max());
        return high - low > 1e-9 * Math.Abs(high) + 1e-12 ? (low, high) : (low - 1, high + 1);
    }

    // More cells than pixels only make the file large, so blocks of them are averaged.
    private static double[,] Reduced(Surface surface, Func<double, double> transform)
    {
        int rows = surface.X.Count,
            columns = surface.Z.Count,
            block = (int)Math.Ceiling(Math.Sqrt(rows * (double)columns / MostCells));
        var cells = new double[(columns + block - 1) / block, (rows + block - 1) / block];
        foreach (
            IGrouping<(int J, int I), double> group in surface
                .Cells.Select((value, cell) => (value, cell))
                .GroupBy(
                    pair => (pair.cell % columns / block, pair.cell / columns / block),
                    pair => transform(pair.value)
                )
        )
        {
            cells[group.Key.J, group.Key.I] = group.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
        }

        return cells;
    }

    private sealed class ColourBar(bool isLog) : LinearColorAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
            if (isLog)
            {
                majorLabelValues = majorTickValues = Array.ConvertAll(
                    Ticks.OnLogScale(Math.Pow(10, ClipMinimum), Math.Pow(10, ClipMaximum)),
                    Math.Log10
                );
            }
        }
    }
}
