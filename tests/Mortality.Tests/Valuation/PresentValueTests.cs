using CsCheck;
using static Mortality.Tests.Valuation.ValuationCase;

namespace Mortality.Tests.Valuation;

public class PresentValueTests
{
    private static readonly Contract ContinuousAnnuity = Contract.Annuity(new() { Timing = AnnuityTiming.Continuous });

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
        ValuationBasis basis = Makeham.AtInterest(0.05);
        double mean = basis.WholeLifeInsurance(age);

        basis.Table.Survivors[age].Should().BeApproximately(survivors, 0.05);
        basis.AnnuityDue(age).Should().BeApproximately(annuity, 5e-5);
        Near(mean, insurance, 5e-6);
        Near(basis.Variance(Contract.Insurance(), age) + mean * mean, secondMoment, 5e-6);
        Near(basis.Endowment(age, 20), endowment, 5e-6);
    }

    [Fact]
    public void Insurances_follow_from_annuities_at_any_interest_and_past_an_open_last_age()
    {
        Contract paidAtOnce = Contract.Insurance(new() { Timing = BenefitTiming.MomentOfDeath });
        ForAll(Any, 200, each =>
        {
            (ValuationBasis basis, double interest, int age, int term) = each;
            double d = interest / (1 + interest);
            double force = Math.Log(1 + interest);

            Near(basis.WholeLifeInsurance(age), 1 - d * basis.AnnuityDue(age), 1e-12);
            Near(basis.Endowment(age, term), 1 - d * basis.AnnuityDue(age, term), 1e-12);
            Near(basis.PresentValue(paidAtOnce, age), 1 - force * basis.PresentValue(ContinuousAnnuity, age), 1e-12);
            Near(basis.Variance(Contract.Insurance(), age), d * d * basis.Variance(Contract.Annuity(), age), 1e-12);
        });
    }

    [Fact]
    public void A_term_and_what_is_deferred_beyond_it_add_up_to_the_whole_of_life()
    {
        ForAll(Any, 200, each =>
        {
            (ValuationBasis basis, _, int age, int term) = each;
            double deferredAnnuity = basis.PresentValue(Contract.Annuity(new() { Deferral = term }), age);
            double deferredInsurance = basis.PresentValue(Contract.Insurance(new() { Deferral = term }), age);

            Near(deferredAnnuity + basis.AnnuityDue(age, term), basis.AnnuityDue(age), 1e-12);
            Near(deferredInsurance + basis.TermInsurance(age, term), basis.WholeLifeInsurance(age), 1e-12);
        });
    }

    [Fact]
    public void An_annuity_in_arrears_is_one_in_advance_moved_on_a_year()
    {
        Contract inArrears = Contract.Annuity(new() { Timing = AnnuityTiming.Immediate });
        ForAll(Any, 200, each =>
        {
            (ValuationBasis basis, _, int age, int term) = each;
            double movedOn = basis.AnnuityDue(age, term) - 1 + basis.PureEndowment(age, term);

            Near(basis.AnnuityImmediate(age, term), movedOn, 1e-12);
            Near(basis.PresentValue(inArrears, age), basis.AnnuityImmediate(age), 1e-12);
        });
    }

    [Fact]
    public void At_zero_interest_a_continuous_annuity_is_life_expectancy_even_for_infants()
    {
        foreach (LifeTable table in Tables)
        {
            double[] values = [.. table.Ages.Select(age => table.AtInterest(0).PresentValue(ContinuousAnnuity, age))];
            Near(values, table.LifeExpectancies.ToArray(), 1e-12);
        }
    }

    [Fact]
    public void Monthly_payments_under_uniform_deaths_give_the_alpha_beta_formula()
    {
        ValuationBasis basis = UniformMakeham.AtInterest(0.05);
        double i12 = 12 * (Math.Pow(1.05, 1 / 12.0) - 1);
        double d12 = 12 * (1 - Math.Pow(1.05, -1 / 12.0));
        double alpha = 0.05 * 0.05 / 1.05 / (i12 * d12);
        double beta = (0.05 - i12) / (i12 * d12);

        Contract monthly = Contract.Annuity(new() { PaymentsPerYear = 12 });

        Near(basis.PresentValue(monthly, 65), alpha * basis.AnnuityDue(65) - beta, 1e-11);
    }

    [Fact]
    public void Any_annuity_is_the_plain_sum_of_its_payments()
    {
        var annuities = Gen.Select(Any, OneOf(1, 4), Gen.Bool, Gen.Int[0, 12], Gen.Int[0, 8], OneOf(0, 0.03));
        ForAll(annuities, 60, each =>
        {
            (ValuationCase life, int perYear, bool isDue, int deferral, int guarantee, double indexation) = each;
            var options = new AnnuityOptions
            {
                Timing = isDue ? AnnuityTiming.Due : AnnuityTiming.Immediate,
                PaymentsPerYear = perYear,
                Term = life.Term + guarantee,
                Deferral = deferral,
                Guarantee = guarantee,
                Indexation = indexation,
            };
            Near(life.Basis.PresentValue(Contract.Annuity(options), life.Age), SumOfPayments(life, options), 1e-12);
        });
    }

    [Theory]
    [InlineData(40)]
    [InlineData(100)]
    public void Commutation_columns_give_the_same_values_with_the_open_tail(int x)
    {
        ValuationBasis basis = Open.AtInterest(0.03);
        CommutationColumns c = basis.Commutation;
        double[] rising = [.. Enumerable.Range(1, 200).Select(k => (double)k)];

        Near(c.Dx[x], basis.Table.Survivors[x] * Math.Pow(1.03, -x), 1e-13);
        Near(c.Nx[x] / c.Dx[x], basis.AnnuityDue(x), 1e-12);
        Near(c.Mx[x] / c.Dx[x], basis.WholeLifeInsurance(x), 1e-12);
        Near(c.Cx[x] / c.Dx[x], basis.TermInsurance(x, 1), 1e-12);
        Near(c.Sx[x] / c.Dx[x], basis.PresentValue(Contract.FromCashFlows(rising, onDeath: []), x), 1e-12);
        Near(c.Rx[x] / c.Dx[x], basis.PresentValue(Contract.FromCashFlows(onSurvival: [], rising), x), 1e-12);
    }

    [Fact]
    public void Kept_sums_give_the_very_same_values_on_any_thread()
    {
        ValuationBasis shared = Open.AtInterest(0.03);
        int[] ages = [.. Enumerable.Range(0, 3_000).Select(i => i % 101)];

        double[] fromShared = [.. ages.AsParallel().AsOrdered().Select(age => shared.Endowment(age, 20))];

        fromShared.Should().Equal(ages.Select(age => Open.AtInterest(0.03).Endowment(age, 20)));
    }

    [Fact]
    public void An_endless_value_is_refused_but_finite_terms_and_an_ended_table_work()
    {
        const string Endless = "There is no whole-life value*";
        LifeTable table = LifeTable.FromRates(CurveOf(60, 70, _ => 0.05));
        Contract indexed = Contract.Annuity(new() { Indexation = 0.06 });

        Refuses<MortalityException>(() => table.AtInterest(-0.05).AnnuityDue(60), Endless + "Closure.Kannisto*EndAt*");
        Refuses<MortalityException>(() => table.AtInterest(0).PresentValue(indexed, 60), Endless);
        Refuses<MortalityException>(() => table.AtInterest(-0.03).Variance(Contract.Insurance(), 60), Endless);
        Near(table.AtInterest(Math.Exp(-0.05) - 1).AnnuityDue(60, 40), 40, 1e-12);
        Near(table.EndAt(99).AtInterest(-0.05).AnnuityDue(60), table.AtInterest(-0.05).AnnuityDue(60, 40), 1e-12);
    }

    [Fact]
    public void Wrong_arguments_are_refused_with_a_hint()
    {
        Refuses<ArgumentException>(
            () => Makeham.AtInterest(3),
            "interest must be above -0.5 and below 1, but is 3. For 3%, pass 0.03.*"
        );
        Refuses<ArgumentException>(
            () => Makeham.AtInterest(0.03).AnnuityDue(19),
            "age must be from 20 to *, but is 19.*"
        );
        Refuses<ArgumentException>(
            () => Contract.Annuity(new() { Term = 5, Guarantee = 6 }),
            "Guarantee must be at most the term, 5*"
        );
    }

    private static double SumOfPayments(ValuationCase life, AnnuityOptions options)
    {
        int perYear = options.PaymentsPerYear;
        double lag = options.Timing == AnnuityTiming.Due ? 0 : 1;
        double sum = 0;
        for (int j = 0; j < options.Term * perYear; j++)
        {
            int year = j / perYear;
            double time = options.Deferral + (j + lag) / perYear;
            double amount = Math.Pow(1 + options.Indexation, year) / perYear;
            double yearsToSurvive = year < options.Guarantee ? options.Deferral : time;
            double probability = life.Basis.Table.SurvivalProbability(life.Age, yearsToSurvive);
            sum += amount * Math.Pow(1 + life.Interest, -time) * probability;
        }

        return sum;
    }
}
