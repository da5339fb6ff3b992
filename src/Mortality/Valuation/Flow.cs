using MathNet.Numerics;
using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

internal enum FlowKind
{
    Due,
    Immediate,
    Continuous,
    DeathAtYearEnd,
    DeathAtOnce,
}

/// <summary>
/// What is paid within one year to a life that starts it, and the moments of its value at the start of that year.
/// </summary>
/// <remarks>All is summed or integrated exactly under the year's own law, and nothing divides by the force of interest.</remarks>
internal readonly record struct Flow(FlowKind Kind, int Payments = 1)
{
    // Enough for a force of interest of 1.4, twice the largest that is allowed.
    private const int SeriesTerms = 30;

    /// <summary>1 at the start of the year.</summary>
    public static Flow Yearly => new(FlowKind.Due);

    public static Flow OnDeath(BenefitTiming timing) =>
        new(Guard.Defined(timing) == BenefitTiming.EndOfYear ? FlowKind.DeathAtYearEnd : FlowKind.DeathAtOnce);

    /// <summary>The value if the life survives the year.</summary>
    public double IfSurvives(double force) =>
        Kind is FlowKind.DeathAtYearEnd or FlowKind.DeathAtOnce ? 0 : Mean(YearOfAge.ConstantForce(0), force);

    public double Mean(YearOfAge year, double force) =>
        Kind switch
        {
            FlowKind.DeathAtYearEnd => year.Death * Math.Exp(-force),
            FlowKind.DeathAtOnce when year.IsConstantForce => year.Rate * AccurateMath.MeanExp(-year.Rate - force),
            FlowKind.DeathAtOnce => Series(force, 0, (n, _) => year.Death * year.Power / (year.Power + n)),
            FlowKind.Continuous when year.IsConstantForce => AccurateMath.MeanExp(-year.Rate - force),
            FlowKind.Continuous => Series(force, 0, (n, _) => Moment(year, n)),
            _ => Instalments(year, force).Mean,
        };

    public double MeanSquare(YearOfAge year, double force) =>
        Kind switch
        {
            FlowKind.DeathAtYearEnd or FlowKind.DeathAtOnce => Mean(year, 2 * force),

            // Twice the integral of s(t) v^t times what has been paid by t, which is (exp(-force t) - exp(-2 force t)) / force.
            FlowKind.Continuous => 2 * Series(force, 1, (n, power) => (power - 1) * Moment(year, n)),
            _ => Instalments(year, force).MeanSquare,
        };

    // The sum over n from first of (-force)^(n - first) / n! times term(n, 2^n).
    private static double Series(double force, int first, Func<int, double, double> term)
    {
        double sum = 0,
            factor = 1;
        for (int n = first; n < SeriesTerms && Math.Abs(factor) > 1e-25; factor *= -force / ++n)
            sum += factor * term(n, 1L << n);
        return sum;
    }

    // The integral of t^n s(t) over the year.
    private static double Moment(YearOfAge year, int n)
    {
        if (!year.IsConstantForce)
            return 1.0 / (n + 1) - year.Death / (n + year.Power + 1);
        if (year.Rate > 200)
            return SpecialFunctions.Factorial(n) / Math.Pow(year.Rate, n + 1);

        // The series of the incomplete gamma function, whose terms are all positive.
        double term = 1.0 / (n + 1),
            sum = 0;
        for (int j = n + 2; sum + term > sum; term *= year.Rate / j++)
            sum += term;
        return sum * Math.Exp(-year.Rate);
    }

    // Each payment x adds x to the value, and (2 paid + x) x to its square, if the life is there to take it.
    private (double Mean, double MeanSquare) Instalments(YearOfAge year, double force)
    {
        double paid = 0,
            mean = 0,
            square = 0;
        for (int j = Kind == FlowKind.Due ? 0 : 1, left = Payments; left > 0; j++, left--)
        {
            double time = j / (double)Payments,
                payment = Math.Exp(-force * time) / Payments,
                alive = year.SurvivalBetween(0, time);
            (mean, square, paid) = (
                mean + alive * payment,
                square + alive * (2 * paid + payment) * payment,
                paid + payment
            );
        }

        return (mean, square);
    }
}
