namespace Mortality.Data;

/// <summary>Any values over two axes, each with a weight. A weight of 0 means missing.</summary>
public sealed class WeightedSurface : Observations
{
    /// <summary>Gives each value a weight of 1, and each <see cref="double.NaN"/> a weight of 0.</summary>
    public WeightedSurface(Surface values)
        : this(values, UnitWeights(Guard.NotNull(values))) { }

    /// <summary>
    /// Pairs values and weights with the same labels. The weights are used as given, and never rescaled.
    /// </summary>
    public WeightedSurface(Surface values, Surface weights)
        : this(Guard.NotNull(values), Guard.NotNull(weights), ObservationsOrigin.OfArrays)
    {
        CheckValues(values.Cells, weights.Cells, Shape);
    }

    internal WeightedSurface(Surface values, Surface weights, ObservationsOrigin origin)
        : base(SharedShape(values, weights), values.Cells, weights.Cells, origin)
    {
        Values = values;
        Weights = weights;
    }

    /// <summary>The values to smooth.</summary>
    public Surface Values { get; }

    /// <summary>The weights; ideally the inverse variances of the values.</summary>
    public Surface Weights { get; }

    /// <summary>Reads a table of <c>x, z, y</c> and, optionally, <c>weight</c>.</summary>
    public static new WeightedSurface Load(string path, TableOptions? options = null) =>
        LoadAs<WeightedSurface>(path, options, neededColumns: "x, z, y");

    private static Surface UnitWeights(Surface values) =>
        Shape.Of(values).ToSurface(Array.ConvertAll(values.Cells, UnitWeight));

    private static Shape SharedShape(Surface values, Surface weights) =>
        Shape.Of(values).Matching(Shape.Of(weights), nameof(weights));
}
