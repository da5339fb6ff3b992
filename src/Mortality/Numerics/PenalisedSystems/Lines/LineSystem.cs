using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// The equations of one series, solved by QR of the stacked <c>[sqrt(W); sqrt(lambda) D]</c>, in doubles or in
/// double-doubles as its <see cref="Stiffness"/> needs.
/// </summary>
/// <remarks>W + P is never formed: that would lose about <c>log10(lambda 4^q / w)</c> digits.</remarks>
/// <param name="lambda">Above 0, and possibly infinite.</param>
internal sealed class LineSystem(double lambda, LineWorkspace workspace) : PenalisedSystem
{
    /// <summary>
    /// Past this multiple of the largest weight no lambda can be told from infinity, or overflows yet.
    /// </summary>
    public const double AsGoodAsInfinite = 1e120;

    // What the last fit used and found.
    private ILineFactor? _factor;
    private double _finiteLambda;
    private double _penalty;

    public override double LogDeterminantRatio =>
        _factor!.LogDeterminant(_finiteLambda) - workspace.LogDeterminantOfDifferences;

    public override double Penalty => _penalty;

    public override bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted)
    {
        _finiteLambda = Math.Min(lambda, AsGoodAsInfinite * TensorPrimitives.Max(weights));
        bool suitsDoubles = Stiffness.SuitsDoubleRotations(weights, _finiteLambda, workspace.Order);
        _factor = suitsDoubles ? workspace.InDoubles : workspace.InDoubleDoubles;
        _penalty = _factor.Fit(weights, values, _finiteLambda, fitted);
        return double.IsFinite(_penalty);
    }

    public override void Solve(Span<double> vector) => _factor!.Solve(vector);

    public override void WriteVariances(Span<double> variances) => _factor!.WriteVariances(variances);

    // A rounding grows by 2^q times the lesser of two bounds: one from extrapolating n points, and one from lambda.
    public override double RoundingError(ReadOnlySpan<double> variances)
    {
        double boundFromLength = Math.Pow(workspace.Points, workspace.Order);
        double boundFromLambda = Math.Sqrt(workspace.Points * _finiteLambda * TensorPrimitives.Max(variances));
        return _factor!.Rounding * Math.Pow(2, workspace.Order) * Math.Min(boundFromLength, boundFromLambda);
    }
}
