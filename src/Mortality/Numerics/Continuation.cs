using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>One axis of a grid that grows: its old points, and how many are added before and after them.</summary>
internal readonly record struct GrowingAxis(int Before, int Old, int After, int Order, double Lambda)
{
    public int Points => Before + Old + After;

    /// <summary>How far a point lies outside the old ones.</summary>
    public int Distance(int point) => Math.Max(0, Math.Max(Before - point, point - (Before + Old - 1)));

    /// <summary>Whether some difference links this old point to a new one.</summary>
    public bool IsOnRim(int oldPoint) => (Before > 0 && oldPoint < Order) || (After > 0 && oldPoint >= Old - Order);
}

/// <summary>
/// The smoothest way to carry a surface into new cells with the old ones held: <c>t2 = A t1</c>, <c>A = -P22^-1 P21</c>.
/// </summary>
internal abstract class Continuation(GrowingAxis x, GrowingAxis z)
{
    /// <summary>
    /// The diagonal of <c>P22^-1</c> on the whole grid: the spread of the new cells even if the old ones were known.
    /// </summary>
    public double[] Spread { get; } = new double[x.Points * z.Points];

    /// <summary>An estimate of the relative error.</summary>
    public double Error { get; protected set; }

    protected GrowingAxis X => x;

    protected GrowingAxis Z => z;

    /// <summary>
    /// Holds the old cells in a band system, or takes the limit where one lambda outweighs all else beyond its precision.
    /// </summary>
    public static Continuation For(
        GrowingAxis x,
        GrowingAxis z,
        double largestWeight,
        CancellationToken cancellationToken
    )
    {
        var limit = new PolynomialContinuation(x, z, largestWeight);
        if (limit.Error < 1e-9)
            return limit;
        var held = new HeldContinuation(x, z, cancellationToken);
        return held.Error < limit.Error ? held : limit;
    }

    /// <summary>The fitted values on the whole grid, and the diagonal of <c>A V A' + P22^-1</c>.</summary>
    public (double[] Fitted, double[] Variances) Extend(
        double[] fitted,
        double[] variances,
        PenalisedSystem old,
        CancellationToken cancellationToken
    )
    {
        int cells = Spread.Length,
            oldCells = fitted.Length;
        double[] extended = new double[cells],
            spread = [.. Spread];
        Place(fitted, extended);
        Continue(extended);

        // A is 0 off the rim, so the diagonal of A V A' is the sum over rim cells r of (A e_r) times (A V e_r).
        double[] units = new double[Tile.Rows * oldCells],
            left = new double[Tile.Rows * cells],
            right = new double[left.Length];
        foreach (
            int[] rim in Enumerable
                .Range(0, oldCells)
                .Where(i => x.IsOnRim(i / z.Old) || z.IsOnRim(i % z.Old))
                .Chunk(Tile.Rows)
        )
        {
            cancellationToken.ThrowIfCancellationRequested();
            Array.Clear(units);
            for (int j = 0; j < rim.Length; j++)
                units[j * oldCells + rim[j]] = 1;
            ContinueAll(units, left);
            old.SolveMany(units);
            ContinueAll(units, right);
            for (int j = 0; j < rim.Length; j++)
            {
                TensorPrimitives.MultiplyAdd(
                    left.AsSpan(j * cells, cells),
                    right.AsSpan(j * cells, cells),
                    spread,
                    spread
                );
            }
        }

        Place(fitted, extended);
        Place(variances, spread);
        return (extended, spread);
    }

    /// <summary>Fills the new cells of a surface on the whole grid from its old ones.</summary>
    protected abstract void Continue(Span<double> surface);

    /// <summary>Does the same for <see cref="Tile.Rows"/> surfaces, which lie one after the other.</summary>
    protected virtual void ContinueMany(Span<double> surfaces)
    {
        for (int start = 0; start < surfaces.Length; start += Spread.Length)
            Continue(surfaces.Slice(start, Spread.Length));
    }

    protected void Place(ReadOnlySpan<double> old, Span<double> whole)
    {
        for (int i = 0; i < x.Old; i++)
            old.Slice(i * z.Old, z.Old).CopyTo(whole[((x.Before + i) * z.Points + z.Before)..]);
    }

    private void ContinueAll(double[] olds, double[] wholes)
    {
        for (int j = 0; j < Tile.Rows; j++)
            Place(olds.AsSpan(j * x.Old * z.Old), wholes.AsSpan(j * Spread.Length));
        ContinueMany(wholes);
    }
}
