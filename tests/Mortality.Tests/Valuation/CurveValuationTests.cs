using CsCheck;
using static Mortality.Tests.Valuation.PlainValues;
using static Mortality.Tests.Valuation.ValuationCase;

namespace Mortality.Tests.Valuation;

/// <summary>One life on a yield curve, and Woolhouse's formula.</summary>
public class CurveValuationTests
{
    internal static readonly AnnuityOptions[] Annuities =
    [
        new(),
        new()
        {
            PaymentsPerYear = 12,
            Deferral = 3,
            Indexation = 0.02,
        },
        new()
        {
            Timing = AnnuityTiming.Immediate,
            PaymentsPerYear = 4,
            Term = 9,
        },
        new()
        {
            Timing = AnnuityTiming.Continuous,
            Term = 12,
            Indexation = 0.01,
        },
        new()
        {
            PaymentsPerYear = 2,
            Deferral = 1,
            Guarantee = 30,
            Indexation = 0.02,
        },
    ];

    private static readonly Contract[] Contracts =
    [
        .. Annuities.Select(terms => Contract.Annuity(terms)),
        Contract.Insurance(),
        Contract.Endowment(7, BenefitTiming.MomentOfDeath),
    ];

    private static readonly YieldCurve Rates = PlainValues.Curve;

    [Fact]
    public void Annuities_are_their_plain_sums()
    {
        ForAll(Gen.Select(OneOf(Tables), Gen.Int[20, 105], OneOf(Annuities)), 40, each =>
        {
            (LifeTable table, int age, AnnuityOptions terms) = each;

            double value = table.AtInterest(Rates).PresentValue(Contract.Annuity(terms), age);

            Near(value, Annuity(terms, Alive(table, age), Rates.DiscountFactor), 1e-11);
        });
    }

    [Fact]
    public void A_level_curve_gives_all_that_its_rate_does()
    {
        // Its breaks within the first years make those be integrated, where the rate has formulas.
        var level = YieldCurve.FromRates([0.3, 1.7, 30], [0.04, 0.04, 0.04]);
        ForAll(Gen.Select(OneOf(Tables), Gen.Int[20, 105], OneOf(Contracts)), 100, each =>
        {
            (LifeTable table, int age, Contract contract) = each;

            Near(FiguresOn(table.AtInterest(level)), FiguresOn(table.AtInterest(0.04)), 1e-11);

            double[] FiguresOn(ValuationBasis basis) =>
                [basis.PresentValue(contract, age), basis.Variance(contract, age), basis.Reserve(contract, age, 2)];
        });
    }

    [Fact]
    public void A_reserve_is_discounted_at_forward_rates()
    {
        ValuationBasis basis = Open.AtInterest(Rates);
        Contract pension = Contract.Annuity(new() { Deferral = 10 });
        double premium = basis.NetPremium(pension, 55);

        double benefits = Annuity(new() { Deferral = 6 }, Alive(Open, 59), Forward);
        double premiums = premium * Annuity(new() { Term = 6 }, Alive(Open, 59), Forward);

        Near(basis.Reserve(pension, 55, duration: 4), benefits - premiums, 1e-12);

        static double Forward(double time) => Rates.DiscountFactor(4 + time) / Rates.DiscountFactor(4);
    }

    [Fact]
    public void Variances_are_those_over_the_time_of_death()
    {
        ValuationBasis basis = UniformMakeham.AtInterest(Rates);
        Func<double, double> alive = Alive(UniformMakeham, 90);
        Contract atOnce = Contract.Insurance(new() { Timing = BenefitTiming.MomentOfDeath });

        double mean = OnFailure(alive, Rates.DiscountFactor, years: 45);
        double meanSquare = OnFailure(alive, time => Math.Pow(Rates.DiscountFactor(time), 2), years: 45);
        Near([basis.PresentValue(atOnce, 90), basis.Variance(atOnce, 90)], [mean, meanSquare - mean * mean], 1e-11);

        double annuitySquare = OnFailure(alive, time => Math.Pow(PaidUntil(time), 2), years: 45);
        Near(basis.Variance(Contract.Annuity(), 90), annuitySquare - Math.Pow(basis.AnnuityDue(90), 2), 1e-11);

        static double PaidUntil(double time) =>
            Enumerable.Range(0, (int)time + 1).Sum(year => Rates.DiscountFactor(year));
    }

    [Fact]
    public void What_has_no_meaning_or_no_value_on_a_curve_says_so()
    {
        Refuses<MortalityException>(() => Makeham.AtInterest(Rates).Commutation, "*do not exist on a yield curve*");
        Makeham
            .AtInterest(YieldCurve.Flat(0.03))
            .Commutation.Nx[65]
            .Should()
            .Be(Makeham.AtInterest(0.03).Commutation.Nx[65]);
        Refuses<MortalityException>(
            () => Open.AtInterest(YieldCurve.FromRates([1, 2], [0.03, -0.3])).AnnuityDue(65),
            "There is no whole-life value*"
        );
    }

    [Fact]
    public void Woolhouse_takes_off_eleven_24ths_at_each_end_of_the_payments()
    {
        var terms = new AnnuityOptions { PaymentsPerYear = 12, Instalments = InstalmentMethod.Woolhouse };
        foreach (ValuationBasis basis in (ValuationBasis[])[Makeham.AtInterest(0.05), Open.AtInterest(Rates)])
        {
            double yearly = basis.AnnuityDue(55, 30) - basis.AnnuityDue(55, 7);
            double ends = basis.PureEndowment(55, 7) - basis.PureEndowment(55, 30);

            Near(ValueOf(terms), basis.AnnuityDue(55) - 11.0 / 24, 1e-14);
            Near(
                ValueOf(terms with { Timing = AnnuityTiming.Immediate }),
                basis.AnnuityImmediate(55) + 11.0 / 24,
                1e-14
            );
            Near(ValueOf(terms with { Deferral = 7, Term = 23 }), yearly - 11.0 / 24 * ends, 1e-14);

            double ValueOf(AnnuityOptions options) => basis.PresentValue(Contract.Annuity(options), 55);
        }
    }

    [Fact]
    public void Reports_and_comparisons_take_a_curve()
    {
        MortalityData data = Simulated.Country.ForAges(60, 100);
        var options = new ComparisonOptions { Models = [CandidateModel.All()[0]], Interest = Rates };
        ComparisonRow row = data.CompareModels(options).Rows[0];
        SimulatedPaths paths = row.Projection!.Simulate(new() { Paths = 50 });

        double annuity = row.Projection.CohortLifeTable(born: 2024 - 65, 65).AtInterest(Rates).AnnuityDue(65);

        row.Annuity.Should().Be(annuity);
        paths.ToReport(new() { YieldCurve = Rates }).ToHtml().Should().Contain("on the yield curve");
    }
}
