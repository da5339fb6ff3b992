namespace Mortality.Valuation;

/// <summary>One kind of yearly payment over a stretch of policy years. Every contract is a few of these.</summary>
/// <param name="To">The first year in which it no longer pays.</param>
/// <param name="Amount">In its first year; each later one pays <paramref name="Growth"/> times the one before.</param>
/// <param name="IsCertain">Whether all of it is paid once the life has reached its first year.</param>
internal readonly record struct Leg(
    Flow Flow,
    int From,
    int To,
    double Amount = 1,
    double Growth = 1,
    bool IsCertain = false
)
{
    public const int ForLife = int.MaxValue;

    public double Years => To == ForLife ? double.PositiveInfinity : To - From;

    public static Leg OnSurvival(int time, double amount) => new(Flow.Yearly, time, time + 1, amount);

    /// <summary>What is left of it after some years, counted from then.</summary>
    public Leg After(int years) =>
        years <= From
            ? this with
            {
                From = From - years,
                To = To == ForLife ? To : To - years,
            }
            : this with
            {
                From = 0,
                To = To == ForLife ? To : Math.Max(0, To - years),
                Amount = Amount * Math.Pow(Growth, years - From),
            };
}
