using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>The smoothest way to carry a fitted surface into new cells, with the old ones held.</summary>
/// <remarks>
/// With the whole grid's penalty P split into old (1) and new (2) cells, <c>t2 = A t1</c> and
/// <c>A = -P22^-1 P21</c>. The new cells' covariance is <c>A V A' + P22^-1</c>, where V is that of the old ones.
/// </remarks>
internal abstract class Continuation(GrowingGrid grid)
{
    private const double NegligibleError = 1e-9;

    /// <summary>An estimate of how far the results may be from the exact ones, as a share of them.</summary>
    public abstract double RelativeError { get; }

    /// <summary>
    /// The diagonal of <c>P22^-1</c> on the whole grid: the variance of the new cells even if the old ones were known.
    /// </summary>
    protected abstract double[] VariancesGivenOldCells { get; }

    protected GrowingGrid Grid { get; } = grid;

    /// <summary>
    /// Holds the old cells in a band system, or takes the limit where one lambda outweighs all else beyond that
    /// system's precision.
    /// </summary>
    public static Continuation For(
        GrowingAxis x,
        GrowingAxis z,
        double largestWeight,
        CancellationToken cancellationToken
    )
    {
        var grid = new GrowingGrid(x, z);
        var limit = new PolynomialContinuation(grid, largestWeight);
        if (limit.RelativeError < NegligibleError)
            return limit;

        var held = new HeldContinuation(grid, cancellationToken);
        return held.RelativeError < limit.RelativeError ? held : limit;
    }

    /// <summary>The fitted values and their variances on the whole grid, from those on the old one.</summary>
    /// <param name="old">The factorised equations of the old grid, which give V.</param>
    public (double[] Fitted, double[] Variances) Extend(
        double[] fitted,
        double[] variances,
        PenalisedSystem old,
        CancellationToken cancellationToken
    )
    {
        var wholeFitted = new double[Grid.Cells];
        Grid.PlaceOld(fitted, wholeFitted);
        Continue(wholeFitted);

        double[] wholeVariances = [.. VariancesGivenOldCells];
        AddInheritedVariances(old, wholeVariances, cancellationToken);

        // The old cells keep their figures to the last digit.
        Grid.PlaceOld(fitted, wholeFitted);
        Grid.PlaceOld(variances, wholeVariances);
        return (wholeFitted, wholeVariances);
    }

    /// <summary>Fills the new cells of a surface on the whole grid from its old ones.</summary>
    protected abstract void Continue(Span<double> surface);

    /// <summary>
    /// Does the same for <see cref="PenalisedSystem.BatchSize"/> surfaces, which lie one after the other.
    /// </summary>
    protected virtual void ContinueMany(Span<double> surfaces)
    {
        for (int start = 0; start < surfaces.Length; start += Grid.Cells)
            Continue(surfaces.Slice(start, Grid.Cells));
    }

    /// <summary>
    /// Adds the diagonal of <c>A V A'</c>. A is 0 off the rim, so that is the sum over rim cells r of <c>A e_r</c>
    /// times <c>A V e_r</c>, where e_r is 1 in cell r and 0 elsewhere.
    /// </summary>
    private void AddInheritedVariances(PenalisedSystem old, double[] variances, CancellationToken cancellationToken)
    {
        int cells = Grid.Cells;
        var oldSurfaces = new double[PenalisedSystem.BatchSize * Grid.OldCells];
        var columnsOfA = new double[PenalisedSystem.BatchSize * cells];
        var columnsOfAV = new double[PenalisedSystem.BatchSize * cells];
        foreach (int[] batch in Grid.Rim().Chunk(PenalisedSystem.BatchSize))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Array.Clear(oldSurfaces);
            for (int j = 0; j < batch.Length; j++)
                oldSurfaces[j * Grid.OldCells + batch[j]] = 1;

            MultiplyByA(oldSurfaces, columnsOfA);
            old.SolveMany(oldSurfaces);
            MultiplyByA(oldSurfaces, columnsOfAV);

            for (int j = 0; j < batch.Length; j++)
            {
                ReadOnlySpan<double> columnOfA = columnsOfA.AsSpan(j * cells, cells);
                ReadOnlySpan<double> columnOfAV = columnsOfAV.AsSpan(j * cells, cells);
                TensorPrimitives.MultiplyAdd(columnOfA, columnOfAV, variances, variances);
            }
        }
    }

    /// <summary>
    /// Continues <see cref="PenalisedSystem.BatchSize"/> surfaces on the old grid into as many on the whole one.
    /// </summary>
    private void MultiplyByA(double[] oldSurfaces, double[] wholeSurfaces)
    {
        for (int j = 0; j < PenalisedSystem.BatchSize; j++)
            Grid.PlaceOld(oldSurfaces.AsSpan(j * Grid.OldCells), wholeSurfaces.AsSpan(j * Grid.Cells));
        ContinueMany(wholeSurfaces);
    }
}
