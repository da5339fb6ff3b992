using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The classical columns of a table at one rate of interest. At an open last age the sums take in all the years beyond it.
/// </summary>
public sealed class CommutationColumns
{
    internal CommutationColumns(LifeTable table, double discount)
    {
        double ratio = discount * table.Survivals[table.Last];
        if (ratio >= 1)
            throw FlowValues.NoWholeLifeValue(table, ratio);

        Dx = Curve.Own(
            table.Survivors.Axis,
            [.. table.Ages.Select(age => Math.Pow(discount, age) * table.Survivors[age])]
        );
        Cx = Curve.Own(Dx.Axis, [.. Dx.Cells.Select((value, i) => discount * value * table.Year(i).Death)]);
        (Nx, Mx) = (TailSums(Dx, ratio), TailSums(Cx, ratio));
        (Sx, Rx) = (TailSums(Nx, ratio), TailSums(Mx, ratio));
        Notes = table.Notes;
    }

    /// <summary><c>v^x l_x</c>.</summary>
    public Curve Dx { get; }

    /// <summary>The sum of D from x on.</summary>
    public Curve Nx { get; }

    /// <summary>The sum of N from x on.</summary>
    public Curve Sx { get; }

    /// <summary><c>v^(x + 1) d_x</c>. At an open last age, d is the deaths of its first year only.</summary>
    public Curve Cx { get; }

    /// <summary>The sum of C from x on.</summary>
    public Curve Mx { get; }

    /// <summary>The sum of M from x on.</summary>
    public Curve Rx { get; }

    /// <summary>The notes of the table.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The ages, and D and N at the first.</summary>
    public override string ToString() =>
        Summary(
            Invariant($"Commutation columns for {Dx.Axis}: D {Dx.Cells[0]:G7} and N {Nx.Cells[0]:G7} at the first"),
            Notes
        );

    private static Curve TailSums(Curve column, double ratio)
    {
        double[] sums = column.ToArray();
        sums[^1] /= 1 - ratio;
        for (int i = sums.Length - 2; i >= 0; i--)
            sums[i] += sums[i + 1];
        return Curve.Own(column.Axis, sums);
    }
}
