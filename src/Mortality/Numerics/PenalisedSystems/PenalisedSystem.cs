namespace Mortality.Numerics;

/// <summary>
/// The equations <c>(W + P) t = W y</c> of one grid at fixed lambdas. They give the fitted values t that minimise
/// <c>sum w (y - t)^2 + t'Pt</c>, for values y, their weights W and a penalty P. V is the inverse of W + P.
/// </summary>
/// <remarks>
/// Cells lie row after row. <see cref="Fit"/> comes first: every other member works with the factorisation that it
/// keeps. So an instance belongs to one thread.
/// </remarks>
internal abstract class PenalisedSystem
{
    /// <summary>How many vectors <see cref="SolveMany"/> takes at once.</summary>
    public const int BatchSize = Tile.Rows;

    /// <summary><c>ln det(W + P) - ln det+(P)</c>, which stays finite as a lambda grows without end.</summary>
    /// <remarks><c>det+</c> is the product of the eigenvalues that are not 0.</remarks>
    public abstract double LogDeterminantRatio { get; }

    /// <summary><c>t'Pt</c> for the last fit.</summary>
    public abstract double Penalty { get; }

    /// <summary>
    /// Factorises W + P and solves for the fitted values. Returns false where the matrix is singular in this precision.
    /// </summary>
    public abstract bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted);

    /// <summary>Replaces a vector by V times it.</summary>
    public abstract void Solve(Span<double> vector);

    /// <summary>Does the same for <see cref="BatchSize"/> vectors, which lie one after the other.</summary>
    public virtual void SolveMany(Span<double> vectors)
    {
        int cells = vectors.Length / BatchSize;
        for (int start = 0; start < vectors.Length; start += cells)
            Solve(vectors.Slice(start, cells));
    }

    /// <summary>Writes the diagonal of V.</summary>
    public abstract void WriteVariances(Span<double> variances);

    /// <summary>
    /// An estimate, on the high side, of the relative error that rounding has left in the given diagonal of V.
    /// </summary>
    public abstract double RoundingError(ReadOnlySpan<double> variances);
}
