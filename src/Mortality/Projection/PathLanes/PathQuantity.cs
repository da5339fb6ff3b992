using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Takes the values of one path. It is called on several threads at once.</summary>
/// <param name="stride">How far apart they lie.</param>
internal delegate void PathSink(int path, ReadOnlySpan<double> values, int stride);

/// <summary>One or more numbers that each path of a simulation has, and the two routes to them.</summary>
/// <remarks>
/// The general route makes a path's scenario and life tables. The other works on several paths at once, one in each
/// SIMD lane, and allocates nothing for them. A lane that meets anything unusual gives NaN, and its path then takes the
/// general route, which has every special case and every error.
/// </remarks>
/// <param name="populations">One simulation, or several whose paths belong together by their numbers.</param>
internal abstract class PathQuantity(params SimulatedPaths[] populations)
{
    protected virtual int NumbersPerPath => 1;

    /// <summary>False where every path must take the general route.</summary>
    protected abstract bool SuitsLanes { get; }

    protected abstract ShockReach Reach { get; }

    /// <summary>How many vectors of working memory the lanes need.</summary>
    protected virtual int VectorsOfRoom => 0;

    /// <summary>For each of the numbers, its value on every path.</summary>
    public double[][] Samples(RunControl control)
    {
        var samples = new double[NumbersPerPath][];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = GC.AllocateUninitializedArray<double>(populations[0].Count);

        Compute(Store, control);
        return samples;

        void Store(int path, ReadOnlySpan<double> values, int stride)
        {
            for (int i = 0; i < samples.Length; i++)
                samples[i][path] = values[i * stride];
        }
    }

    public void Compute(PathSink sink, RunControl control)
    {
        if (!SuitsLanes)
            control.For(populations[0].Count, path => ComputePath(path, sink));
        else if (Vector512.IsHardwareAccelerated)
            ComputeInLanes<WideVector>(sink, control);
        else
            ComputeInLanes<TwinVector>(sink, control);
    }

    /// <summary>
    /// Lanes make no table that is closed, since each year's curve is a fit of its own, or that has observed rates.
    /// </summary>
    /// <param name="firstYear">The earliest that the tables meet.</param>
    protected static bool LanesCanMakeTables(LifeTableOptions options, LogRateForecast forecast, int firstYear)
    {
        bool hasObservedRates = options.Past == PastRates.Observed && firstYear <= forecast.DataYears.Last;
        return !options.Closure.IsKannisto && !hasObservedRates;
    }

    /// <summary>Refuses an age at which no table of the projection starts.</summary>
    protected static int CheckedAge(int age, SimulatedPaths simulation, LifeTableOptions options)
    {
        InclusiveRange ages = simulation.Projection.Ages;
        int lastAge = options.Closure.IsKannisto ? options.Closure.LastAge : ages.Last;
        return Guard.Between(age, ages.First, lastAge);
    }

    /// <summary>The general route.</summary>
    protected abstract void WriteOnPath(int path, Span<double> values);

    /// <param name="paths">Those of each population.</param>
    protected abstract void WriteOnLanes<T>(PathLanes<T>[] paths, Span<T> room, Span<T> values)
        where T : unmanaged, ISimdVector<T>;

    private void ComputePath(int path, PathSink sink)
    {
        using var values = new PooledBuffer(NumbersPerPath);
        WriteOnPath(path, values.Span);
        sink(path, values.Span, stride: 1);
    }

    private void ComputeInLanes<T>(PathSink sink, RunControl control)
        where T : unmanaged, ISimdVector<T>
    {
        List<PathGroup>[] groups = Array.ConvertAll(populations, paths => paths.Groups());
        control.For(groups[0].Count, ComputeGroup);

        void ComputeGroup(int number)
        {
            PathGroup group = groups[0][number];
            PathLanes<T>[] paths = Array.ConvertAll(groups, each => new PathLanes<T>(each[number], Reach));
            using var room = new LaneBuffer<T>(VectorsOfRoom);
            using var values = new LaneBuffer<T>(NumbersPerPath);
            for (int first = 0; first < group.Count; first += T.Count)
            {
                control.CancellationToken.ThrowIfCancellationRequested();
                foreach (PathLanes<T> population in paths)
                    population.Draw(first);

                WriteOnLanes(paths, room.Span, values.Span);
                HandOver(values.Span, group, first, sink);
            }

            Array.ForEach(paths, population => population.Dispose());
        }
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private void HandOver<T>(Span<T> values, PathGroup group, int firstMember, PathSink sink)
        where T : unmanaged, ISimdVector<T>
    {
        // One value that is not finite makes the sum so too.
        T sums = default;
        foreach (T value in values)
            sums += value;

        ReadOnlySpan<double> numbers = Lanes.Numbers(values);
        int lanes = Math.Min(T.Count, group.Count - firstMember);
        for (int lane = 0; lane < lanes; lane++)
        {
            int path = group.PathOf(firstMember + lane);
            if (double.IsFinite(Lanes.At(sums, lane)))
                sink(path, numbers[lane..], stride: T.Count);
            else
                ComputePath(path, sink);
        }
    }
}
