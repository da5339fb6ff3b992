using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>When in a year a payment falls: the timings of annuities and of death benefits together.</summary>
internal enum PaymentTiming
{
    InAdvance,
    InArrears,
    Continuous,
    EndOfYearOfDeath,
    MomentOfDeath,
}

/// <summary>
/// How 1 is paid within one year to a life that starts it, and the moments of its value at the start of that year.
/// </summary>
/// <remarks>
/// All is summed or integrated exactly under the year's own law, and nothing divides by the force of interest.
/// </remarks>
/// <param name="Instalments">Into how many equal parts a payment in advance or in arrears is split.</param>
internal readonly record struct PaymentPattern(PaymentTiming Timing, int Instalments = 1)
{
    /// <summary>1 at the start of the year.</summary>
    public static PaymentPattern YearlyInAdvance => new(PaymentTiming.InAdvance);

    public static PaymentPattern EndOfYearOfDeath => new(PaymentTiming.EndOfYearOfDeath);

    public bool IsYearlyInAdvance => Timing == PaymentTiming.InAdvance && Instalments == 1;

    private bool IsDeathBenefit => Timing is PaymentTiming.EndOfYearOfDeath or PaymentTiming.MomentOfDeath;

    public static PaymentPattern Annuity(AnnuityTiming timing, int instalments) =>
        timing switch
        {
            AnnuityTiming.Due => new PaymentPattern(PaymentTiming.InAdvance, instalments),
            AnnuityTiming.Immediate => new PaymentPattern(PaymentTiming.InArrears, instalments),
            _ => new PaymentPattern(PaymentTiming.Continuous),
        };

    public static PaymentPattern OnDeath(BenefitTiming timing)
    {
        Guard.Defined(timing);
        return timing == BenefitTiming.EndOfYear ? EndOfYearOfDeath : new PaymentPattern(PaymentTiming.MomentOfDeath);
    }

    /// <summary>The value if the life survives the year.</summary>
    public double ValueOnSurvival(double forceOfInterest) =>
        IsDeathBenefit ? 0 : Mean(YearOfAge.ConstantForce(rate: 0), forceOfInterest);

    public double Mean(YearOfAge year, double forceOfInterest) =>
        Timing switch
        {
            PaymentTiming.EndOfYearOfDeath => year.DeathProbability * Math.Exp(-forceOfInterest),
            PaymentTiming.MomentOfDeath => ContinuousPayments.InsuranceMean(year, forceOfInterest),
            PaymentTiming.Continuous => ContinuousPayments.AnnuityMean(year, forceOfInterest),
            _ => SumInstalments(year, forceOfInterest).Mean,
        };

    public double MeanSquare(YearOfAge year, double forceOfInterest)
    {
        // A death benefit is worth v^t or nothing, and the square of that is its value at twice the force.
        if (IsDeathBenefit)
            return Mean(year, 2 * forceOfInterest);
        if (Timing == PaymentTiming.Continuous)
            return ContinuousPayments.AnnuityMeanSquare(year, forceOfInterest);
        return SumInstalments(year, forceOfInterest).MeanSquare;
    }

    // Each payment x adds x to the value, and (2 paid + x) x to its square, if the life is there to take it.
    private (double Mean, double MeanSquare) SumInstalments(YearOfAge year, double forceOfInterest)
    {
        int first = Timing == PaymentTiming.InAdvance ? 0 : 1;
        double paid = 0;
        double mean = 0;
        double meanSquare = 0;
        for (int j = first; j < first + Instalments; j++)
        {
            double time = j / (double)Instalments;
            double payment = Math.Exp(-forceOfInterest * time) / Instalments;
            double alive = year.SurvivalBetween(0, time);
            mean += alive * payment;
            meanSquare += alive * (2 * paid + payment) * payment;
            paid += payment;
        }

        return (mean, meanSquare);
    }
}
