namespace Mortality.Samples;

/// <summary>Makes a life table: from the rates of a past year, or from a model for a later one or a cohort.</summary>
internal sealed class LifeTableVerb : Verb
{
    private const string EndsInThePast = "the table ends within the fitted years";

    private static readonly Option<int?> Year = Flag.Whole("--year", "Y", "The calendar year (the last of the data).");

    private static readonly Option<int?> Born = Flag.Whole(
        "--born",
        "Y",
        "Follow the cohort of this year of birth instead."
    );

    private static readonly Option<int?> FromAge = Flag.Whole(
        "--from-age",
        "X",
        "The cohort's first age (the youngest that the data allow)."
    );

    private static readonly Option<PastRates?> Past = Flag.Choice(
        "--past",
        "A cohort's rates in the years of the data: the model's, or the data's own (fitted).",
        ("fitted", PastRates.Fitted),
        ("observed", PastRates.Observed)
    );

    protected override string Name => "life-table";

    protected override string Help => "The life table of a year or of a cohort, projected as far as it needs.";

    protected override string PathHelp =>
        base.PathHelp + " Death rates alone, or a life table, give one of their years.";

    protected override Option[] Flags =>
        [Year, Born, FromAge, Past, .. LifeTableFlags.All, .. ProjectionFlags.WholePipeline];

    protected override OutKind[] OutKinds => [OutKind.Csv, OutKind.Workbook, OutKind.Xtbml];

    protected override void Run(Call call)
    {
        call.RefuseBoth(Year, Born);
        if (call.Has(FromAge) && !call.Has(Born))
            throw UsageErrors.FromAgeNeedsBorn();

        MortalityData data;
        try
        {
            data = Pipeline.Load(call, call.Get(Year));
        }
        catch (DataFileException error) when (error.Remedies.Contains(Remedy.ReadAsLifeTable) && !NeedsExposures(call))
        {
            WriteTableOnFile(call);
            return;
        }

        MortalityRates rates = Pipeline.GraduateIfAsked(data, call);
        if (call.Get(Born) is int born)
            WriteCohortTable(rates, born, call);
        else
            WritePeriodTable(rates, call.Get(Year) ?? data.Years.Last, call);
    }

    private static bool NeedsExposures(Call call) =>
        call.Has(Born)
        || call.Has(ModelFlags.Graduate)
        || call.Has(SelectionFlags.Ungroup)
        || LifeTableFlags.ReadLastAge(call) is not null;

    /// <summary>Rates without exposures, and published life tables, give the table of one of their years.</summary>
    private static void WriteTableOnFile(Call call)
    {
        TableOptions table = SelectionFlags.ReadForLifeTable(call) with { Year = call.Get(Year) };
        WriteTableOfData(LifeTable.Load(call.InputPath, LifeTableFlags.Read(call), table), call);
    }

    private static void WritePeriodTable(MortalityRates rates, int year, Call call)
    {
        call.MarkIdle("it is for a cohort", Past);
        LifeTableOptions options = LifeTableFlags.Read(call);
        if (year <= rates.Years.Last)
        {
            WriteTableOfData(rates.PeriodLifeTable(year, options), call);
            return;
        }

        MortalityModel model = Pipeline.Fit(rates, call);
        WriteTableOfModel(model, year, TableOf, ExpectancyOn, call);

        LifeTable TableOf(Scenario scenario) => scenario.PeriodLifeTable(year, options);
        PathDistribution ExpectancyOn(SimulatedPaths paths) =>
            paths.PeriodLifeExpectancy(year, model.Ages.First, options);
    }

    private static void WriteCohortTable(MortalityRates rates, int born, Call call)
    {
        LifeTableOptions options = LifeTableFlags.Read(call) with { Past = call.Get(Past) ?? PastRates.Fitted };
        int fromAge = ReadFromAge(rates, born, call);
        int? closedTo = LifeTableFlags.ReadLastAge(call);
        if (options.Past == PastRates.Observed && AreAllOnRecord(rates, born, fromAge, closedTo ?? rates.Ages.Last))
        {
            WriteTableOfData(rates.CohortLifeTable(born, fromAge, options), call);
            return;
        }

        // A model may keep only the last years.
        MortalityModel model = Pipeline.Fit(rates, call);
        fromAge = ReadFromAge(model.Data, born, call);
        if (born + fromAge > rates.Years.Last)
            call.MarkIdle("the table starts after the data", Past);

        int lastYear = born + (closedTo ?? model.Ages.Last);
        WriteTableOfModel(model, lastYear, TableOf, ExpectancyOn, call);

        LifeTable TableOf(Scenario scenario) => scenario.CohortLifeTable(born, fromAge, options);
        PathDistribution ExpectancyOn(SimulatedPaths paths) => paths.CohortLifeExpectancy(born, fromAge, options);
    }

