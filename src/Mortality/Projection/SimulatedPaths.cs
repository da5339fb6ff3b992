using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Random futures of a projection.</summary>
/// <remarks>
/// A path is drawn from the seed and its own number whenever it is needed, so the paths themselves take no memory.
/// </remarks>
public sealed class SimulatedPaths
{
    private const long MostValuesByYear = 250_000_000;

    private readonly Dynamics[] _dynamics;

    internal SimulatedPaths(MortalityProjection projection, SimulationOptions options, LeeCarterBootstrap? bootstrap)
    {
        (Projection, Options, Bootstrap) = (projection, options, bootstrap);
        _dynamics = bootstrap is null ? [projection.Dynamics] : Dynamics.Of(bootstrap, projection.Options);
        Notes = bootstrap is null ? projection.Notes : [.. projection.Notes.Union(bootstrap.Notes)];
    }

    /// <summary>The projection that the paths are of.</summary>
    public MortalityProjection Projection { get; }

    /// <summary>The choices that were made.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The number of paths.</summary>
    public int Count => Options.Paths;

    /// <summary>The notes of the projection, and of any bootstrap.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal LeeCarterBootstrap? Bootstrap { get; }

    /// <summary>One path, counted from 0.</summary>
    public Scenario this[int path] => Draw(Guard.Between(path, 0, Count - 1), null);

    /// <summary>A copy of k, with a row for each path and a column for each projected year.</summary>
    public double[,] ToArray()
    {
        int years = CheckedYears(),
            steps = Projection.Steps;
        var k = new double[Count, years];
        new RunControl(Options.MaxThreads, null, default).For(Count, path =>
        {
            // Skipped years at the end of the data are drawn too, and then dropped.
            Span<double> row = MemoryMarshal.CreateSpan(ref k[path, 0], years),
                future = steps == years ? row : new double[steps];
            DynamicsOf(path).Walk.Draw(new(Options.Seed, RandomUse.Paths, path), future);
            if (steps > years)
                future[^years..].CopyTo(row);
        });
        return k;
    }

    /// <summary>A quantile of k over the paths, in each projected year.</summary>
    public Curve KtQuantile(double probability)
    {
        Guard.Probability(probability);
        return Curve.Own(
            Projection.Kt.Axis,
            Array.ConvertAll(KtByYear(), sample => OrderStatistics.Quantile(sample, probability))
        );
    }

    /// <summary>A quantile of each death rate over the paths, in each projected year.</summary>
    public Surface RateQuantile(
        double probability,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.Probability(probability);
        double[][] k = KtByYear();
        var rates = new double[Projection.Ages.Count * k.Length];
        new RunControl(Options.MaxThreads, progress, cancellationToken).For(rates.Length, cell =>
        {
            (int x, int h) = Math.DivRem(cell, k.Length);
            using var scratch = new Scratch(Count);
            Span<double> sample = scratch.Span;
            for (int path = 0; path < sample.Length; path++)
                sample[path] = DynamicsOf(path).ProjectedA[x] + DynamicsOf(path).B[x] * k[h][path];
            TensorPrimitives.Exp<double>(sample, sample);
            rates[cell] = OrderStatistics.Quantile(sample, probability);
        });
        return Projection.Rates.With(rates);
    }

    /// <summary>The distribution of any number that can be computed from one future, such as a cohort's annuity.</summary>
    /// <param name="quantity">It is called once for each path, on several threads at once.</param>
    public PathDistribution Distribution(
        Func<Scenario, double> quantity,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(quantity);
        List<Note> notes = [.. Notes];
        double[] values = GC.AllocateUninitializedArray<double>(Count);
        new RunControl(Options.MaxThreads, progress, cancellationToken).For(Count, path =>
            values[path] = quantity(Draw(path, path > 0 ? null : table => notes.AddRange(table.Notes)))
        );
        if (!TensorPrimitives.IsFiniteAll<double>(values))
        {
            int wrong = Array.FindIndex(values, value => !double.IsFinite(value));
            throw new ArgumentException(
                Invariant($"The quantity must be finite on every path, but on path {wrong} it is {values[wrong]}."),
                nameof(quantity)
            );
        }

        return new(values, [.. notes.Distinct()]);
    }

    /// <summary>
    /// Period life expectancy at an age in each projected year: the central forecast, and an interval from the paths.
    /// </summary>
    public LifeExpectancyForecast LifeExpectancy(
        int age,
        LifeExpectancyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => new(this, age, options ?? new(), new(Options.MaxThreads, progress, cancellationToken));

    /// <summary>The number of paths, and the seed.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"{Counted(Count, "path")} for {Projection.Years}, seed "
                    + $"{Options.Seed}{(Bootstrap is null ? "" : Invariant($", over {Counted(Bootstrap.Count, "bootstrap replicate")}"))}"
            ),
            Notes
        );

    /// <summary>A value on every path, for each projected year.</summary>
    internal double[][] ByYear(Func<Scenario, int, double> value, RunControl control)
    {
        double[][] samples =
        [
            .. Enumerable.Range(0, CheckedYears()).Select(_ => GC.AllocateUninitializedArray<double>(Count)),
        ];
        control.For(Count, path =>
        {
            Scenario scenario = Draw(path, null);
            for (int h = 0; h < samples.Length; h++)
                samples[h][path] = value(scenario, Projection.Years.First + h);
        });
        return samples;
    }

    private Dynamics DynamicsOf(int path) => _dynamics[_dynamics.Length == 1 ? 0 : path % _dynamics.Length];

    private Scenario Draw(int path, Action<LifeTable>? tableMade) =>
        new(Projection.LeeCarter, DynamicsOf(path), new(Options.Seed, RandomUse.Paths, path), Projection.Steps, Notes)
        {
            TableMade = tableMade,
        };

    private double[][] KtByYear() =>
        ByYear((scenario, year) => scenario.Kt[year], new(Options.MaxThreads, null, default));

    private int CheckedYears() =>
        (long)Count * Projection.Years.Count <= MostValuesByYear
            ? Projection.Years.Count
            : throw new MortalityException(
                Invariant(
                    $"{Count:N0} paths of {Projection.Years.Count} years are more than the limit of "
                        + $"{MostValuesByYear:N0} values. Use fewer paths or a shorter horizon."
                )
            );
}
