namespace Mortality.Valuation;

/// <summary>One pattern of payment, repeated over a run of policy years. Every contract is a few of these.</summary>
/// <param name="From">The first year in which it pays, counted from 0.</param>
/// <param name="To">The first year in which it no longer pays, or <see cref="ForLife"/>.</param>
/// <param name="Amount">In its first year; each later one pays <paramref name="Growth"/> times the one before.</param>
/// <param name="IsCertain">Whether all of it is paid once the life has reached its first year.</param>
internal readonly record struct PaymentStream(
    PaymentPattern Pattern,
    int From,
    int To,
    double Amount = 1,
    double Growth = 1,
    bool IsCertain = false
)
{
    public const int ForLife = int.MaxValue;

    public bool IsForLife => To == ForLife;

    /// <summary>For how many years it pays at most, which may be infinite.</summary>
    public double Years => IsForLife ? double.PositiveInfinity : To - From;

    /// <summary>1 at the start of each of the years, if the life is then alive.</summary>
    public static PaymentStream WhileAlive(int from, int to) => new(PaymentPattern.YearlyInAdvance, from, to);

    /// <summary>A single payment at a time, if the life is then alive.</summary>
    public static PaymentStream OnSurvivalTo(int time, double amount = 1) =>
        new(PaymentPattern.YearlyInAdvance, From: time, To: time + 1, amount);

    /// <summary>What is left of it after some years, counted from then.</summary>
    public PaymentStream After(int years)
    {
        int to = IsForLife ? ForLife : Math.Max(0, To - years);
        if (years <= From)
            return this with { From = From - years, To = to };

        double grownAmount = Growth == 1 ? Amount : Amount * Math.Pow(Growth, years - From);
        return this with { From = 0, To = to, Amount = grownAmount };
    }
}
