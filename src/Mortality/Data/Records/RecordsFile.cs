using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads a file of individual lives, by dates or by exact ages, straight into a tally.</summary>
internal static class RecordsFile
{
    private static readonly TableKind Kind = new(
        "birth_date, entry_date, exit_date and died, or entry_age, exit_age and died",
        header => header.Has(Died) && (HasDates(header) || (header.Has(EntryAge) && header.Has(ExitAge)))
    )
    {
        ByteLimit = long.MaxValue,
    };

    public static ExposureTally Read(TextSource source, TallyRun run)
    {
        var layout = TableLayout.Find(source, Kind, run.Options.Table);
        bool hasDates = HasDates(layout.Header);
        using var table = new TableReader(layout, TableReader.Find(layout, hasDates ? BirthDate : EntryAge));
        Func<string?> addRow = hasDates ? DatedRows(table, run) : AgedRows(table, run);
        while (table.NextUnchecked())
        {
            if (run.IsTimeToReport())
                run.Report(table.Progress);
            try
            {
                if (table.CheckWidth() && addRow() is { } problem && !run.LeavesOut(table.Error(problem + ".").Message))
                    throw table.Error(Invariant($"{problem}. {TallyRun.Remedy}"));
            }
            catch (DataFileException error)
                when (run.Options.Faulty == FaultyRecords.LeaveOut && error.Line == table.Line && !table.IsUnsettled)
            {
                run.LeavesOut(error.Message);
            }
        }

        return run.Seen == 0
            ? throw new DataFileException(
                source.Name,
                layout.Line,
                "there are no rows under the header. Export the records again."
            )
            : run.Finish(
                Path.GetFileNameWithoutExtension(source.Name),
                source.Name,
                [.. SimulatedNote.IfStated(layout.Title), .. table.Notes, .. DurationNotes(layout, run, hasDates)]
            );
    }

    private static Note[] DurationNotes(TableLayout layout, TallyRun run, bool hasDates) =>
        run.Options.By != TallyBy.AgeAndDuration || layout.Header.Has(hasDates ? StartDate : EntryDuration)
            ? []
            :
            [
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"{layout.Form.Source.Name} has no column {(hasDates ? "start_date" : "entry_duration")}, so "
                            + $"duration counts from each life's entry."
                    )
                ),
            ];

    // Unless a column of entry dates is there too, a start date is the entry.
    private static bool HasDates(TableHeader header) =>
        header.Has(BirthDate) && header.HasAny(EntryDate, StartDate) && header.Has(ExitDate);

    private static Func<string?> DatedRows(TableReader table, TallyRun run)
    {
        (int birth, int entry, int exit, int start) = (
            table.Use(BirthDate),
            table.Use(EntryDate, StartDate),
            table.Use(ExitDate),
            table.Use(StartDate)
        );
        int died = TableReader.Find(table.Layout, Died);
        return () =>
        {
            (DateOnly? born, DateOnly? entered, DateOnly? left, bool isDead) = (
                table.Date(birth),
                table.Date(entry),
                table.Date(exit),
                table.Flag(died)
            );
            if (born is null || entered is null)
                return Invariant($"{table.Describe(born is null ? birth : entry)}, but every life needs that date");
            if (left is null && (isDead || run.Options.To == DateOnly.MaxValue))
            {
                return Invariant(
                    $"{table.Describe(exit)}, but "
                        + $"{(isDead ? "a death needs its date" : "a life without an exit needs an end to the study: set TallyOptions.To")}"
                );
            }

            return run.Grid.Add(
                new DatedLife
                {
                    BirthDate = born.Value,
                    EntryDate = entered.Value,
                    ExitDate = left ?? DateOnly.MaxValue,
                    Died = isDead,
                    StartDate = start < 0 ? null : table.Date(start),
                }
            );
        };
    }

    private static Func<string?> AgedRows(TableReader table, TallyRun run)
    {
        (int entry, int exit, int died) = (table.Use(EntryAge), table.Use(ExitAge), TableReader.Find(table.Layout, Died));
        int duration = run.Options.By == TallyBy.AgeAndDuration ? table.Use(EntryDuration) : -1,
            year = run.Grid.NeedsCalendar ? table.Use(EntryYear) : -1;
        if (run.Grid.NeedsCalendar && year < 0)
        {
            throw new DataFileException(
                table.Name,
                table.Layout.Line,
                "ages alone cannot be placed in the calendar. Add a column entry_year, such as 2020.5, or give dates."
            );
        }

        return () =>
            run.Grid.Add(
                new AgedLife
                {
                    EntryAge = table.Number(entry, isSmall: true),
                    ExitAge = table.Number(exit, isSmall: true),
                    Died = table.Flag(died),
                    EntryDuration = duration < 0 ? 0 : table.Number(duration, isSmall: true),
                    EntryYear = year < 0 ? 0 : table.Number(year),
                }
            );
    }
}
