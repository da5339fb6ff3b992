using System.Runtime.ExceptionServices;

namespace Mortality;

/// <summary>How long work runs: on how many threads, who hears of its progress, and what stops it.</summary>
internal readonly record struct RunControl(
    int MaxThreads,
    IProgress<double>? Progress,
    CancellationToken CancellationToken
)
{
    /// <summary>The default of every <c>MaxThreads</c> option: as many as there are cores.</summary>
    public const int AllThreads = int.MaxValue;

    private const int MostBatches = 200;

    /// <summary>For work nested in other work: one thread, no progress, the same cancellation.</summary>
    public RunControl Nested => new(1, null, CancellationToken);

    public void Report(double fraction)
    {
        CancellationToken.ThrowIfCancellationRequested();
        Progress?.Report(fraction);
    }

    /// <summary>Runs the body for 0 to count - 1. Of several failures the lowest item's is thrown, as on one thread.</summary>
    public void For(int count, Action<int> body)
    {
        RunControl control = this;
        int batches = Math.Min(count, MostBatches),
            done = 0;
        var failures = new ExceptionDispatchInfo?[batches];
        var gate = new Lock();
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(MaxThreads, Environment.ProcessorCount),
            CancellationToken = CancellationToken,
        };

        Parallel.For(0, batches, options, (batch, loop) =>
        {
            try
            {
                for (int i = Start(batch), end = Start(batch + 1); i < end; i++)
                {
                    control.CancellationToken.ThrowIfCancellationRequested();
                    body(i);
                }

                lock (gate)
                    control.Progress?.Report(++done / (double)batches);
            }
            catch (Exception error)
            {
                failures[batch] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();

        int Start(int batch) => (int)((long)batch * count / batches);
    }
}
