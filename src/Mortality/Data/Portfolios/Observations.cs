using System.Data.Common;

namespace Mortality.Data;

/// <summary>What can be smoothed: deaths with exposures, or values with weights, along one axis or two.</summary>
/// <remarks>
/// It is an <see cref="ExperienceCurve"/>, an <see cref="ExperienceSurface"/>, a <see cref="WeightedCurve"/> or a
/// <see cref="WeightedSurface"/>.
/// </remarks>
public abstract class Observations
{
    private protected Observations(
        Shape shape,
        double[] deathsOrValues,
        double[] exposuresOrWeights,
        ObservationsOrigin origin
    )
    {
        Shape = shape;
        DeathsOrValues = deathsOrValues;
        ExposuresOrWeights = exposuresOrWeights;
        Origin = origin;
        Notes = [.. origin.Notes];
    }

    /// <summary>The one or two axes.</summary>
    public IReadOnlyList<Axis> Axes => Shape.Axes;

    /// <summary>What the data are called in summaries and reports.</summary>
    public string Name => Origin.Name;

    /// <summary>Where the numbers come from.</summary>
    public string Source => Origin.Source;

    /// <summary>What was assumed or left out in reading them.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal ObservationsOrigin Origin { get; }

    internal Shape Shape { get; }

    internal double[] DeathsOrValues { get; }

    internal double[] ExposuresOrWeights { get; }

    /// <summary>Whether these are deaths with exposures, and not values with weights.</summary>
    internal bool AreCounts => this is ExperienceCurve or ExperienceSurface;

    /// <summary>How much there is, in words: <c>120 deaths in 9,000 person-years</c>.</summary>
    internal string Totals
    {
        get
        {
            if (!AreCounts)
                return Counted(ExposuresOrWeights.Count(weight => weight > 0), "weighted value");

            double deaths = DeathsOrValues.Where(double.IsFinite).Sum();
            double exposure = ExposuresOrWeights.Where(double.IsFinite).Sum();
            return Invariant($"{deaths:N0} deaths in {exposure:N0} person-years");
        }
    }

    /// <summary>
    /// Reads a table of <c>age[,duration or year],deaths,exposure</c> or of <c>x[,z],y[,weight]</c>, as whichever
    /// kind it is.
    /// </summary>
    public static Observations Load(string path, TableOptions? options = null) =>
        ObservationsFile.Read(ByteSource.OfFile(path), options);

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static Observations Read(Stream stream, TableOptions? options = null) =>
        ObservationsFile.Read(ByteSource.Of(stream), options);

    /// <summary>Reads such a table from text.</summary>
    public static Observations Read(TextReader reader, TableOptions? options = null) =>
        ObservationsFile.Read(ByteSource.Of(reader), options);

    /// <summary>Reads such a table from the result of a query. The reader is left open.</summary>
    public static Observations Read(DbDataReader reader, TableOptions? options = null) =>
        ObservationsFile.Read(DatabaseCells.ReadWhole(reader), options);

    /// <summary>The name, the axes and the totals.</summary>
    public override string ToString() => Summary(Invariant($"{Name}, {Shape}: {Totals}"), Notes);

    /// <summary>Deaths and exposures, as a curve or a surface. It takes the arrays themselves, unchecked.</summary>
    internal static Observations OfCounts(Shape shape, double[] deaths, double[] exposures, ObservationsOrigin origin)
    {
        if (shape.Z is null)
            return new ExperienceCurve(shape.ToCurve(deaths), shape.ToCurve(exposures), origin);
        return new ExperienceSurface(shape.ToSurface(deaths), shape.ToSurface(exposures), origin);
    }

    /// <summary>Values and weights, as a curve or a surface. It takes the arrays themselves, unchecked.</summary>
    internal static Observations OfValues(Shape shape, double[] values, double[] weights, ObservationsOrigin origin)
    {
        if (shape.Z is null)
            return new WeightedCurve(shape.ToCurve(values), shape.ToCurve(weights), origin);
        return new WeightedSurface(shape.ToSurface(values), shape.ToSurface(weights), origin);
    }

    /// <summary>Refuses a weight that is negative or not finite, and a weighted value that is not finite.</summary>
    internal static void CheckValues(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, Shape shape)
    {
        for (int cell = 0; cell < values.Length; cell++)
        {
            if (weights[cell] < 0 || !double.IsFinite(weights[cell]))
                throw ObservationsErrors.BadWeight(weights, cell, shape);
            if (weights[cell] > 0 && !double.IsFinite(values[cell]))
                throw ObservationsErrors.WeightedValueNotFinite(values, cell, shape);
        }
    }

    /// <summary>Loads a file that must hold one kind of observations.</summary>
    private protected static T LoadAs<T>(string path, TableOptions? options, string neededColumns)
        where T : Observations
    {
        Observations found = Load(path, options);
        if (found is not T wanted)
            throw ObservationsErrors.OtherKindInFile(path, neededColumns, found);
        return wanted;
    }

    /// <summary>The weight of a value that was given none: 1, or 0 if the value is missing.</summary>
    private protected static double UnitWeight(double value) => double.IsNaN(value) ? 0 : 1;

    private protected void CheckCounts()
    {
        Guard.NoneNegative(DeathsOrValues, Shape, "deaths");
        Guard.NoneNegative(ExposuresOrWeights, Shape, "exposures");
    }

    private protected double[] DeathsOverExposures()
    {
        double[] deaths = DeathsOrValues;
        double[] exposures = ExposuresOrWeights;
        var rates = new double[deaths.Length];
        for (int i = 0; i < rates.Length; i++)
            rates[i] = exposures[i] > 0 ? deaths[i] / exposures[i] : double.NaN;
        return rates;
    }
}
