namespace Mortality.Data;

/// <summary>
/// Turns individual lives into deaths and central exposures, in one pass, with memory that depends on the grid alone.
/// </summary>
/// <remarks>
/// Lives may enter late and leave alive. Exposure is the time spent in a cell, and a death counts in the cell where it happens.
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
    ) =>
        Tally(lives, new(options ?? new(), new(1, progress, cancellationToken)), static (grid, life) => grid.Add(life));

    /// <summary>Tallies lives by their exact ages.</summary>
    /// <param name="progress">It hears the share that is done, if the number of lives is known beforehand.</param>
    public static ExposureTally Tally(
        this IEnumerable<AgedLife> lives,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Tally(lives, new(options ?? new(), new(1, progress, cancellationToken)), static (grid, life) => grid.Add(life));

    /// <summary>
    /// Tallies a file of <c>birth_date, entry_date, exit_date, died</c>, or of <c>entry_age, exit_age, died</c>.
    /// </summary>
    public static ExposureTally Load(
        string path,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RecordsFile.Read(TextSource.OfFile(path), new(options ?? new(), new(1, progress, cancellationToken)));

    /// <summary>Tallies such a table from a stream, which is left open.</summary>
    public static ExposureTally Read(
        Stream stream,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RecordsFile.Read(TextSource.Of(stream), new(options ?? new(), new(1, progress, cancellationToken)));

    /// <summary>Tallies such a table from text.</summary>
    public static ExposureTally Read(
        TextReader reader,
        TallyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RecordsFile.Read(TextSource.Of(reader), new(options ?? new(), new(1, progress, cancellationToken)));

    private static ExposureTally Tally<T>(IEnumerable<T> lives, TallyRun run, Func<TallyGrid, T, string?> add)
    {
        double count = Guard.NotNull(lives).TryGetNonEnumeratedCount(out int known) ? known : double.PositiveInfinity;
        foreach (T life in lives)
        {
            if (run.IsTimeToReport())
                run.Report(run.Seen / count);
            if (add(run.Grid, life) is { } problem && !run.LeavesOut(Invariant($"Record {run.Seen}: {problem}.")))
            {
                throw new ArgumentException(
                    Invariant($"Record {run.Seen}: {problem}. {TallyRun.Remedy}"),
                    nameof(lives)
                );
            }
        }

        return run.Finish("Records", "the caller's records", []);
    }
}
