namespace Mortality.Numerics;

/// <summary>What a stream of draws is for, so that one seed never gives two uses the same numbers.</summary>
internal enum RandomUse
{
    Paths = 1,
    Bootstrap = 2,
    Samples = 3,
    CohortPaths = 4,
}

/// <summary>Random draws that depend only on a seed, their use and the number of the stream.</summary>
/// <remarks>
/// Users' seeds must give the same draws in every release, so no draw in this folder may change, and none is left to a
/// dependency. Each path or replicate has a stream of its own, which makes the draws independent of the threads.
/// This is a struct: a copy repeats the draws of its original.
/// </remarks>
/// <param name="variant">Each gives other draws for the same use, as a joint simulation needs.</param>
internal struct RandomStream(long seed, RandomUse use, int stream, int variant = 0)
{
    private SplitMix64 _generator = new(seed, use, stream, variant);

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => _generator.NextUniform();

    /// <summary>With mean 0 and variance 1.</summary>
    public double Normal() => NormalDraws.Next(ref _generator);

    /// <summary>A count with the given mean.</summary>
    public double Poisson(double mean) => PoissonDraws.Next(ref _generator, mean);
}
