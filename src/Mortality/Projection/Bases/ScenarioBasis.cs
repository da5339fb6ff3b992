namespace Mortality.Projection;

/// <summary>The life tables of one future of a model.</summary>
internal sealed class ScenarioBasis(Scenario scenario, LifeTableOptions options)
    : MortalityBasis($"Projection of {scenario.Forecast.Data.Population}", scenario.Forecast.Data.Sex, scenario.Notes)
{
    internal override string NameAndSource => scenario.Forecast.Source;

    public override LifeTable CohortLifeTable(int born, int fromAge) =>
        scenario.CohortLifeTable(born, StartOfCohort(fromAge, scenario.Forecast.Ages, options.Closure), options);

    public override LifeTable PeriodLifeTable(int year) => scenario.PeriodLifeTable(year, options);
}
