namespace Mortality.Samples;

/// <summary>What runs when there is no verb: each stage in turn, on the simulated population.</summary>
internal static class Tour
{
    private const int PensionAge = 65;

    private const string NextSteps = """
        Next, add a verb after `mortality`, or after `dotnet run -c Release --project samples/Mortality.Samples --`:
          life-table data/population --sex male --year 2050
          report data/population --graduate --out forecast.html
          forecast data/population --model trend      the forecast that we recommend
          compare data/population --ages 55-100
          smooth data/annuitants.csv --extend 55-110
          forecast PATH --sex female      with a download from www.mortality.org
          --help
        """;

    private static readonly string OwnData = Path.Combine(AppContext.BaseDirectory, "data");

    public static void Run(Terminal terminal)
    {
        string folder = Path.Combine(OwnData, "population");
        MortalityData data = Hmd.Load(folder, Sex.Female).PoolAgesFrom(100);
        GraduatedRates rates = data.Graduate();
        LeeCarterModel model = rates.FitLeeCarter();
        MortalityProjection projection = model.Project(horizon: 50);

        SimulatedPaths paths = projection.Simulate(new SimulationOptions { Paths = 2_000 });
        LifeExpectancyForecast forecast = paths.LifeExpectancy(age: 0);
        int now = data.Years.Last;
        int later = now + 30;
        double lower = forecast.Interval.Lower[later];
        double upper = forecast.Interval.Upper[later];

        LifeTable table = projection.CohortLifeTable(born: now + 1 - PensionAge, fromAge: PensionAge);
        double annuity = table.AtInterest(0.03).AnnuityDue(PensionAge);

        terminal.Output.WriteLine(
            $"""
            Data        {data}
            Graduation  {rates}
            Model       {model}
            Projection  {projection}
            Life table  {table}

            Life expectancy at birth in {now}: {forecast.Observed[now]:F1}
            Life expectancy at birth in {later}: {forecast.Central[later]:F1} (95% from {lower:F1} to {upper:F1})
            A life annuity of 1 a year from age {PensionAge}, at 3%: {annuity:F2}

            {NextSteps}
            """
        );
        if (!Directory.Exists(Path.Combine("data", "population")))
            terminal.Output.WriteLine($"To try those here, copy the simulated data from {OwnData}");

        terminal.Output.Flush();
        foreach (Note note in table.Notes)
            terminal.WriteMessage("note", note.Finding);
    }
}
