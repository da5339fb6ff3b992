namespace Mortality.Data;

/// <summary>Any values along one axis, each with a weight. A weight of 0 means missing.</summary>
public sealed class WeightedCurve : Observations
{
    /// <summary>Gives each value a weight of 1, and each <see cref="double.NaN"/> a weight of 0.</summary>
    public WeightedCurve(Curve values)
        : this(values, UnitWeights(Guard.NotNull(values))) { }

    /// <summary>
    /// Pairs values and weights with the same labels. The weights are used as given, and never rescaled.
    /// </summary>
    public WeightedCurve(Curve values, Curve weights)
        : this(Guard.NotNull(values), Guard.NotNull(weights), ObservationsOrigin.OfArrays)
    {
        CheckValues(values.Cells, weights.Cells, Shape);
    }

    internal WeightedCurve(Curve values, Curve weights, ObservationsOrigin origin)
        : base(SharedShape(values, weights), values.Cells, weights.Cells, origin)
    {
        Values = values;
        Weights = weights;
    }

    /// <summary>The values to smooth.</summary>
    public Curve Values { get; }

    /// <summary>The weights; ideally the inverse variances of the values.</summary>
    public Curve Weights { get; }

    /// <summary>Reads a table of <c>x, y</c> and, optionally, <c>weight</c>.</summary>
    public static new WeightedCurve Load(string path, TableOptions? options = null) =>
        LoadAs<WeightedCurve>(path, options, neededColumns: "x, y");

    private static Curve UnitWeights(Curve values) =>
        Shape.Of(values).ToCurve(Array.ConvertAll(values.Cells, UnitWeight));

    private static Shape SharedShape(Curve values, Curve weights) =>
        Shape.Of(values).Matching(Shape.Of(weights), nameof(weights));
}
