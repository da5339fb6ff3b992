using OxyPlot;

namespace Mortality.Reporting;

/// <summary>The colours of charts.</summary>
internal static class Colours
{
    /// <summary>Okabe and Ito's colours, which readers with any common colour blindness can tell apart.</summary>
    public static IReadOnlyList<OxyColor> Series { get; } =
        Parse("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9");

    /// <summary>ColorBrewer's RdBu, which is safe for colour-blind readers.</summary>
    public static IReadOnlyList<OxyColor> BlueToRed { get; } =
        Parse("#2166AC", "#67A9CF", "#D1E5F0", "#FFFFFF", "#FDDBC7", "#EF8A62", "#B2182B");

    public static OxyColor Blue => Series[0];

    public static OxyColor Red => Series[1];

    public static OxyColor Orange => Series[4];

    public static OxyColor PaleBlue => OxyColor.Interpolate(OxyColors.White, Blue, 0.45);

    public static OxyColor Text => Grey(0x22);

    public static OxyColor Ink => Grey(0x33);

    public static OxyColor Subtitle => Grey(0x55);

    public static OxyColor Rule => Grey(0x66);

    public static OxyColor MissingCell => Grey(0x99);

    public static OxyColor Border => Grey(0xAA);

    public static OxyColor Gridline => Grey(0xEA);

    private static OxyColor Grey(byte lightness) => OxyColor.FromRgb(lightness, lightness, lightness);

    private static OxyColor[] Parse(params string[] codes) => Array.ConvertAll(codes, OxyColor.Parse);
}
