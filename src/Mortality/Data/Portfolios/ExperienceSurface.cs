namespace Mortality.Data;

/// <summary>Deaths and exposures over two axes, such as age and duration.</summary>
public sealed class ExperienceSurface : Observations
{
    /// <summary>
    /// Pairs deaths and central exposures with the same labels. <see cref="double.NaN"/> is a missing cell.
    /// </summary>
    public ExperienceSurface(Surface deaths, Surface exposures)
        : this(Guard.NotNull(deaths), Guard.NotNull(exposures), ObservationsOrigin.OfArrays)
    {
        CheckCounts();
    }

    internal ExperienceSurface(Surface deaths, Surface exposures, ObservationsOrigin origin)
        : base(SharedShape(deaths, exposures), deaths.Cells, exposures.Cells, origin)
    {
        Deaths = deaths;
        Exposures = exposures;
    }

    /// <summary>The observed deaths.</summary>
    public Surface Deaths { get; }

    /// <summary>Central exposures, in person-years.</summary>
    public Surface Exposures { get; }

    /// <summary>Deaths over exposures; missing where there is no exposure.</summary>
    public Surface Rates => field ??= Shape.ToSurface(DeathsOverExposures());

    /// <summary>Reads a table of <c>age, duration or year, deaths, exposure</c>.</summary>
    public static new ExperienceSurface Load(string path, TableOptions? options = null) =>
        LoadAs<ExperienceSurface>(path, options, neededColumns: "age, duration or year, deaths, exposure");

    private static Shape SharedShape(Surface deaths, Surface exposures) =>
        Shape.Of(deaths).Matching(Shape.Of(exposures), nameof(exposures));
}
