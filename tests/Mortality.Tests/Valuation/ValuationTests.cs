using CsCheck;
using MathNet.Numerics.Statistics;
using Mortality.Numerics;

namespace Mortality.Tests.Valuation;

public class ValuationTests
{
    private static readonly LifeTable[] Tables =
    [
        Simulated.Makeham(),
        Simulated.Makeham(DeathAssumption.UniformDeaths),
        Simulated.Country.PeriodLifeTable(2020),
        Simulated.Country.PeriodLifeTable(1975, new() { Assumption = DeathAssumption.UniformDeaths }),
    ];

    private static readonly Gen<(ValuationBasis Basis, double Interest, int Age, int Term)> Cases = Gen.Select(
        OneOf(Tables),
        OneOf(0, 0.05, -0.02, 1e-9),
        Gen.Int[20, 105],
        Gen.Int[1, 45],
        (table, interest, age, term) => (table.AtInterest(interest), interest, age, term)
    );

    // Dickson, Hardy and Waters's standard ultimate table at 5%, to the digits that they print.
    [Theory]
    [InlineData(40, 99338.3, 18.4578, 0.12106, 0.02347, 0.38126)]
    [InlineData(65, 94579.7, 13.5498, 0.35477, 0.15420, 0.43371)]
    [InlineData(80, 75657.2, 8.5484, 0.59293, 0.38134, 0.59696)]
    public void Textbook_values_are_reproduced(
        int age,
        double survivors,
        double annuity,
        double insurance,
        double secondMoment,
        double endowment
    )
    {
        ValuationBasis basis = Simulated.Makeham().AtInterest(0.05);
        basis.Table.Survivors[age].Should().BeApproximately(survivors, 0.05);
        basis.AnnuityDue(age).Should().BeApproximately(annuity, 5e-5);
        double mean = basis.WholeLifeInsurance(age);
        Near(
            [mean, basis.Variance(Contract.Insurance(), age) + mean * mean, basis.Endowment(age, 20)],
            [insurance, secondMoment, endowment],
            5e-6
        );
    }

    [Fact]
    public void The_classical_identities_hold_at_any_interest_and_past_an_open_last_age() => ForAll(Cases, 200, each =>
        {
            (ValuationBasis basis, double interest, int age, int term) = each;
            double d = interest / (1 + interest);
            Near(basis.WholeLifeInsurance(age), 1 - d * basis.AnnuityDue(age), 1e-12);
            Near(basis.Endowment(age, term), 1 - d * basis.AnnuityDue(age, term), 1e-12);
            Near(
                basis.PresentValue(Contract.Annuity(new() { Deferral = term }), age) + basis.AnnuityDue(age, term),
                basis.AnnuityDue(age),
                1e-12
            );
            Near(
                basis.PresentValue(Contract.Insurance(new() { Deferral = term }), age) + basis.TermInsurance(age, term),
                basis.WholeLifeInsurance(age),
                1e-12
            );
            Near(
                basis.AnnuityImmediate(age, term),
                basis.AnnuityDue(age, term) - 1 + basis.PureEndowment(age, term),
                1e-12
            );
            Near(
                basis.PresentValue(Contract.Annuity(new() { Timing = AnnuityTiming.Immediate }), age),
                basis.AnnuityImmediate(age),
                1e-12
            );
            Near(
                basis.PresentValue(Contract.Insurance(new() { Timing = BenefitTiming.MomentOfDeath }), age),
                1
                    - Math.Log(1 + interest)
                        * basis.PresentValue(Contract.Annuity(new() { Timing = AnnuityTiming.Continuous }), age),
                1e-12
            );
            Near(basis.Variance(Contract.Insurance(), age), d * d * basis.Variance(Contract.Annuity(), age), 1e-12);
        });

    [Fact]
    public void At_zero_interest_a_continuous_annuity_is_life_expectancy_even_for_infants()
    {
        foreach (LifeTable table in Tables)
        {
            Near(
                table.Ages.Select(age =>
                    table.AtInterest(0).PresentValue(Contract.Annuity(new() { Timing = AnnuityTiming.Continuous }), age)
                ),
                table.LifeExpectancies.ToArray(),
                1e-12
            );
        }
    }

    [Fact]
    public void Monthly_payments_under_uniform_deaths_give_the_alpha_beta_formula()
    {
        ValuationBasis basis = Tables[1].AtInterest(0.05);
        double i12 = 12 * (Math.Pow(1.05, 1 / 12.0) - 1),
            d12 = 12 * (1 - Math.Pow(1.05, -1 / 12.0));
        Near(
            basis.PresentValue(Contract.Annuity(new() { PaymentsPerYear = 12 }), 65),
            0.05 * 0.05 / 1.05 / (i12 * d12) * basis.AnnuityDue(65) - (0.05 - i12) / (i12 * d12),
            1e-11
        );
    }

