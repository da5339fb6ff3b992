using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The classical columns of a table at one rate of interest. At an open last age the sums take in all the years
/// beyond it.
/// </summary>
public sealed class CommutationColumns
{
    internal CommutationColumns(LifeTable table, double discount)
    {
        // Past the last age, each entry of a column is v p times the one before.
        double tailRatio = discount * table.Survivals[table.LastIndex];
        if (tailRatio >= 1)
            throw ValuationErrors.NoWholeLifeValue(table.Ages.Last, tailRatio);

        Dx = DiscountedSurvivors(table, discount);
        Nx = TailSums(Dx, tailRatio);
        Sx = TailSums(Nx, tailRatio);

        Cx = DiscountedDeaths(table, discount, Dx);
        Mx = TailSums(Cx, tailRatio);
        Rx = TailSums(Mx, tailRatio);

        Notes = table.Notes;
        Source = $"{table.NameAndAges}, at {Percent(1 / discount - 1)} interest: {table.Origin.Source}";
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

    /// <summary>The life table and the interest.</summary>
    internal string Source { get; }

    /// <summary>The ages, and D and N at the first.</summary>
    public override string ToString()
    {
        string firstRow = Invariant($"D {Dx.Cells[0]:G7} and N {Nx.Cells[0]:G7} at the first");
        return Summary(Invariant($"Commutation columns for {Dx.Axis}: {firstRow}"), Notes);
    }

    private static Curve DiscountedSurvivors(LifeTable table, double discount)
    {
        double[] values = [.. table.Ages.Select(age => Math.Pow(discount, age) * table.Survivors[age])];
        return Curve.Own(table.Survivors.Axis, values);
    }

    // C = v D q.
    private static Curve DiscountedDeaths(LifeTable table, double discount, Curve dx)
    {
        double[] values = [.. dx.Cells.Select((d, i) => discount * d * table.YearAt(i).DeathProbability)];
        return Curve.Own(dx.Axis, values);
    }

    private static Curve TailSums(Curve column, double tailRatio)
    {
        double[] sums = column.ToArray();
        sums[^1] /= 1 - tailRatio;
        for (int i = sums.Length - 2; i >= 0; i--)
            sums[i] += sums[i + 1];
        return Curve.Own(column.Axis, sums);
    }
}
