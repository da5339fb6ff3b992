using CsCheck;
using static Mortality.Tests.Valuation.ValuationCase;

namespace Mortality.Tests.Valuation;

public class PremiumTests
{
    [Fact]
    public void Reserves_obey_the_recursion_and_equal_the_retrospective_ones()
    {
        ForAll(Any.Where(each => each.Age + each.Term < 110), 60, each =>
        {
            (ValuationBasis basis, double interest, int age, int term) = each;
            int payingTerm = (term + 1) / 2;
            Contract contract = Contract.Endowment(term);
            double premium = basis.NetPremium(contract, age, payingTerm);
            Curve reserves = basis.Reserves(contract, age, payingTerm);

            reserves[0].Should().Be(0);
            reserves[term].Should().Be(1);
            for (int t = 0; t < term; t++)
            {
                double q = basis.Table.DeathProbability(age + t, 1);
                double fund = reserves[t] + (t < payingTerm ? premium : 0);
                Near(fund * (1 + interest), q + (1 - q) * reserves[t + 1], 1e-12);

                double pastPremiums = premium * basis.AnnuityDue(age, Math.Min(t, payingTerm));
                double pastClaims = basis.TermInsurance(age, t);
                Near(reserves[t] * basis.PureEndowment(age, t), pastPremiums - pastClaims, 1e-12);
            }
        });
    }

    [Fact]
    public void A_deferred_annuity_is_paid_for_during_its_deferral_and_keeps_its_guarantee_and_index()
    {
        ValuationBasis basis = Makeham.AtInterest(0.04);
        var indexed = new AnnuityOptions { Indexation = 0.02 };
        Contract pension = Contract.Annuity(indexed with { Deferral = 20, Guarantee = 5 });
        Contract afterTwoPayments = Contract.Annuity(indexed with { Guarantee = 3 });

        Near(basis.NetPremium(pension, 45) * basis.AnnuityDue(45, 20), basis.PresentValue(pension, 45), 1e-12);
        Near(basis.Reserve(pension, 45, 22), 1.02 * 1.02 * basis.PresentValue(afterTwoPayments, 67), 1e-12);
    }

    [Fact]
    public void A_duration_or_a_paying_term_beyond_the_contract_is_refused()
    {
        ValuationBasis basis = Makeham.AtInterest(0.03);
        Contract contract = Contract.Endowment(10);

        Refuses<ArgumentException>(() => basis.Reserve(contract, 40, 11), "duration must be from 0 to 10, but is 11.*");
        Refuses<ArgumentException>(() => basis.NetPremium(contract, 40, 11), "payingTerm must be from 1 to 10*");
    }

    [Fact]
    public void Improving_mortality_lowers_premiums_and_raises_annuities_through_the_whole_pipeline()
    {
        MortalityProjection projection = Simulated.Model.Project(60);
        ValuationBasis[] byImprovement =
        [
            projection.PeriodLifeTable(2024).AtInterest(0.03),
            projection.CohortLifeTable(1974, 50).AtInterest(0.03),
            projection.AtQuantile(0.01).CohortLifeTable(1974, 50).AtInterest(0.03),
        ];

        double[] annuities = [.. byImprovement.Select(basis => basis.AnnuityDue(50))];
        double[] premiums = [.. byImprovement.Select(basis => basis.NetPremium(Contract.Insurance(), 50))];

        annuities.Should().BeInAscendingOrder().And.OnlyHaveUniqueItems();
        premiums.Should().BeInDescendingOrder().And.OnlyHaveUniqueItems();
    }
}