    private static int ReadFromAge(MortalityRates rates, int born, Call call) =>
        call.Get(FromAge) ?? Math.Clamp(rates.Years.First - born, rates.Ages.First, rates.Ages.Last);

    /// <summary>Whether a cohort's ages all lie in years that have data, so that it needs no model.</summary>
    private static bool AreAllOnRecord(MortalityRates rates, int born, int fromAge, int lastAge)
    {
        for (int age = fromAge; age <= lastAge; age++)
        {
            if (!HasAnyRate(rates.Rates, born + age))
                return false;
        }

        return true;
    }

    private static bool HasAnyRate(Surface rates, int year) =>
        rates.Z.Labels.Contains(year) && !rates.Column(year).ToArray().All(double.IsNaN);

    private static void WriteTableOfData(LifeTable table, Call call)
    {
        Option[] flagsOfModel = [.. ModelFlags.OfFit, .. ProjectionFlags.OfProjection, .. UncertaintyFlags.OfPaths];
        call.MarkIdle("the table comes from the data alone, with no model", flagsOfModel);
        Write(table, table.Notes, call);
    }

    /// <summary>The table of the central scenario. If paths are wanted, a note says how theirs spread.</summary>
    private static void WriteTableOfModel(
        MortalityModel model,
        int lastYear,
        Func<Scenario, LifeTable> tableOf,
        Func<SimulatedPaths, PathDistribution> expectancyOn,
        Call call
    )
    {
        int yearsNeeded = Math.Max(1, lastYear - model.Years.Last);
        MortalityProjection projection = Pipeline.Project(model, call, defaultHorizon: yearsNeeded);
        LifeTable central = tableOf(projection.Central);

        call.MarkIdle("the table needs only its own years", ProjectionFlags.Horizon);
        bool isPast = HasAnyRate(model.FittedRates, lastYear);
        if (isPast)
            call.MarkIdle(EndsInThePast, ProjectionFlags.OfFuture);

        IEnumerable<Note> notesOnFuture = projection.Notes.Except(model.Notes);
        IEnumerable<Note> notes = isPast ? central.Notes.Except(notesOnFuture) : central.Notes;

        // Over the fitted years, only a bootstrap makes one path differ from another.
        bool hasSpread = isPast
            ? UncertaintyFlags.WantsBootstrap(call, model)
            : UncertaintyFlags.WantsPaths(call, model);
        if (!hasSpread)
        {
            string reason = isPast ? EndsInThePast : "without --paths there is only the central table";
            call.MarkIdle(reason, ProjectionFlags.OfSpread);
            Write(central, notes, call);
            return;
        }

        int age = central.Ages.First;
        SimulatedPaths paths = Pipeline.Simulate(projection, call);
        string spread = DescribeSpread(expectancyOn(paths), age, UncertaintyFlags.ReadLevel(call));
        IEnumerable<Note> notesOnPaths = paths.Notes.Except(projection.Notes);
        Write(central, notes.Union(notesOnPaths), call);
        call.Terminal.WriteMessage("note", spread);
    }

    private static void Write(LifeTable table, IEnumerable<Note> notes, Call call)
    {
        if (call.OutFor(OutKind.Xtbml) is string file)
            table.SaveXtbml(file);
        call.Write(call.WantsSummary ? table.ToSummarySheet() : table.ToSheet(), notes);
    }

    private static string DescribeSpread(PathDistribution lifeExpectancy, int age, double level)
    {
        double lower = lifeExpectancy.Quantile((1 - level) / 2);
        double upper = lifeExpectancy.Quantile((1 + level) / 2);
        return $"Life expectancy at {age} lies from {lower:F2} to {upper:F2} on {100 * level:0.##}% of the paths.";
    }
}