    [Fact]
    public void Any_annuity_is_the_plain_sum_of_its_payments() =>
        ForAll(Gen.Select(Cases, OneOf(1, 4), Gen.Bool, Gen.Int[0, 12], Gen.Int[0, 8], OneOf(0, 0.03)), 60, each =>
        {
            (
                (ValuationBasis basis, double interest, int age, int term),
                int n,
                bool isDue,
                int deferral,
                int guarantee,
                double indexation
            ) = each;
            var options = new AnnuityOptions
            {
                Timing = isDue ? AnnuityTiming.Due : AnnuityTiming.Immediate,
                PaymentsPerYear = n,
                Term = term + guarantee,
                Deferral = deferral,
                Guarantee = guarantee,
                Indexation = indexation,
            };
            double expected = Enumerable
                .Range(0, (term + guarantee) * n)
                .Sum(j =>
                {
                    double time = deferral + (j + (isDue ? 0.0 : 1)) / n;
                    return Math.Pow(1 + indexation, j / n)
                        / n
                        * Math.Pow(1 + interest, -time)
                        * basis.Table.SurvivalProbability(age, j < guarantee * n ? deferral : time);
                });
            Near(basis.PresentValue(Contract.Annuity(options), age), expected, 1e-12);
        });

    [Fact]
    public void Reserves_obey_the_recursion_and_equal_the_retrospective_ones() =>
        ForAll(Cases.Where(each => each.Age + each.Term < 110), 60, each =>
        {
            (ValuationBasis basis, double interest, int age, int term) = each;
            int paying = (term + 1) / 2;
            Contract contract = Contract.Endowment(term);
            (double premium, Curve reserves) = (
                basis.NetPremium(contract, age, paying),
                basis.Reserves(contract, age, paying)
            );
            (reserves[0], reserves[term]).Should().Be((0, 1));
            for (int t = 0; t < term; t++)
            {
                double q = basis.Table.DeathProbability(age + t, 1);
                Near((reserves[t] + (t < paying ? premium : 0)) * (1 + interest), q + (1 - q) * reserves[t + 1], 1e-12);
                Near(
                    reserves[t] * basis.PureEndowment(age, t),
                    premium * basis.AnnuityDue(age, Math.Min(t, paying)) - basis.TermInsurance(age, t),
                    1e-12
                );
            }
        });

