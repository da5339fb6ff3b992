using System.Data.Common;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Data;

/// <summary>
/// Turns individual lives into deaths and central exposures, in one pass, with memory that depends on the grid alone.
/// </summary>
/// <remarks>
/// Lives may enter late and leave alive. Exposure is the time spent in a cell, and a death counts in the cell where
/// it happens.
/// </remarks>
public static class Records
{
    /// <summary>Tallies lives by their dates. Each day adds one over the number of days in that year of age.</summary>
    /// <param name="progress">It hears the share that is done, if the number of lives is known beforehand.</param>
    public static ExposureTally Tally(
        this IEnumerable<DatedLife> lives,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var run = new TallyRun(options, progress, cancellationToken);
        return CountAll(lives, new DatedLifeCounter(run.Grid, run.Options), run);
    }

    /// <summary>Tallies lives by their exact ages.</summary>
    /// <param name="progress">It hears the share that is done, if the number of lives is known beforehand.</param>
    public static ExposureTally Tally(
        this IEnumerable<AgedLife> lives,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var run = new TallyRun(options, progress, cancellationToken);
        return CountAll(lives, new AgedLifeCounter(run.Grid, run.Options), run);
    }

    /// <summary>
    /// Tallies a file or a workbook of <c>birth_date, entry_date, exit_date, died</c>, of <c>issue_date, issue_age,
    /// exit_date, status</c>, or of <c>entry_age, exit_age, died</c>. A column <c>count</c> or <c>lives</c> says how
    /// many lives a row stands for.
    /// </summary>
    public static ExposureTally Load(
        string path,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RecordsFile.Read(ByteSource.OfFile(path), new TallyRun(options, progress, cancellationToken));

    /// <summary>Tallies such a table from a stream, which is left open.</summary>
    public static ExposureTally Read(
        Stream stream,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RecordsFile.Read(ByteSource.Of(stream), new TallyRun(options, progress, cancellationToken));

    /// <summary>Tallies such a table from text.</summary>
    public static ExposureTally Read(
        TextReader reader,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RecordsFile.Read(ByteSource.Of(reader), new TallyRun(options, progress, cancellationToken));

    /// <summary>Tallies the result of a query as it arrives, in constant memory. The reader is left open.</summary>
    /// <param name="progress">
    /// The number of rows is not known beforehand, so it hears only the start and the end.
    /// </param>
    public static ExposureTally Read(
        DbDataReader reader,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var run = new TallyRun(options, progress, cancellationToken);
        return RecordsFile.Read(DatabaseCells.Stream(reader), run);
    }

    private static ExposureTally CountAll<TLife>(IEnumerable<TLife> lives, ILifeCounter<TLife> counter, TallyRun run)
    {
        ArgumentNullException.ThrowIfNull(lives);

        // Where the number of lives is not known, the share that is done stays 0 until the end.
        double total = lives.TryGetNonEnumeratedCount(out int known) ? known : double.PositiveInfinity;
        if (TryGetSpan(lives, out ReadOnlySpan<TLife> inMemory))
        {
            foreach (ref readonly TLife life in inMemory)
                CountOne(life, counter, run, total);
        }
        else
        {
            foreach (TLife life in lives)
                CountOne(life, counter, run, total);
        }

        counter.Finish();
        return run.Finish(name: "Records", source: "the caller's records", allLives: run.RecordsSeen, notes: []);
    }

    /// <summary>The lives of an array or a list can be counted where they lie, with no copy of each.</summary>
    private static bool TryGetSpan<TLife>(IEnumerable<TLife> lives, out ReadOnlySpan<TLife> span)
    {
        span = lives is List<TLife> list ? CollectionsMarshal.AsSpan(list) : lives as TLife[];
        return !span.IsEmpty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CountOne<TLife>(in TLife life, ILifeCounter<TLife> counter, TallyRun run, double total)
    {
        run.CountRecords(1);
        if (run.IsTimeToReport)
            run.Report(run.RecordsSeen / total);
        if (counter.Add(life, count: 1) is Diagnosis problem)
            LeaveOutOrRefuse(problem, run);
    }

    private static void LeaveOutOrRefuse(Diagnosis problem, TallyRun run)
    {
        Diagnosis fault = RecordFaults.InRecord(run.RecordsSeen, problem);
        if (!run.TryLeaveOut(fault, count: 1))
            throw TallyErrors.FaultyRecord(run.WithRemedy(fault), parameterName: "lives");
    }
}
