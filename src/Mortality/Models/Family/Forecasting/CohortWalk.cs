using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// ARIMA(1,1,0) with drift, for the cohort effects: the differences y between one cohort and the next follow
/// <c>y(i) - drift = phi (y(i - 1) - drift) + sigma z(i)</c>.
/// </summary>
internal readonly record struct CohortWalk(double Phi, double Drift, double Sigma)
{
    /// <summary>Phi is kept within this of 0, since at 1 the differences have no mean.</summary>
    public const double LargestPhi = 1 - 1e-9;

    // The likelihood can have two peaks, so phi is scanned in steps of 0.05 before the best is refined.
    private const int ScanPoints = 41;
    private const double Tolerance = 1e-9;

    /// <summary>By exact maximum likelihood. Leaving out the first difference can move rates by 30%.</summary>
    /// <param name="effects">At least four, from the oldest cohort on.</param>
    public static CohortWalk Estimate(double[] effects)
    {
        double[] differences = [.. effects.Zip(effects.Skip(1), (older, younger) => younger - older)];
        double phi = SumOfSquares(differences, phi: 0) > 0 ? MostLikelyPhi(differences) : 0;

        // Phi and the drift take a degree of freedom each.
        double variance = SumOfSquares(differences, phi) / (differences.Length - 2);
        return new CohortWalk(phi, DriftGiven(differences, phi), Math.Sqrt(variance));
    }

    /// <summary>The mean effects of so many cohorts after the given ones.</summary>
    public double[] Continue(double[] effects, int count)
    {
        var future = new double[count];
        double effect = effects[^1];
        double departure = effects[^1] - effects[^2] - Drift;
        for (int step = 0; step < count; step++)
        {
            departure *= Phi;
            effect += Drift + departure;
            future[step] = effect;
        }

        return future;
    }

    private static double MostLikelyPhi(double[] differences)
    {
        var scan = new (double At, double Value)[ScanPoints];
        for (int i = 0; i < scan.Length; i++)
        {
            double phi = double.Lerp(-LargestPhi, LargestPhi, i / (ScanPoints - 1.0));
            scan[i] = (phi, Misfit(phi));
        }

        int best = Enumerable.Range(0, scan.Length).MinBy(i => scan[i].Value);
        if (best is 0 or ScanPoints - 1)
            return scan[best].At;

        return BrentMinimiser.Minimise(Misfit, scan[best - 1], scan[best], scan[best + 1], Tolerance).At;

        // Twice the negative log-likelihood, less a constant, with the drift and sigma at their best for this phi.
        double Misfit(double phi) =>
            differences.Length * Math.Log(SumOfSquares(differences, phi)) - Math.Log(1 - phi * phi);
    }

    /// <summary>By generalised least squares.</summary>
    private static double DriftGiven(double[] differences, double phi)
    {
        double sum = (1 + phi) * differences[0];
        for (int i = 1; i < differences.Length; i++)
            sum += differences[i] - phi * differences[i - 1];

        return sum / (1 + phi + (differences.Length - 1) * (1 - phi));
    }

    /// <summary>Of the innovations, with the first difference scaled to be one.</summary>
    private static double SumOfSquares(double[] differences, double phi)
    {
        double drift = DriftGiven(differences, phi);
        double before = differences[0] - drift;
        double sum = (1 - phi * phi) * before * before;
        for (int i = 1; i < differences.Length; i++)
        {
            double departure = differences[i] - drift;
            double innovation = departure - phi * before;
            sum += innovation * innovation;
            before = departure;
        }

        return sum;
    }
}
