namespace Mortality.Tests.Valuation;

/// <summary>The variance of indexed annuities that run to an open last age and beyond it.</summary>
public class IndexedVarianceTests
{
    private const int FirstAge = 90;
    private const int OpenAge = 95;
    private const double Interest = 0.03;

    // Both sides are exact but for rounding, over a few hundred terms.
    private const double Tolerance = 1e-11;

    // A later death adds less than 1e-30 to any second moment here.
    private const int YearsSummed = 400;

    private static readonly double[] Rates = [0.12, 0.15, 0.18, 0.22, 0.26, 0.3];

    private static readonly ValuationBasis Basis = LifeTable
        .FromRates(Curve.ByAge(FirstAge, Rates))
        .AtInterest(Interest);

    [Theory]
    [InlineData(null, 0, 0)]
    [InlineData(null, 7, 0)]
    [InlineData(null, 2, 6)]
    [InlineData(12, 0, 0)]
    [InlineData(12, 7, 4)]
    public void It_is_the_plain_sum_over_the_year_of_death(int? term, int deferral, int guarantee)
    {
        foreach (double indexation in (double[])[0.05, -0.04])
        {
            var options = new AnnuityOptions
            {
                Term = term,
                Deferral = deferral,
                Guarantee = guarantee,
                Indexation = indexation,
            };
            foreach (int age in (int[])[FirstAge, OpenAge - 1, OpenAge, OpenAge + 3])
                Near(Basis.Variance(Contract.Annuity(options), age), SummedVariance(options, age), Tolerance);
        }
    }

    // With w = (1 + indexation) / (1 + interest), n payments are worth (1 - w^n) / (1 - w). From the open age on,
    // n is geometric, cut off at the term.
    [Theory]
    [InlineData(null)]
    [InlineData(12)]
    public void At_the_open_age_it_has_the_closed_form_of_a_geometric_lifetime(int? term)
    {
        const double Indexation = 0.05;
        const double W = (1 + Indexation) / (1 + Interest);
        double p = Math.Exp(-Rates[^1]);
        double expected = (MeanPower(W * W) - Math.Pow(MeanPower(W), 2)) / Math.Pow(1 - W, 2);

        Contract annuity = Contract.Annuity(new AnnuityOptions { Term = term, Indexation = Indexation });

        Near(Basis.Variance(annuity, OpenAge), expected, Tolerance);

        // The mean of z^n.
        double MeanPower(double z)
        {
            double onSurvival = term is int years ? Math.Pow(p * z, years) : 0;
            return (1 - p) * z * (1 - onSurvival) / (1 - p * z) + onSurvival;
        }
    }

    // At 25%, p w is 0.90 but p w^2 is 1.09.
    [Theory]
    [InlineData(FirstAge)]
    [InlineData(OpenAge)]
    public void Indexation_can_leave_a_mean_for_life_but_a_variance_only_for_a_term(int age)
    {
        var forLife = new AnnuityOptions { Indexation = 0.25 };
        AnnuityOptions forTerm = forLife with { Term = 30 };

        Basis.PresentValue(Contract.Annuity(forLife), age).Should().BePositive();
        Refuses<MortalityException>(
            () => Basis.Variance(Contract.Annuity(forLife), age),
            "There is no whole-life value*1.091 times*"
        );
        Near(Basis.Variance(Contract.Annuity(forTerm), age), SummedVariance(forTerm, age), Tolerance);
    }

    private static double SummedVariance(AnnuityOptions options, int age)
    {
        double alive = 1;
        double mean = 0;
        double meanSquare = 0;
        for (int yearsLived = 0; yearsLived < YearsSummed; yearsLived++)
        {
            double rate = Rates[Math.Min(age + yearsLived, OpenAge) - FirstAge];
            double dying = alive * (1 - Math.Exp(-rate));
            double value = ValueOfPayments(options, yearsLived);
            mean += dying * value;
            meanSquare += dying * value * value;
            alive *= Math.Exp(-rate);
        }

        return meanSquare - mean * mean;
    }

    /// <summary>What a yearly annuity in advance pays to a life that lives so many whole years, discounted.</summary>
    private static double ValueOfPayments(AnnuityOptions options, int yearsLived)
    {
        if (yearsLived < options.Deferral)
            return 0;

        int earned = Math.Max(options.Guarantee, yearsLived - options.Deferral + 1);
        int payments = Math.Min(earned, options.Term ?? int.MaxValue);
        return Enumerable
            .Range(0, payments)
            .Sum(k => Math.Pow(1 + options.Indexation, k) / Math.Pow(1 + Interest, options.Deferral + k));
    }
}
