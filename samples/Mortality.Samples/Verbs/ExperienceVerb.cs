namespace Mortality.Samples;

/// <summary>Compares a portfolio's deaths with those that a table expects.</summary>
internal sealed class ExperienceVerb : Verb
{
    private static readonly Option<string> Table = Flag.Text("--table", "FILE", "The life table to expect. Required.");

    private static readonly Option<InclusiveRange?> Ages = Flag.Range("--ages", "Study these ages (all).");

    private static readonly Option<int?> Band = Flag.Whole("--band", "N", "The years of age in a band (5).");

    private static readonly Option<int?> FirstDuration = Flag.Whole(
        "--first-duration",
        "0|1",
        "The duration of a policy's first year, against select rates."
    );

    private static readonly Option<string> ScaledTable = Flag.Text(
        "--scaled-table",
        "FILE",
        "Also save the table times the credible ratio, by amounts if there are any, as XTbML in an .xml file."
    );

    protected override string Name => "experience";

    protected override string Help => "Actual over expected deaths by band of age, with bounds and credibility.";

    protected override string PathHelp =>
        "A table of age[,duration or year],deaths,exposure[,amount], or individual records as for exposure.";

    protected override Option[] Flags =>
        [
            Table,
            Ages,
            Band,
            FirstDuration,
            UncertaintyFlags.Level,
            ScaledTable,
            .. BasisFlags.All,
            BasisFlags.UnitOfTable,
            LifeTableFlags.Assume,
            FileFlags.Exposure,
            FileFlags.Unit,
            .. TallyFlags.All,
        ];

    protected override OutKind[] OutKinds => [OutKind.Csv, OutKind.Workbook, OutKind.Report, OutKind.Chart];

    protected override void Run(Call call)
    {
        OutFile? scaledFile = call.GetFile(ScaledTable, [OutKind.Xtbml]);
        MortalityBasis basis = ReadBasis(call);
        ExperienceOptions options = ReadOptions(call);
        ExposureTally tally = LoadTally(call);
        ExperienceStudy study = tally.ActualOverExpected(basis, options);

        IEnumerable<Note> notes = study.Notes;
        if (scaledFile is not null)
        {
            LifeTable scaled = Scaled(study, call);
            scaled.SaveXtbml(scaledFile.Name);
            notes = notes.Union(scaled.Notes.Where(note => note.Kind == NoteKind.Scenario));
        }

        if (call.OutFor(OutKind.Chart) is string chartFile)
            study.Plot().SaveSvg(chartFile);
        if (call.OutFor(OutKind.Report) is string reportFile)
            call.Files.Save(study.ToReport(), reportFile);

        call.MarkIdle("a study always expects the rates of its own years", BasisFlags.Period);
        call.Write(call.WantsSummary ? study.ToSummarySheet() : study.ToSheet(), notes);
        call.WriteFaults(tally.Faults);
    }

    private static MortalityBasis ReadBasis(Call call)
    {
        string path = call.Get(Table) ?? throw UsageErrors.ExperienceNeedsTable();
        var file = new TableOptions { Sex = call.Get(FileFlags.SexOfRows), Unit = call.Get(BasisFlags.UnitOfTable) };
        return OtherFiles.Load(
            () => OtherFiles.OfSexIfPossible(call, file, options => BasisFlags.Read(call, path, options)),
            (Remedy.ChoosePart, BasisFlags.Part),
            (Remedy.ChooseYear, BasisFlags.Year),
            (Remedy.ChooseSex, FileFlags.SexOfRows),
            (Remedy.StateUnit, BasisFlags.UnitOfTable)
        );
    }

    private static ExperienceOptions ReadOptions(Call call) =>
        new()
        {
            Ages = call.Get(Ages),
            Year = call.Get(BasisFlags.Year),
            FirstDuration = call.Get(FirstDuration),
            Level = UncertaintyFlags.ReadLevel(call),
            BandWidth = call.Get(Band) ?? 5,
        };

    private static ExposureTally LoadTally(Call call)
    {
        // Against a table that improves, each year of the records expects its own rates.
        bool improves = call.Has(BasisFlags.Improvement);
        TallyBy cells = improves && !call.Has(BasisFlags.Year) ? TallyBy.AgeAndYear : TallyBy.Age;
        ExposureTally tally = call.Terminal.WithProgress("Tallying", progress =>
            ExposureTally.Load(call.InputPath, TallyFlags.Read(call, cells), progress)
        );

        if (tally.Lives == 0)
            call.MarkIdle("the file has cells of its own", TallyFlags.By);
        if (improves && tally.By == TallyBy.AgeAndYear && !call.Has(ScaledTable))
            call.MarkIdle("the experience has years of its own", BasisFlags.Year);
        return tally;
    }

    private static LifeTable Scaled(ExperienceStudy study, Call call)
    {
        MortalityBasis scaled = (study.ByAmounts ?? study.ByLives).ScaledBasis();
        if (study.Options.Year is int year)
            return scaled.PeriodLifeTable(year);
        return call.Has(BasisFlags.Improvement) ? throw UsageErrors.ScaledTableNeedsYear() : scaled.ToLifeTable();
    }
}