    [Fact]
    public void A_deferred_annuity_is_paid_for_during_its_deferral_and_keeps_its_guarantee_and_index()
    {
        ValuationBasis basis = Tables[0].AtInterest(0.04);
        Contract pension = Contract.Annuity(
            new()
            {
                Deferral = 20,
                Guarantee = 5,
                Indexation = 0.02,
            }
        );
        Near(basis.NetPremium(pension, 45) * basis.AnnuityDue(45, 20), basis.PresentValue(pension, 45), 1e-12);
        Near(
            basis.Reserve(pension, 45, 22),
            1.02 * 1.02 * basis.PresentValue(Contract.Annuity(new() { Guarantee = 3, Indexation = 0.02 }), 67),
            1e-12
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Means_and_variances_match_a_simulation(int table)
    {
        const int Age = 88,
            Lives = 60_000;
        ValuationBasis basis = Tables[table].AtInterest(0.06);
        RandomStream random = Simulated.Random(8);
        double[] times =
        [
            .. Enumerable.Range(0, Lives).Select(_ => basis.Table.AgeAtDeathQuantile(Age, random.Uniform()) - Age),
        ];
        (Contract, Func<double, double>)[] contracts =
        [
            (Contract.Annuity(new() { Timing = AnnuityTiming.Continuous }), t => (1 - V(t)) / Math.Log(1.06)),
            (
                Contract.Annuity(
                    new()
                    {
                        PaymentsPerYear = 4,
                        Deferral = 2,
                        Guarantee = 3,
                        Indexation = 0.05,
                        Timing = AnnuityTiming.Immediate,
                    }
                ),
                t =>
                    t < 2
                        ? 0
                        : Enumerable
                            .Range(0, Math.Max(12, (int)(4 * (t - 2))))
                            .Sum(j => Math.Pow(1.05, j / 4) * V(2 + (j + 1) / 4.0) / 4)
            ),
            (Contract.Endowment(15, BenefitTiming.MomentOfDeath), t => V(Math.Min(t, 15))),
            (Contract.FromCashFlows([-1, -1, 4], [2, 0, 5]), t =>
                -1 - (t > 1 ? V(1) : -2 * V(1)) + (t > 2 ? 4 * V(2) : 0) + (t is > 2 and < 3 ? 5 * V(3) : 0)
            ),
        ];
        foreach ((Contract contract, Func<double, double> valueAtDeath) in contracts)
        {
            double[] values = [.. times.Select(valueAtDeath)];
            double mean = values.Mean();
            basis
                .PresentValue(contract, Age)
                .Should()
                .BeApproximately(mean, 4 * values.StandardDeviation() / Math.Sqrt(Lives));
            basis
                .Variance(contract, Age)
                .Should()
                .BeApproximately(
                    values.Variance(),
                    4 * values.Select(value => Math.Pow(value - mean, 2)).StandardDeviation() / Math.Sqrt(Lives)
                );
        }

        static double V(double time) => Math.Pow(1.06, -time);
    }

    [Fact]
    public void Commutation_columns_give_the_same_values_with_the_open_tail()
    {
        ValuationBasis basis = Tables[2].AtInterest(0.03);
        CommutationColumns c = basis.Commutation;
        double[] rising = [.. Enumerable.Range(1, 200).Select(k => (double)k)];
        foreach (int x in (int[])[40, 100])
        {
            Near(
                [c.Nx[x] / c.Dx[x], c.Mx[x] / c.Dx[x], c.Cx[x] / c.Dx[x], c.Sx[x] / c.Dx[x], c.Rx[x] / c.Dx[x]],
                [
                    basis.AnnuityDue(x),
                    basis.WholeLifeInsurance(x),
                    basis.TermInsurance(x, 1),
                    basis.PresentValue(Contract.FromCashFlows(rising, []), x),
                    basis.PresentValue(Contract.FromCashFlows([], rising), x),
                ],
                1e-12
            );
        }

        Near(c.Dx[40], basis.Table.Survivors[40] * Math.Pow(1.03, -40), 1e-13);
    }

    [Fact]
    public void Kept_sums_give_the_very_same_values_on_any_thread()
    {
        ValuationBasis shared = Tables[2].AtInterest(0.03);
        int[] ages = [.. Enumerable.Range(0, 3_000).Select(i => i % 101)];
        ages.AsParallel()
            .AsOrdered()
            .Select(age => shared.Endowment(age, 20))
            .Should()
            .Equal(ages.Select(age => Tables[2].AtInterest(0.03).Endowment(age, 20)));
    }

    [Fact]
    public void An_endless_value_is_refused_but_finite_terms_and_an_ended_table_work()
    {
        LifeTable table = LifeTable.FromRates(CurveOf(60, 70, _ => 0.05));
        Refuses<MortalityException>(
            () => table.AtInterest(-0.05).AnnuityDue(60),
            "There is no whole-life value*Closure.Kannisto*EndAt*"
        );
        Refuses<MortalityException>(
            () => table.AtInterest(0).PresentValue(Contract.Annuity(new() { Indexation = 0.06 }), 60),
            "There is no whole-life value*"
        );
        Refuses<MortalityException>(
            () => table.AtInterest(-0.03).Variance(Contract.Insurance(), 60),
            "There is no whole-life value*"
        );
        Near(table.AtInterest(Math.Exp(-0.05) - 1).AnnuityDue(60, 40), 40, 1e-12);
        Near(table.EndAt(99).AtInterest(-0.05).AnnuityDue(60), table.AtInterest(-0.05).AnnuityDue(60, 40), 1e-12);
    }

    [Fact]
    public void Wrong_arguments_are_refused_with_a_hint()
    {
        Refuses<ArgumentException>(
            () => Tables[0].AtInterest(3),
            "interest must be above -0.5 and below 1, but is 3. For 3%, pass 0.03.*"
        );
        Refuses<ArgumentException>(
            () => Tables[0].AtInterest(0.03).AnnuityDue(19),
            "age must be from 20 to *, but is 19.*"
        );
        Refuses<ArgumentException>(
            () => Tables[0].AtInterest(0.03).Reserve(Contract.Endowment(10), 40, 11),
            "duration must be from 0 to 10, but is 11.*"
        );
        Refuses<ArgumentException>(
            () => Tables[0].AtInterest(0.03).NetPremium(Contract.Endowment(10), 40, 11),
            "payingTerm must be from 1 to 10*"
        );
        Refuses<ArgumentException>(
            () => Contract.Annuity(new() { Term = 5, Guarantee = 6 }),
            "Guarantee must be at most the term, 5*"
        );
    }

    [Fact]
    public void Improving_mortality_lowers_premiums_and_raises_annuities_through_the_whole_pipeline()
    {
        MortalityProjection projection = Simulated.Model.Project(60);
        ValuationBasis[] byImprovement =
        [
            .. new[]
            {
                projection.PeriodLifeTable(2024),
                projection.CohortLifeTable(1974, 50),
                projection.AtQuantile(0.01).CohortLifeTable(1974, 50),
            }.Select(table => table.AtInterest(0.03)),
        ];
        byImprovement.Select(basis => basis.AnnuityDue(50)).Should().BeInAscendingOrder().And.OnlyHaveUniqueItems();
        byImprovement
            .Select(basis => basis.NetPremium(Contract.Insurance(), 50))
            .Should()
            .BeInDescendingOrder()
            .And.OnlyHaveUniqueItems();
    }
}
