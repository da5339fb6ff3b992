using System.Numerics.Tensors;

namespace Mortality.Graduation;

/// <summary>
/// One step d of a Poisson fit, from some log rates to the minimum of the objective's quadratic model around them.
/// </summary>
/// <param name="expectedDeaths">mu at the start of the step; 0 in the cells without data.</param>
internal readonly struct NewtonStep(double[] logRates, double[] end, double[] expectedDeaths)
{
    // A step up to this length is taken whole, without a check.
    private const double TrustedLength = 1;

    // Where a log rate falls the model overstates the objective, and where it rises less than this, hardly errs.
    private const double SlightRise = 1e-3;

    // How much of the fall that the model promises may be lost to what it leaves out.
    private const double MostLost = 0.9;

    private const double LeastFraction = 1e-100;

    /// <summary>Moves the log rates as far along the step as is safe. Returns the length of the whole step.</summary>
    public double Take()
    {
        double length = Length();
        double fraction = length > TrustedLength ? SafeFraction() : 1;
        if (fraction == 1)
            end.CopyTo(logRates, 0);
        else
            TensorPrimitives.Lerp(logRates, end, fraction, logRates);
        return length;
    }

    // The largest change in the log rate of a cell with data.
    private double Length()
    {
        double longest = 0;
        for (int i = 0; i < end.Length; i++)
        {
            if (expectedDeaths[i] > 0)
                longest = Math.Max(longest, Math.Abs(end[i] - logRates[i]));
        }

        return longest;
    }

    private double SafeFraction()
    {
        double fraction = 1;
        while (!IsSureToDescend(fraction) && fraction >= LeastFraction)
            fraction /= 2;
        return fraction;
    }

    // The objective falls at a fraction f of the step if what the model leaves out,
    // 2 sum mu (exp(f d) - 1 - f d - (f d)^2 / 2), is less than the (2f - f^2) sum mu d^2 that it promises at least.
    private bool IsSureToDescend(double fraction)
    {
        double leftOut = 0;
        double sumOfSquares = 0;
        for (int i = 0; i < end.Length; i++)
        {
            double step = expectedDeaths[i] > 0 ? end[i] - logRates[i] : 0;
            double taken = fraction * step;
            if (taken > SlightRise)
                leftOut += 2 * expectedDeaths[i] * (Math.Exp(taken) - 1 - taken - taken * taken / 2);
            sumOfSquares += expectedDeaths[i] * step * step;
        }

        return leftOut <= MostLost * fraction * (2 - fraction) * sumOfSquares;
    }
}
