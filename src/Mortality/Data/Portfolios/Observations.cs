namespace Mortality.Data;

/// <summary>What can be smoothed: deaths with exposures, or values with weights, along one axis or two.</summary>
/// <remarks>
/// It is an <see cref="ExperienceCurve"/>, an <see cref="ExperienceSurface"/>, a <see cref="WeightedCurve"/> or a
/// <see cref="WeightedSurface"/>.
/// </remarks>
public abstract class Observations
{
    private protected const string Unnamed = "Observations",
        FromCaller = "the caller's arrays";

    private protected Observations(
        Shape shape,
        double[] amounts,
        double[] bases,
        string name,
        string source,
        IEnumerable<Note> notes
    )
    {
        (Shape, Amounts, Bases, Name, Source) = (shape, amounts, bases, name, source);
        Notes = [.. notes];
    }

    /// <summary>The one or two axes.</summary>
    public IReadOnlyList<Axis> Axes => Shape.Axes;

    /// <summary>What the data are called in summaries and reports.</summary>
    public string Name { get; }

    /// <summary>Where the numbers come from.</summary>
    public string Source { get; }

    /// <summary>What was assumed or left out in reading them.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal Shape Shape { get; }

    /// <summary>Deaths, or values.</summary>
    internal double[] Amounts { get; }

    /// <summary>Exposures, or weights.</summary>
    internal double[] Bases { get; }

    internal bool AreCounts => this is ExperienceCurve or ExperienceSurface;

    internal string Totals =>
        AreCounts
            ? Invariant(
                $"{Amounts.Where(double.IsFinite).Sum():N0} deaths in {Bases.Where(double.IsFinite).Sum():N0} person-years"
            )
            : Counted(Shape.Where(i => Bases[i] > 0).Count, "weighted value");

    /// <summary>
    /// Reads a table of <c>age[,duration or year],deaths,exposure</c> or of <c>x[,z],y[,weight]</c>, as whichever kind it is.
    /// </summary>
    public static Observations Load(string path, TableOptions? options = null) =>
        ObservationsFile.Read(TextSource.OfFile(path), options);

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static Observations Read(Stream stream, TableOptions? options = null) =>
        ObservationsFile.Read(TextSource.Of(stream), options);

    /// <summary>Reads such a table from text.</summary>
    public static Observations Read(TextReader reader, TableOptions? options = null) =>
        ObservationsFile.Read(TextSource.Of(reader), options);

    /// <summary>The name, the axes and the totals.</summary>
    public override string ToString() => Summary(Invariant($"{Name}, {Shape}: {Totals}"), Notes);

    internal static Observations OfCounts(
        Shape shape,
        double[] deaths,
        double[] exposures,
        string name,
        string source,
        IEnumerable<Note> notes
    ) =>
        shape.Z is null
            ? new ExperienceCurve(shape.ToCurve(deaths), shape.ToCurve(exposures), name, source, notes)
            : new ExperienceSurface(shape.ToSurface(deaths), shape.ToSurface(exposures), name, source, notes);

    internal static Observations OfValues(
        Shape shape,
        double[] values,
        double[] weights,
        string name,
        string source,
        IEnumerable<Note> notes
    ) =>
        shape.Z is null
            ? new WeightedCurve(shape.ToCurve(values), shape.ToCurve(weights), name, source, notes)
            : new WeightedSurface(shape.ToSurface(values), shape.ToSurface(weights), name, source, notes);

    internal static void CheckValues(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, Shape shape)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!(weights[i] >= 0 && double.IsFinite(weights[i])))
            {
                throw new ArgumentException(
                    Invariant(
                        $"weights must be finite and at least 0, but at {shape.Describe(i)} there is {weights[i]}."
                    ),
                    nameof(weights)
                );
            }

            if (weights[i] > 0 && !double.IsFinite(values[i]))
            {
                throw new ArgumentException(
                    Invariant(
                        $"The value at {shape.Describe(i)} is {values[i]}: give it a weight of 0 to treat it as missing."
                    ),
                    nameof(values)
                );
            }
        }
    }

    private protected static T Load<T>(string path, TableOptions? options, string columns)
        where T : Observations
    {
        Observations found = Load(path, options);
        return found as T
            ?? throw new DataFileException(
                Path.GetFileName(path),
                null,
                Invariant(
                    $"the columns {columns} are needed, but this holds {found.Totals} over {found.Shape}. "
                        + $"Load it as {found.GetType().Name}."
                )
            );
    }

    private protected static double[] UnitWeights(double[] values) =>
        Array.ConvertAll(values, value => double.IsNaN(value) ? 0.0 : 1);

    private protected void CheckCounts()
    {
        Guard.NoneNegative(Amounts, Shape, "deaths");
        Guard.NoneNegative(Bases, Shape, "exposures");
    }

    private protected double[] Ratios()
    {
        double[] deaths = Amounts,
            exposures = Bases,
            rates = new double[deaths.Length];
        for (int i = 0; i < rates.Length; i++)
            rates[i] = exposures[i] > 0 ? deaths[i] / exposures[i] : double.NaN;
        return rates;
    }
}
