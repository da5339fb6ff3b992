using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>Observations and options that have been checked: everything about a fit but its lambdas.</summary>
/// <remarks>
/// Axis 0 is x, and axis 1 is z. A curve counts as a surface one cell wide, of order 1 across, so that one core serves
/// both.
/// </remarks>
internal sealed class SmoothingProblem
{
    public SmoothingProblem(Observations data, SmoothingOptions options)
    {
        Data = data;
        Options = options;
        IsDispersionEstimated = options.EstimatesDispersion(data.AreCounts);
        X = new SmoothedAxis(Shape.Rows, options.Order.X, Stride: Shape.Columns);
        Z = new SmoothedAxis(Shape.Columns, IsSurface ? options.Order.Z : 1, Stride: 1);

        CheckOptions();
        SizeLimits.Check(Shape, options, data.ExposuresOrWeights);
        Likelihood = Likelihood.Of(data);
        DataCoverage.Check(this);
        Likelihood.CheckCanBeMaximised();
    }

    public Observations Data { get; }

    public SmoothingOptions Options { get; }

    public Likelihood Likelihood { get; }

    public bool IsDispersionEstimated { get; }

    public SmoothedAxis X { get; }

    public SmoothedAxis Z { get; }

    public Shape Shape => Data.Shape;

    public bool IsSurface => Shape.Z is not null;

    public SmoothedAxis Along(int axis) => axis == 0 ? X : Z;

    /// <summary>The axes whose lambdas the options leave to be chosen.</summary>
    public IEnumerable<int> OpenAxes()
    {
        if (Options.Lambda.X is null)
            yield return 0;
        if (Options.Lambda.Z is null && IsSurface)
            yield return 1;
    }

    /// <summary>How many patterns the penalty leaves free.</summary>
    public int Nullity(LambdaPair lambdas) =>
        Math.Min(Likelihood.CellsWithData, X.FreePatterns(lambdas.X) * Z.FreePatterns(lambdas.Z));

    private void CheckOptions()
    {
        if (Options.IsSetByAxis && !IsSurface)
            throw SmoothingErrors.TwoChoicesForOneAxis(Shape);

        bool needsKnownDispersion = Options.Criterion is Criterion.Aic or Criterion.Bic;
        if (needsKnownDispersion && IsDispersionEstimated && !Options.Lambda.IsGiven)
            throw SmoothingErrors.CriterionNeedsKnownDispersion();
    }
}
