namespace Mortality.Samples;

/// <summary>What runs when there is no verb: each stage in turn, on the simulated population.</summary>
internal static class Tour
{
    public static void Run(Terminal terminal)
    {
        MortalityData data = Hmd.Load(Path.Combine(AppContext.BaseDirectory, "data", "population"), Sex.Female)
            .PoolAgesFrom(100);
        GraduatedRates rates = data.Graduate();
        LeeCarterModel model = rates.FitLeeCarter();
        MortalityProjection projection = model.Project(horizon: 50);
        LifeExpectancyForecast forecast = projection.Simulate(new() { Paths = 2_000 }).LifeExpectancy(age: 0);
        (int now, int later) = (data.Years.Last, data.Years.Last + 30);
        LifeTable table = projection.CohortLifeTable(born: now + 1 - 65, fromAge: 65);

        terminal.Output.WriteLine(
            $"""
            Data        {data}
            Graduation  {rates}
            Model       {model}
            Projection  {projection}
            Life table  {table}

            Life expectancy at birth in {now}: {forecast.Observed[now]:F1}
            Life expectancy at birth in {later}: {forecast.Central[later]:F1} (95% from {forecast.Interval.Lower[
                later
            ]:F1} to {forecast.Interval.Upper[later]:F1})
            A life annuity of 1 a year from age 65, at 3%: {table.AtInterest(0.03).AnnuityDue(65):F2}

            Next, add a verb after `dotnet run -c Release --project samples/Mortality.Samples --`:
              life-table data/population --sex male --year 2050
              report data/population --graduate --out forecast.html
              smooth data/annuitants.csv --extend 55-110
              forecast PATH --sex female      with a download from www.mortality.org
              --help
            """
        );
        terminal.Output.Flush();
        terminal.Write(table.Notes);
    }
}
