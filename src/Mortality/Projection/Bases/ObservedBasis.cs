using Mortality.Data;

namespace Mortality.Projection;

/// <summary>The life tables of a population's observed or graduated rates.</summary>
internal sealed class ObservedBasis(MortalityRates rates, LifeTableOptions options)
    : MortalityBasis(rates.Population, rates.Sex, rates.Notes)
{
    internal override string NameAndSource => rates.SubjectAndSource;

    public override LifeTable CohortLifeTable(int born, int fromAge) =>
        rates.CohortLifeTable(born, StartOfCohort(fromAge, rates.Ages, options.Closure), options);

    public override LifeTable PeriodLifeTable(int year) => rates.PeriodLifeTable(year, options);
}
