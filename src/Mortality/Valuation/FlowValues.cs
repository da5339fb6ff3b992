using System.Runtime.CompilerServices;
using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The present value of one flow for any number of years from any age: <c>sum over k of (v g)^k kp_x value(x + k)</c>.
/// </summary>
/// <remarks>
/// Each starting age keeps its own running sums once the flow has been asked for a few times, so a value then costs O(1).
/// Differences of commutation columns would be as quick, but lose their digits at negative interest, and where l has fallen to
/// nothing.
/// </remarks>
internal sealed class FlowValues(LifeTable table, Flow flow, double force, double factor)
{
    private const int UsesBeforeKeeping = 4;

    // Null for a flow of 1 at the start of each year.
    private readonly double[]? _yearly = flow == Flow.Yearly ? null : YearlyValues(table, flow, force);

    // Threads may race to fill these, but with equal values.
    private Running[]?[]? _kept;
    private int _uses;

    /// <summary>The value of 1 on survival for some years, from a position among the ages.</summary>
    public double Survival(int start, int years)
    {
        int single = Math.Clamp(table.Last - start, 0, years);
        double reached = Through(start, single).Factor;
        return single == years || reached == 0
            ? reached
            : reached * Math.Pow(factor * table.Survivals[table.Last], years - single);
    }

    /// <param name="years">It may be infinite.</param>
    public double Value(int start, double years)
    {
        int single = (int)Math.Clamp(table.Last - start, 0, years);
        (double sum, double reached) = Through(start, single);
        if (single == years)
            return sum;

        // From the last age on every year is alike.
        double ratio = factor * table.Survivals[table.Last];
        return ratio >= 1 && double.IsInfinity(years)
            ? throw NoWholeLifeValue(table, ratio)
            : sum + reached * (_yearly?[table.Last] ?? 1) * AccurateMath.GeometricSum(ratio, years - single);
    }

    public static MortalityException NoWholeLifeValue(LifeTable table, double ratio) =>
        new(
            Invariant(
                $"There is no whole-life value: from the open last age, {table.Ages.Last}, each year is worth "
                    + $"{ratio:G4} times the one before, "
                    + $"at this interest and indexation. Close the table with Closure.Kannisto, end it at an age with "
                    + $"EndAt, or value a finite term."
            )
        );

    private static double[] YearlyValues(LifeTable table, Flow flow, double force) =>
        [.. table.Ages.Select((_, i) => flow.Mean(table.Year(i), force))];

    private Running Through(int start, int years)
    {
        if (years == 0)
            return new(0, 1);
        if (_uses < UsesBeforeKeeping)
        {
            _uses++;
            return Accumulate(start, years, []);
        }

        Running[]?[] kept = _kept ??= new Running[]?[table.Last];
        if (Volatile.Read(ref kept[start]) is not { } sums)
        {
            Accumulate(start, table.Last - start, sums = new Running[table.Last - start]);
            Volatile.Write(ref kept[start], sums);
        }

        return sums[years - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Running Accumulate(int start, int years, Span<Running> record)
    {
        ReadOnlySpan<double> survivals = table.Survivals.AsSpan(start, years);
        double sum = 0,
            reached = 1,
            step = factor;
        double[]? yearly = _yearly;
        for (int k = 0; k < survivals.Length; k++)
        {
            sum += yearly is null ? reached : reached * yearly[start + k];
            reached *= step * survivals[k];
            if (k < record.Length)
                record[k] = new(sum, reached);
        }

        return new(sum, reached);
    }

    private readonly record struct Running(double Sum, double Factor);
}
