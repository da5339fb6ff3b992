namespace Mortality.Numerics;

/// <summary>A <see cref="LineFactor{T}"/> of either precision, so that each fit can choose its own.</summary>
internal interface ILineFactor
{
    /// <summary>The relative size of one rounding in this precision.</summary>
    double Rounding { get; }

    /// <summary>Factorises W + P and writes the fit t. Returns t'Pt, or NaN where the matrix is singular.</summary>
    double Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, double lambda, Span<double> fitted);

    /// <summary><c>ln det(W + P) - (n - q) ln lambda</c>.</summary>
    double LogDeterminant(double lambda);

    /// <summary>Replaces a vector by V times it.</summary>
    void Solve(Span<double> vector);

    /// <summary>Writes the diagonal of V.</summary>
    void WriteVariances(Span<double> variances);
}
