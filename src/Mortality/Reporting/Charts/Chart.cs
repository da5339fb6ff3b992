using OxyPlot;

namespace Mortality.Reporting;

/// <summary>
/// A picture of a result. Unlike a result it can be changed, through its <see cref="Model"/>, and so belongs to one
/// thread.
/// </summary>
public sealed class Chart
{
    private const int FewestPixels = 200;
    private const int MostPixels = 10_000;

    internal Chart(PlotModel model) => Model = model;

    /// <summary>OxyPlot's model, for restyling, or for showing in an app.</summary>
    public PlotModel Model { get; }

    /// <summary>In pixels; 560 by default.</summary>
    public int Width
    {
        get;
        set => field = Guard.Between(value, FewestPixels, MostPixels, nameof(Width));
    } = 560;

    /// <summary>In pixels; 380 by default.</summary>
    public int Height
    {
        get;
        set => field = Guard.Between(value, FewestPixels, MostPixels, nameof(Height));
    } = 380;

    /// <summary>An <c>svg</c> element, which can stand in a file or in a page, beside others.</summary>
    public string ToSvg() => ChartSvg.Export(Model, Width, Height);

    /// <summary>Writes an SVG file. If that fails, an existing file stays whole.</summary>
    public void SaveSvg(string path)
    {
        string svg = ToSvg();
        SafeFile.WriteText(path, writer => writer.Write(svg + "\n"));
    }

    /// <summary>The title.</summary>
    public override string ToString() => Printable("Chart: " + Model.Title);
}
