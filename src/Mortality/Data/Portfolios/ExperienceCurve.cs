namespace Mortality.Data;

/// <summary>Deaths and exposures along one axis, usually age.</summary>
public sealed class ExperienceCurve : Observations
{
    /// <summary>
    /// Pairs deaths and central exposures with the same labels. <see cref="double.NaN"/> is a missing cell.
    /// </summary>
    public ExperienceCurve(Curve deaths, Curve exposures)
        : this(Guard.NotNull(deaths), Guard.NotNull(exposures), ObservationsOrigin.OfArrays)
    {
        CheckCounts();
    }

    internal ExperienceCurve(Curve deaths, Curve exposures, ObservationsOrigin origin)
        : base(SharedShape(deaths, exposures), deaths.Cells, exposures.Cells, origin)
    {
        Deaths = deaths;
        Exposures = exposures;
    }

    /// <summary>The observed deaths.</summary>
    public Curve Deaths { get; }

    /// <summary>Central exposures, in person-years.</summary>
    public Curve Exposures { get; }

    /// <summary>Deaths over exposures; missing where there is no exposure.</summary>
    public Curve Rates => field ??= Shape.ToCurve(DeathsOverExposures());

    /// <summary>Reads a table of <c>age, deaths, exposure</c>.</summary>
    public static new ExperienceCurve Load(string path, TableOptions? options = null) =>
        LoadAs<ExperienceCurve>(path, options, neededColumns: "age, deaths, exposure");

    private static Shape SharedShape(Curve deaths, Curve exposures) =>
        Shape.Of(deaths).Matching(Shape.Of(exposures), nameof(exposures));
}
