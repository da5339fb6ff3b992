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

    // A loop's items are handed to the threads in batches, and progress is reported after each batch.
    private const int MostBatches = 200;

    /// <summary>For work nested in other work: one thread, no progress, the same cancellation.</summary>
    public RunControl Nested => OnOneThread(CancellationToken);

    /// <summary>For work that reports no progress.</summary>
    public static RunControl OnOneThread(CancellationToken cancellationToken) =>
        new(MaxThreads: 1, Progress: null, cancellationToken);

    /// <summary>For one of several equal parts of the work, whose progress is reported as that of the whole.</summary>
    /// <param name="part">Counted from 0.</param>
    public RunControl ForPart(int part, int parts) => this with { Progress = new PartProgress(Progress, part, parts) };

    /// <summary>Reports the fraction that is done, unless the work was cancelled.</summary>
    public void Report(double fraction)
    {
        CancellationToken.ThrowIfCancellationRequested();
        Progress?.Report(fraction);
    }

    /// <summary>
    /// Runs the body for 0 to count - 1, in parallel. Of several failures the lowest item's is thrown, as on one
    /// thread.
    /// </summary>
    public void For(int count, Action<int> body)
    {
        int batches = Math.Min(count, MostBatches);
        var progress = new BatchProgress(Progress, batches);
        var failures = new ExceptionDispatchInfo?[batches];
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(MaxThreads, Environment.ProcessorCount),
            CancellationToken = CancellationToken,
        };

        Parallel.For(0, batches, options, RunBatch);
        ExceptionDispatchInfo? firstFailure = Array.Find(failures, failure => failure is not null);
        firstFailure?.Throw();

        void RunBatch(int batch, ParallelLoopState loop)
        {
            try
            {
                RunInOrder(FirstItemOf(batch), FirstItemOf(batch + 1), body, options.CancellationToken);
                progress.ReportOneMore();
            }
            catch (Exception error)
            {
                // Unlike Stop, Break lets the earlier batches finish, so that a failure among them is still found.
                failures[batch] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        }

        int FirstItemOf(int batch) => (int)((long)batch * count / batches);
    }

    /// <summary>
    /// Runs two parts of one step, side by side if a second thread is allowed. It reports no progress.
    /// </summary>
    public void Both(Action one, Action other)
    {
        if (MaxThreads <= 1)
        {
            one();
            other();
            return;
        }

        Action[] parts = [one, other];
        RunControl withoutProgress = this with { Progress = null };
        withoutProgress.For(parts.Length, i => parts[i]());
    }

    private static void RunInOrder(int start, int end, Action<int> body, CancellationToken cancellationToken)
    {
        for (int item = start; item < end; item++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            body(item);
        }
    }

    /// <summary>Counts finished batches for one thread at a time, so that the reports always rise.</summary>
    private sealed class BatchProgress(IProgress<double>? progress, int batches)
    {
        private readonly Lock _gate = new();
        private int _finished;

        public void ReportOneMore()
        {
            lock (_gate)
            {
                _finished++;
                progress?.Report(_finished / (double)batches);
            }
        }
    }

    private sealed class PartProgress(IProgress<double>? whole, int part, int parts) : IProgress<double>
    {
        public void Report(double value) => whole?.Report((part + value) / parts);
    }
}
