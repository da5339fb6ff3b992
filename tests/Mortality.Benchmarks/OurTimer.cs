using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Mortality.Benchmarks;

/// <summary>Times one piece of our work with BenchmarkDotNet: the median of eleven warm iterations.</summary>
public class OurTimer
{
    private static Func<double> s_work = () => 0;
    private readonly Func<double> _work = s_work;

    [Benchmark]
    public double Run() => _work();

    private static Timing Loop(Func<double> work, double seconds)
    {
        List<Timing> runs = [];
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds < seconds || runs.Count < 2)
        {
            (long bytes, TimeSpan start) = (GC.GetTotalAllocatedBytes(), clock.Elapsed);
            double answer = work();
            runs.Add(new((clock.Elapsed - start).TotalSeconds, answer, GC.GetTotalAllocatedBytes() - bytes));
        }

        return runs.OrderBy(run => run.Seconds).ElementAt((runs.Count - 1) / 2);
    }

    /// <summary>
    /// The runtime compiles hot code again in the background. Warm means that it has all but stopped.
    /// </summary>
    private static Timing WarmUp(Func<double> work)
    {
        for (int round = 0; ; round++)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            Timing timing = Loop(work, 1);
            if ((round > 0 && JitInfo.GetCompiledMethodCount() - compiled < 10) || round == 12)
                return timing;
        }
    }

    internal static Timing Profile(Func<double> work)
    {
        WarmUp(work);
        return Loop(work, 4);
    }

    internal static Timing Measure(Func<double> work)
    {
        Timing warm = WarmUp(work);
        s_work = work;
        Job job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(2)
            .WithIterationCount(11)
            .WithIterationTime(TimeInterval.FromMilliseconds(150))
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithEvaluateOverhead(false);
        ManualConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddLogger(NullLogger.Instance)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "artifacts"));
        double nanoseconds = BenchmarkRunner.Run<OurTimer>(config).Reports is [{ ResultStatistics: { } statistics }]
            ? statistics.Median
            : throw new InvalidOperationException("BenchmarkDotNet gave no result. Run with -c Release.");
        return warm with { Seconds = nanoseconds / 1e9 };
    }
}
