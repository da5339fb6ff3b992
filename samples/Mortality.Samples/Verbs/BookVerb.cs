namespace Mortality.Samples;

/// <summary>Values a book of pensions, on published tables or on the projections of a population.</summary>
internal sealed class BookVerb : Verb
{
    private static readonly Option<double?> Indexation = Flag.Number(
        "--indexation",
        "G",
        "The yearly rise of a pension after its first payment (0)."
    );

    private static readonly Option<double?> Shock = Flag.Number(
        "--shock",
        "F",
        "Multiply every q by this, such as 0.8."
    );

    private static readonly Option<bool> CashFlows = Flag.Switch(
        "--cash-flows",
        "Write the expected payments of each year, instead of each member's value."
    );

    protected override string Name => "book";

    protected override string Help => "The value of each member's pension; in all, its duration and longevity capital.";

    protected override string PathHelp =>
        "A table of id,sex,born,annual_amount,start_age[,spouse_born,spouse_percent[,spouse_sex]].";

    protected override Option[] Flags =>
        [
            BasisFlags.Year,
            .. InterestFlags.All,
            Indexation,
            Shock,
            CashFlows,
            FileFlags.LeaveOut,
            .. FileFlags.Common,
            .. BookFlags.All,
        ];

    protected override OutKind[] OutKinds => [OutKind.Csv, OutKind.Workbook, OutKind.Report];

    protected override void Run(Call call)
    {
        call.RefuseBoth(CashFlows, Call.Summary);
        BookValuationOptions options = ReadOptions(call);
        var reading = new BookOptions { Faulty = FileFlags.ReadFaulty(call), Table = FileFlags.Read(call) };
        PensionBook book = PensionBook.Load(call.InputPath, reading);

        if (BookFlags.HasPopulation(call))
            ValueOnProjections(book, options, call);
        else
            ValueOnTables(book, options, call);
        call.WriteFaults(book.Faults);
    }

    private static BookValuationOptions ReadOptions(Call call)
    {
        if (call.Get(BasisFlags.Year) is not int year || InterestFlags.Read(call) is not YieldCurve interest)
            throw UsageErrors.BookNeedsYearAndInterest();

        return new BookValuationOptions
        {
            Year = year,
            Interest = interest,
            Indexation = call.Get(Indexation) ?? 0,
            Shock = call.Get(Shock) ?? 1,
        };
    }

    private static void ValueOnTables(PensionBook book, BookValuationOptions options, Call call)
    {
        MortalityBasis male = BookFlags.ReadTable(call, Sex.Male);
        MortalityBasis female = BookFlags.ReadTable(call, Sex.Female);
        Write(book.Value(male, female, options), distribution: null, call);
    }

    private static void ValueOnProjections(PensionBook book, BookValuationOptions options, Call call)
    {
        int lastBorn = book.Members.Max(member => Math.Max(member.Born, member.SpouseBorn ?? 0));
        MortalityProjection male = BookFlags.ReadProjection(call, Sex.Male, lastBorn);
        MortalityProjection female = BookFlags.ReadProjection(call, Sex.Female, lastBorn);
        LifeTableOptions tables = LifeTableFlags.Read(call);
        BookValuation valuation = book.Value(
            MortalityBasis.Of(male.Central, tables),
            MortalityBasis.Of(female.Central, tables),
            options
        );
        bool showsPaths = call.WantsSummary || call.OutFor(OutKind.Report) is not null;
        if (!showsPaths || !call.Has(UncertaintyFlags.Paths))
        {
            string reason = call.Has(UncertaintyFlags.Paths)
                ? "only --summary or a report shows the capital"
                : "paths are drawn only with --paths";
            call.MarkIdle(reason, [BookFlags.Correlation, .. ProjectionFlags.OfSpread]);
            Write(valuation, distribution: null, call);
            return;
        }

        JointPaths paths = JointSimulator.SimulateJointly([male, female], BookFlags.ReadSimulation(call));
        PathDistribution distribution = call.Terminal.WithProgress("Simulating", progress =>
            book.Distribution(paths, options, tables, progress)
        );
        Write(valuation, distribution, call);
    }

    private static void Write(BookValuation valuation, PathDistribution? distribution, Call call)
    {
        if (call.OutFor(OutKind.Report) is string file)
            call.Files.Save(distribution is null ? valuation.ToReport() : valuation.ToReport(distribution), file);

        Sheet sheet = SheetOf(valuation, distribution, call);
        call.Write(sheet, valuation.Notes.Union(distribution?.Notes ?? []).Union(sheet.Notes));
    }

    private static Sheet SheetOf(BookValuation valuation, PathDistribution? distribution, Call call)
    {
        if (call.WantsSummary)
            return distribution is null ? valuation.ToSummarySheet() : valuation.ToSummarySheet(distribution);

        Sheet members = valuation.ToSheet();
        if (!call.Get(CashFlows))
            return members;
        return valuation.CashFlows.ToSheet().WithName("Cash flows").WithSource(members.Source);
    }
}
