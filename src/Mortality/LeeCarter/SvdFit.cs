using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Least squares on log rates. Missing cells take their fitted values, and the fit is repeated until they settle.
/// </summary>
internal static class SvdFit
{
    private const int MostRounds = 1_000;
    private const double Settled = 1e-10;

    public static Estimates Run(FitCells cells)
    {
        int years = cells.Years.Length;
        double[] logs = cells.Gather(LogRates.Of(cells.Data)),
            a = new double[cells.Ages],
            centred = new double[logs.Length];
        int[] missing = FillWithMeans(cells, logs);
        var pair = new LeadingPair(cells.Ages, years);
        var moves = new double[cells.Ages];
        for (int round = 0; round < MostRounds; round++)
        {
            Decompose(logs, a, centred, pair);
            Array.Clear(moves);
            foreach (int i in missing)
            {
                double fitted = a[i / years] + pair.Left[i / years] * pair.Right[i % years];
                (moves[i / years], logs[i]) = (Math.Max(moves[i / years], Math.Abs(fitted - logs[i])), fitted);
            }

            if (TensorPrimitives.Max<double>(moves) < Settled)
                return Finish(a, centred, pair);
        }

        throw new FitException(
            Invariant(
                $"Too many cells are missing at {cells.AgesWhere(x => !(moves[x] < Settled))}: "
                    + $"filling them does not settle. Pool those ages, or graduate first."
            )
        );
    }

    private static void Decompose(double[] logs, double[] a, double[] centred, LeadingPair pair)
    {
        int years = pair.Right.Length;
        for (int x = 0; x < a.Length; x++)
        {
            a[x] = TensorPrimitives.Sum<double>(logs.AsSpan(x * years, years)) / years;
            TensorPrimitives.Subtract(logs.AsSpan(x * years, years), a[x], centred.AsSpan(x * years, years));
        }

        pair.Update(centred);
    }

    private static Estimates Finish(double[] a, double[] centred, LeadingPair pair)
    {
        if (TensorPrimitives.Norm<double>(centred) <= 1e-13 * TensorPrimitives.Norm<double>(a))
            throw FitCells.NoChange();
        var estimates = new Estimates(a, pair.Left, pair.Right)
        {
            ExplainedVariance = Math.Min(
                1,
                TensorPrimitives.SumOfSquares<double>(pair.Right) / TensorPrimitives.SumOfSquares<double>(centred)
            ),
        };
        estimates.Constrain();
        return estimates;
    }

    private static int[] FillWithMeans(FitCells cells, double[] logs)
    {
        if (!double.IsNaN(TensorPrimitives.Sum<double>(logs)))
            return [];
        double[][] known = [.. logs.Chunk(cells.Years.Length).Select(row => Array.FindAll(row, double.IsFinite))];
        cells.RequireTwoYears(x => known[x].Length);
        int[] missing = [.. Enumerable.Range(0, logs.Length).Where(i => double.IsNaN(logs[i]))];
        foreach (int i in missing)
            logs[i] = known[i / cells.Years.Length].Average();
        return missing;
    }
}
