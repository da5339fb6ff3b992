using Mortality.Numerics;
using OxyPlot;
using OxyPlot.Axes;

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

/// <summary>The key beside a heat map, which gives each value its colour.</summary>
/// <remarks>On a logarithmic scale the map holds logarithms to base 10, and the labels undo them.</remarks>
internal sealed class ColourBar : LinearColorAxis
{
    private const int Shades = 101;

    // A centred scale leaves the wildest 2% of the cells at its ends, or they would wash out all the others.
    private const double ShareWithinCentredScale = 0.98;

    private readonly bool _isLog;

    /// <param name="values">The values of the map that are not missing.</param>
    public ColourBar(ColourScale scale, string unit, double[] values)
    {
        _isLog = scale == ColourScale.Logarithmic;
        (Minimum, Maximum) = Extent(scale, values);
        Palette = PaletteOf(scale);
        InvalidNumberColor = Colours.MissingCell;

        Position = AxisPosition.Right;
        Title = unit;
        AxisTitleDistance = 8;
        LabelFormatter = value => Ticks.Label(_isLog ? Math.Pow(10, value) : value);
        IntervalLength = 40;
        MinorTickSize = 0;
        MajorTickSize = 14;
        TickStyle = TickStyle.Outside;
        TicklineColor = OxyColors.Transparent;
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
        if (!_isLog)
            return;

        double[] roundValues = Ticks.OnLogScale(Math.Pow(10, ClipMinimum), Math.Pow(10, ClipMaximum));
        majorTickValues = Array.ConvertAll(roundValues, Math.Log10);
        majorLabelValues = majorTickValues;
    }

    private static OxyPalette PaletteOf(ColourScale scale) =>
        scale switch
        {
            ColourScale.Centred => OxyPalette.Interpolate(Shades, [.. Colours.BlueToRed]),
            ColourScale.CentredReversed => OxyPalette.Interpolate(Shades, [.. Colours.BlueToRed.Reverse()]),
            _ => OxyPalettes.Viridis(Shades),
        };

    private static (double Low, double High) Extent(ColourScale scale, double[] values)
    {
        if (values.Length == 0)
            return (-1, 1);
        if (scale is ColourScale.Linear or ColourScale.Logarithmic)
            return WidenedIfFlat(values.Min(), values.Max());

        double reach = OrderStatistics.Quantile(Array.ConvertAll(values, Math.Abs), ShareWithinCentredScale);
        return WidenedIfFlat(-reach, reach);
    }

    private static (double Low, double High) WidenedIfFlat(double low, double high)
    {
        double rounding = 1e-9 * Math.Abs(high) + 1e-12;
        return high - low > rounding ? (low, high) : (low - 1, high + 1);
    }
}
