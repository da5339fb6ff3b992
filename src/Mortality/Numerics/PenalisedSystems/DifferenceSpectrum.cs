namespace Mortality.Numerics;

/// <summary>
/// The eigenvalues and eigenvectors of D'D, from the singular values of D: forming D'D would lose the small ones.
/// </summary>
/// <remarks>D takes the <see cref="Differences"/> of order q along n points. Each is computed at first use.</remarks>
internal sealed class DifferenceSpectrum(int points, int order, CancellationToken cancellationToken = default)
{
    private readonly MirrorHalf[] _halves = [new(points, order, parity: 1), new(points, order, parity: -1)];

    public int Points => points;

    public int Order => order;

    /// <summary>In falling order; the last q are exactly 0.</summary>
    public double[] Eigenvalues => field ??= Array.ConvertAll(Modes, mode => mode.Eigenvalue);

    /// <summary>One after the other, n entries each, in the order of <see cref="Eigenvalues"/>.</summary>
    public double[] Eigenvectors => field ??= ComputeEigenvectors();

    /// <summary>
    /// How many times a rounding may grow in the smoothest vectors: the ratio of D's extreme singular values.
    /// </summary>
    public double Condition => RowsOfD > 0 ? Math.Sqrt(Eigenvalues[0] / Eigenvalues[RowsOfD - 1]) : 1;

    private int RowsOfD => points - order;

    /// <summary>The eigenvalues of both halves, in falling order.</summary>
    private Mode[] Modes =>
        field ??= [.. Enumerable.Range(0, 2).SelectMany(ModesOf).OrderByDescending(mode => mode.Eigenvalue)];

    private IEnumerable<Mode> ModesOf(int half)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return _halves[half].Eigenvalues().Select((eigenvalue, rank) => new Mode(eigenvalue, half, rank));
    }

    private double[] ComputeEigenvectors()
    {
        if (RowsOfD == 0)
            return Differences.Polynomials(points, order);

        double[][][] vectorsByHalf = Array.ConvertAll(_halves, EigenvectorsOf);
        return [.. Modes.SelectMany(mode => vectorsByHalf[mode.Half][mode.Rank])];
    }

    private double[][] EigenvectorsOf(MirrorHalf half)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return half.Eigenvectors();
    }

    /// <param name="Rank">Its place among those of its half.</param>
    private readonly record struct Mode(double Eigenvalue, int Half, int Rank);
}
