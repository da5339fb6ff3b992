using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// The equations of one series, solved by QR of the stacked <c>[sqrt(W); sqrt(lambda) D]</c>, in doubles or in
/// double-doubles as its <see cref="Stiffness"/> needs.
/// </summary>
/// <remarks>W + P is never formed: that would lose about <c>log10(lambda 4^q / w)</c> digits.</remarks>
internal sealed class LineSystem(int points, int order) : PenalisedSystem
{
    // Past this multiple of the largest weight no lambda can be told from infinity, and nothing overflows yet.
    private const double AsGoodAsInfinite = 1e120;

    private readonly double _logDeterminantOfDifferences = Differences.LogPseudoDeterminant(points, order);

    // What the last fit used and found.
    private ILineFactor? _factor;
    private double _finiteLambda;
    private double _penalty;

    /// <summary>The lambda of the next fit: above 0, and possibly infinite.</summary>
    public double Lambda { get; set; }

    public override double LogDeterminantRatio => _factor!.LogDeterminant(_finiteLambda) - _logDeterminantOfDifferences;

    public override double Penalty => _penalty;

    private ILineFactor InDoubles => field ??= new LineFactor<Scalar>(points, order);

    private ILineFactor InDoubleDoubles => field ??= new LineFactor<DoubleDouble>(points, order);

    public override bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted)
    {
        _finiteLambda = Math.Min(Lambda, AsGoodAsInfinite * TensorPrimitives.Max(weights));
        _factor = Stiffness.SuitsDoubleRotations(weights, _finiteLambda, order) ? InDoubles : InDoubleDoubles;
        _penalty = _factor.Fit(weights, values, _finiteLambda, fitted);
        return double.IsFinite(_penalty);
    }

    public override void Solve(Span<double> vector) => _factor!.Solve(vector);

    public override void Invert(Span<double> variances) => _factor!.Invert(variances);

    // A rounding grows by 2^q times the lesser of two bounds: one from extrapolating n points, and one from lambda.
    public override double RoundingError(ReadOnlySpan<double> variances)
    {
        double boundFromLength = Math.Pow(points, order);
        double boundFromLambda = Math.Sqrt(points * _finiteLambda * TensorPrimitives.Max(variances));
        return _factor!.Rounding * Math.Pow(2, order) * Math.Min(boundFromLength, boundFromLambda);
    }
}
