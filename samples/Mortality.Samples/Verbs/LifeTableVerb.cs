namespace Mortality.Samples;

internal sealed class LifeTableVerb()
    : Verb("life-table", "The life table of a year or of a cohort, projected as far as it needs.", Population)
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

    protected override IEnumerable<Option> Options => [Year, Born, FromAge, .. TableFlags.All, .. ProjectionFlags.All];

    protected override void Run(Call call)
    {
        call.RefuseBoth(Year, Born);
        if (call.Has(FromAge) && !call.Has(Born))
            throw new UsageException("--from-age is the first age of a cohort, so it needs --born.");
        MortalityData data = SelectionFlags.Load(call);
        int year = call.Get(Year) ?? data.Years.Last;
        LifeTable table =
            call.Has(Born) || year > data.Years.Last
                ? Projected(ModelFlags.Fit(data, call), year, call)
                : ModelFlags.Rates(data, call).PeriodLifeTable(year, TableFlags.Read(call));
        call.Write(table.ToSheet, table.ToSummarySheet, table.Notes);
    }

    private static LifeTable Projected(LeeCarterModel model, int year, Call call)
    {
        (LifeTableOptions options, int? born) = (TableFlags.Read(call), call.Get(Born));
        int lastYear = born + (TableFlags.LastAge(call) ?? model.Ages.Last) ?? year;
        int fromAge = call.Get(FromAge) ?? Math.Clamp(model.Years.First - born ?? 0, model.Ages.First, model.Ages.Last);
        MortalityProjection projection = model.Project(
            call.Get(ProjectionFlags.Horizon) ?? Math.Max(1, lastYear - model.Years.Last),
            ProjectionFlags.Read(call)
        );
        LifeTable table = TableOf(projection.Central);
        if (ProjectionFlags.WantsPaths(call))
        {
            PathDistribution spread = ProjectionFlags
                .Simulate(model, projection, call)
                .Distribution(path => TableOf(path).LifeExpectancy(fromAge));
            double level = ProjectionFlags.Level(call);
            call.Terminal.Errors.WriteLine(
                $"note: Life expectancy at {fromAge} lies from {spread.Quantile((1 - level) / 2):F2} to "
                    + $"{spread.Quantile((1 + level) / 2):F2} on {level:P0} of the paths."
            );
        }

        return table;

        LifeTable TableOf(Scenario scenario) =>
            born is int cohort
                ? scenario.CohortLifeTable(cohort, fromAge, options)
                : scenario.PeriodLifeTable(year, options);
    }
}
