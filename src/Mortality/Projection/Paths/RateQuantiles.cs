using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Quantiles of each projected death rate over simulated paths.</summary>
internal static class RateQuantiles
{
    /// <summary>A surface for each probability, all from one drawing of the paths.</summary>
    public static Surface[] Of(SimulatedPaths paths, double[] probabilities, RunControl control)
    {
        // Drawing is the quick part, so only the cells report progress.
        PathBlock[] blocks = DrawBlocks(paths.Groups(), control with { Progress = null });

        var shape = new Shape(Axis.OfAges(paths.Projection.Ages), Axis.OfYears(paths.Projection.Years));
        double[][] quantiles = Array.ConvertAll(probabilities, _ => new double[shape.Count]);
        control.For(shape.Count, cell =>
        {
            using var rates = new PooledBuffer(paths.Count);
            WriteRates(blocks, age: shape.XAt(cell), year: shape.ZAt(cell)!.Value, rates.Span);
            for (int i = 0; i < probabilities.Length; i++)
                quantiles[i][cell] = OrderStatistics.Quantile(rates.Span, probabilities[i]);
        });

        return Array.ConvertAll(quantiles, paths.Projection.Rates.With);
    }

    private static PathBlock[] DrawBlocks(List<PathGroup> groups, RunControl control)
    {
        var blocks = new PathBlock[groups.Count];
        control.For(groups.Count, i => blocks[i] = new PathBlock(groups[i]));
        return blocks;
    }

    /// <summary>Writes one cell's rate on every path, block after block. A quantile does not mind the order.</summary>
    private static void WriteRates(PathBlock[] blocks, int age, int year, Span<double> rates)
    {
        int written = 0;
        foreach (PathBlock block in blocks)
        {
            block.WriteLogRates(age, year, rates.Slice(written, block.Paths.Count));
            written += block.Paths.Count;
        }

        Vectors.Exp(rates, rates);
    }
}
