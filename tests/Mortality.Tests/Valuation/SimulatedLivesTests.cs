using MathNet.Numerics.Statistics;
using Mortality.Numerics;

namespace Mortality.Tests.Valuation;

/// <summary>Means and variances agree, to four standard errors, with what simulated lives are paid.</summary>
public class SimulatedLivesTests
{
    private const int Age = 88;
    private const int Lives = 60_000;
    private const double Interest = 0.06;

    [Fact]
    public void A_continuous_annuity_matches_the_simulation()
    {
        Contract annuity = Contract.Annuity(new() { Timing = AnnuityTiming.Continuous });
        MatchesSimulation(annuity, lifetime => (1 - V(lifetime)) / Math.Log(1 + Interest));
    }

    [Fact]
    public void A_deferred_guaranteed_and_indexed_annuity_matches_the_simulation()
    {
        var options = new AnnuityOptions
        {
            PaymentsPerYear = 4,
            Deferral = 2,
            Guarantee = 3,
            Indexation = 0.05,
            Timing = AnnuityTiming.Immediate,
        };
        MatchesSimulation(Contract.Annuity(options), lifetime =>
        {
            if (lifetime < 2)
                return 0;
            int quarters = Math.Max(12, (int)(4 * (lifetime - 2)));
            return Enumerable.Range(0, quarters).Sum(j => Math.Pow(1.05, j / 4) * V(2 + (j + 1) / 4.0) / 4);
        });
    }

    [Fact]
    public void An_endowment_matches_the_simulation() =>
        MatchesSimulation(Contract.Endowment(15, BenefitTiming.MomentOfDeath), lifetime => V(Math.Min(lifetime, 15)));

    [Fact]
    public void Cash_flows_of_either_sign_match_the_simulation()
    {
        Contract cashFlows = Contract.FromCashFlows(onSurvival: [-1, -1, 4], onDeath: [2, 0, 5]);
        MatchesSimulation(cashFlows, lifetime => lifetime switch
            {
                < 1 => -1 + 2 * V(1),
                < 2 => -1 - V(1),
                < 3 => -1 - V(1) + 4 * V(2) + 5 * V(3),
                _ => -1 - V(1) + 4 * V(2),
            });
    }

    private static void MatchesSimulation(Contract contract, Func<double, double> valueOfLifetime)
    {
        foreach (LifeTable table in (LifeTable[])[ValuationCase.Makeham, ValuationCase.UniformOpen])
        {
            double[] values = [.. Lifetimes(table).Select(valueOfLifetime)];
            double mean = values.Mean();
            double[] squaredDeviations = [.. values.Select(value => Math.Pow(value - mean, 2))];

            ValuationBasis basis = table.AtInterest(Interest);
            basis.PresentValue(contract, Age).Should().BeApproximately(mean, Tolerance(values));
            basis.Variance(contract, Age).Should().BeApproximately(values.Variance(), Tolerance(squaredDeviations));
        }
    }

    private static double[] Lifetimes(LifeTable table)
    {
        RandomStream random = Simulated.Random(8);
        return [.. Enumerable.Range(0, Lives).Select(_ => table.AgeAtDeathQuantile(Age, random.Uniform()) - Age)];
    }

    private static double Tolerance(double[] sample) => 4 * sample.StandardDeviation() / Math.Sqrt(Lives);

    private static double V(double time) => Math.Pow(1 + Interest, -time);
}
