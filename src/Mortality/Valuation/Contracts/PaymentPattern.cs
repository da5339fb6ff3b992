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

/// <summary>How 1 is paid within one year, and the moments of its value at the start of that year.</summary>
/// <remarks>
/// All is summed or integrated under the year's own law, and nothing divides by the force of interest.
/// </remarks>
/// <param name="Instalments">Into how many equal parts a payment in advance or in arrears is split.</param>
internal readonly record struct PaymentPattern(PaymentTiming Timing, int Instalments = 1)
{
    /// <summary>1 at the start of the year.</summary>
    public static PaymentPattern YearlyInAdvance => new(PaymentTiming.InAdvance);

    public static PaymentPattern EndOfYearOfDeath => new(PaymentTiming.EndOfYearOfDeath);

    /// <summary>Whether an annuity's payments are moved to the two ends of the year, keeping their mean time.</summary>
    /// <remarks>Added up over the years, that is Woolhouse's formula with two terms.</remarks>
    public bool IsWoolhouse { get; init; }

    /// <summary>Whether a death benefit on two lives is paid only if the second outlives the first.</summary>
    public bool IsForSurvivor { get; init; }

    public bool IsYearlyInAdvance => Timing == PaymentTiming.InAdvance && Instalments == 1;

    public bool IsDeathBenefit => Timing is PaymentTiming.EndOfYearOfDeath or PaymentTiming.MomentOfDeath;

    /// <summary>Whether it matters only if a life dies in the year, and not when.</summary>
    public bool PaysOnlyAtEndsOfYear =>
        Timing switch
        {
            PaymentTiming.InAdvance or PaymentTiming.InArrears => IsWoolhouse || Instalments == 1,
            PaymentTiming.Continuous => IsWoolhouse,
            _ => Timing == PaymentTiming.EndOfYearOfDeath,
        };

    private bool IsFlow => Timing == PaymentTiming.Continuous && !IsWoolhouse;

    /// <summary>Of an annuity's payments within the year: 11/24 for twelve in advance.</summary>
    private double MeanTime =>
        Timing switch
        {
            PaymentTiming.InAdvance => (Instalments - 1) / (2.0 * Instalments),
            PaymentTiming.InArrears => (Instalments + 1) / (2.0 * Instalments),
            _ => 0.5,
        };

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

    /// <summary>The value if nobody dies in the year.</summary>
    public double ValueOnSurvival(YearInterest interest) => IsDeathBenefit ? 0 : Mean(PolicyYear.Certain(interest));

    public double Mean(PolicyYear year)
    {
        if (IsDeathBenefit)
            return DeathBenefitMean(year);
        return IsFlow ? YearIntegrals.AnnuityMean(year) : SumPayments(year).Mean;
    }

    public double MeanSquare(PolicyYear year)
    {
        // A death benefit is worth v^t or nothing, and the square of that is its value at twice the force.
        if (IsDeathBenefit)
            return DeathBenefitMean(year with { Interest = year.Interest.Doubled() });
        return IsFlow ? YearIntegrals.AnnuityMeanSquare(year) : SumPayments(year).MeanSquare;
    }

    private double DeathBenefitMean(PolicyYear year)
    {
        if (Timing == PaymentTiming.MomentOfDeath)
            return IsForSurvivor ? YearIntegrals.SurvivorInsuranceMean(year) : YearIntegrals.InsuranceMean(year);

        double probability = IsForSurvivor ? YearIntegrals.FirstDiesFirst(year) : year.DeathProbability;
        return probability * year.Interest.Discount;
    }

    // Each payment x adds x to the value, and (2 paid + x) x to its square, if the life is there to take it.
    private (double Mean, double MeanSquare) SumPayments(PolicyYear year)
    {
        int count = IsWoolhouse ? 2 : Instalments;
        double paid = 0;
        double mean = 0;
        double meanSquare = 0;
        for (int number = 0; number < count; number++)
        {
            (double time, double amount) = Payment(number);
            double payment = amount * year.Interest.DiscountAt(time);
            double alive = year.AliveAt(time);
            mean += alive * payment;
            meanSquare += alive * (2 * paid + payment) * payment;
            paid += payment;
        }

        return (mean, meanSquare);
    }

    private (double Time, double Amount) Payment(int number)
    {
        if (IsWoolhouse)
            return number == 0 ? (0, 1 - MeanTime) : (1, MeanTime);

        int periodsPassed = Timing == PaymentTiming.InAdvance ? number : number + 1;
        return (periodsPassed / (double)Instalments, 1.0 / Instalments);
    }
}
