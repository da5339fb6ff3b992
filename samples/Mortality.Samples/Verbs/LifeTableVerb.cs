namespace Mortality.Samples;

/// <summary>Makes a life table: from the rates of a past year, or from a model for a later one or a cohort.</summary>
internal sealed class LifeTableVerb : Verb
{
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

    protected override string Name => "life-table";

    protected override string Help => "The life table of a year or of a cohort, projected as far as it needs.";

    protected override Option[] Flags => [Year, Born, FromAge, .. LifeTableFlags.All, .. ProjectionFlags.WholePipeline];

    protected override void Run(Call call)
    {
        call.RefuseBoth(Year, Born);
        if (call.Has(FromAge) && !call.Has(Born))
            throw UsageErrors.FromAgeNeedsBorn();

        MortalityData data = Pipeline.Load(call);
        LifeTable table = call.Get(Born) is int born ? CohortTable(data, born, call) : PeriodTable(data, call);

        Sheet sheet = call.WantsSummary ? table.ToSummarySheet() : table.ToSheet();
        call.Terminal.Write(sheet, table.Notes);
    }

    private static LifeTable PeriodTable(MortalityData data, Call call)
    {
        int year = call.Get(Year) ?? data.Years.Last;
        if (year <= data.Years.Last)
        {
            MortalityRates rates = Pipeline.GraduateIfAsked(data, call);
            return rates.PeriodLifeTable(year, LifeTableFlags.Read(call));
        }

        LeeCarterModel model = Pipeline.Fit(data, call);
        LifeTableOptions options = LifeTableFlags.Read(call);
        return ProjectedTable(model, year, scenario => scenario.PeriodLifeTable(year, options), call);
    }

    private static LifeTable CohortTable(MortalityData data, int born, Call call)
    {
        LeeCarterModel model = Pipeline.Fit(data, call);
        LifeTableOptions options = LifeTableFlags.Read(call);

        int ageInFirstYear = model.Years.First - born;
        int fromAge = call.Get(FromAge) ?? Math.Clamp(ageInFirstYear, model.Ages.First, model.Ages.Last);
        int lastAge = LifeTableFlags.ReadLastAge(call) ?? model.Ages.Last;
        int lastYear = born + lastAge;
        return ProjectedTable(model, lastYear, scenario => scenario.CohortLifeTable(born, fromAge, options), call);
    }

    /// <summary>The table of the central scenario. If paths are wanted, a note says how theirs spread.</summary>
    private static LifeTable ProjectedTable(
        LeeCarterModel model,
        int lastYear,
        Func<Scenario, LifeTable> tableOf,
        Call call
    )
    {
        int yearsNeeded = Math.Max(1, lastYear - model.Years.Last);
        MortalityProjection projection = Pipeline.Project(model, call, defaultHorizon: yearsNeeded);
        LifeTable central = tableOf(projection.Central);

        if (UncertaintyFlags.WantsPaths(call))
        {
            int age = central.Ages.First;
            SimulatedPaths paths = Pipeline.Simulate(model, projection, call);
            PathDistribution lifeExpectancy = paths.Distribution(path => tableOf(path).LifeExpectancy(age));
            WriteSpread(lifeExpectancy, age, call);
        }

        return central;
    }

    private static void WriteSpread(PathDistribution lifeExpectancy, int age, Call call)
    {
        double level = UncertaintyFlags.ReadLevel(call);
        double lower = lifeExpectancy.Quantile((1 - level) / 2);
        double upper = lifeExpectancy.Quantile((1 + level) / 2);
        string spread = $"Life expectancy at {age} lies from {lower:F2} to {upper:F2} on {level:P0} of the paths.";
        call.Terminal.WriteMessage("note", spread);
    }
}
