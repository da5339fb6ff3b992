using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads a file of individual lives, by dates or by exact ages, straight into a tally.</summary>
internal static class RecordsFile
{
    private static readonly TableKind Kind = new(
        "birth_date, entry_date, exit_date and died, or entry_age, exit_age and died",
        header => HasDates(header) || (header.Has(Died) && header.Has(EntryAge) && header.Has(ExitAge))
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
        var sexes = new SexFilter(table, -1, canPool: true);
        while (table.NextUnchecked())
        {
            if (table.HasRightWidth && !sexes.KeepsRow())
                continue;
            run.CountRecord();
            if (run.IsTimeToReport)
                run.Report(table.Progress);
            try
            {
                string? problem = table.CheckWidth() ? addRow() : null;
                if (problem is not null && !run.TryLeaveOut(table.Error(problem + ".").Message))
                    throw table.Error(Invariant($"{problem}. {TallyErrors.FaultRemedy}"));
            }
            catch (DataFileException error)
                when (run.Options.Faulty == FaultyRecords.LeaveOut && error.Line == table.Line && !table.IsUnsettled)
            {
                run.TryLeaveOut(error.Message);
            }
        }

        return run.RecordsSeen == 0
            ? throw new DataFileException(source.Name, layout.Line, sexes.NoRows)
            : run.Finish(
                Path.GetFileNameWithoutExtension(source.Name),
                source.Name,
                [
                    .. SimulatedNote.IfStated(layout.Title),
                    .. table.Notes,
                    .. sexes.Notes,
                    .. DurationNotes(layout, run, hasDates),
                    .. StatusNotes(layout),
                ]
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

    // In a file of policies, a status of 1 may as well mean in force.
    private static Note[] StatusNotes(TableLayout layout) =>
        layout.Options.DiedLabels.Count == 0
        && layout.Header.Matches(Died) is [var column]
        && ColumnNames.Plain(layout.Header.Names[column]) == "status"
            ?
            [
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"In {layout.Form.Source.Name}, a status of 1, true or yes counts as a death. "
                            + $"If it means otherwise, say so in TableOptions.DiedLabels."
                    )
                ),
            ]
            : [];

    // Unless a column of entry dates is there too, a start date is the entry.
    private static bool HasDates(TableHeader header) =>
        header.Has(BirthDate)
        && header.HasAny(EntryDate, StartDate)
        && (header.Has(DeathDate) || (header.Has(ExitDate) && header.Has(Died)));

    private static Func<string?> DatedRows(TableReader table, TallyRun run)
    {
        (int birth, int entry, int exit, int start) = (
            table.Use(BirthDate),
            table.Use(EntryDate, StartDate),
            table.Use(ExitDate),
            table.Use(StartDate)
        );
        (int died, int death) = (TableReader.Find(table.Layout, Died), table.Use(DeathDate));
        var counter = new DatedLifeCounter(run.Grid, run.Options);
        return () =>
        {
            (DateOnly? born, DateOnly? entered, DateOnly? left) = (
                table.Date(birth),
                table.Date(entry),
                exit < 0 ? null : table.Date(exit)
            );

            // A death after the exit was not under observation.
            DateOnly? diedOn = death < 0 ? null : table.Date(death);
            bool diedInStudy = diedOn is not null && !(left < diedOn),
                isDead = died < 0 ? diedInStudy : table.Died(died);
            if (diedInStudy && !isDead)
                return Invariant($"{table.Describe(death)}, but {table.Describe(died)}");
            left = diedInStudy ? diedOn : left;
            if (born is null || entered is null)
                return Invariant($"{table.Describe(born is null ? birth : entry)}, but every life needs that date");
            if (left is null && (isDead || run.Options.To is null))
            {
                return Invariant(
                    $"{table.Describe(exit < 0 ? death : exit)}, but "
                        + $"{(isDead ? "a death needs its date" : "a life without an exit needs an end to the study: set TallyOptions.To")}"
                );
            }

            return counter.Add(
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
        (int entry, int exit, int died) = (
            table.Use(EntryAge),
            table.Use(ExitAge),
            TableReader.Find(table.Layout, Died)
        );
        var counter = new AgedLifeCounter(run.Grid, run.Options);
        int duration = run.Options.By == TallyBy.AgeAndDuration ? table.Use(EntryDuration) : -1,
            year = counter.NeedsCalendar ? table.Use(EntryYear) : -1;
        if (counter.NeedsCalendar && year < 0)
        {
            throw new DataFileException(
                table.Name,
                table.Layout.Line,
                "ages alone cannot be placed in the calendar. Add a column entry_year, such as 2020.5, or give dates."
            );
        }

        return () =>
            counter.Add(
                new AgedLife
                {
                    EntryAge = table.Number(entry, isSmall: true),
                    ExitAge = table.Number(exit, isSmall: true),
                    Died = table.Died(died),
                    EntryDuration = duration < 0 ? 0 : table.Number(duration, isSmall: true),
                    EntryYear = year < 0 ? 0 : table.Number(year),
                }
            );
    }
}
