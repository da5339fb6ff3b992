namespace Mortality.LeeCarter;

/// <summary>A random walk with drift, estimated from an index that is known in some years.</summary>
/// <param name="Drift">The mean yearly change.</param>
/// <param name="Sigma">The standard deviation of the yearly change.</param>
internal readonly record struct RandomWalk(double Drift, double Sigma)
{
    /// <summary>A gap of g years counts as one step, with g times the drift and g times the variance.</summary>
    public static RandomWalk Estimate(ReadOnlySpan<int> years, ReadOnlySpan<double> k)
    {
        double drift = DriftOf(years, k);
        double squares = 0;
        for (int t = 1; t < k.Length; t++)
        {
            int gap = years[t] - years[t - 1];
            double innovation = k[t] - k[t - 1] - gap * drift;
            squares += Math.Pow(innovation, 2) / gap;
        }

        // There is one step fewer than there are years, and the drift takes a degree of freedom.
        double variance = squares / (k.Length - 2);
        return new RandomWalk(drift, Math.Sqrt(variance));
    }

    /// <summary>The steps between cancel, so the drift rests on the first and the last k alone.</summary>
    public static double DriftOf(ReadOnlySpan<int> years, ReadOnlySpan<double> k) =>
        (k[^1] - k[0]) / (years[^1] - years[0]);

    /// <summary>The central index in each of a range of years, around and between the fitted ones.</summary>
    /// <param name="futureDrift">It holds only for the future. Years before the first k follow the estimate.</param>
    public static double[] InEveryYear(int[] fittedYears, double[] fittedK, InclusiveRange years, double futureDrift)
    {
        double estimatedDrift = DriftOf(fittedYears, fittedK);
        var k = new double[years.Count];
        for (int t = 0; t < k.Length; t++)
        {
            int year = years.First + t;
            if (year < fittedYears[0])
                k[t] = fittedK[0] - (fittedYears[0] - year) * estimatedDrift;
            else if (year <= fittedYears[^1])
                k[t] = Interpolate(fittedYears, fittedK, year);
            else
                k[t] = fittedK[^1] + (year - fittedYears[^1]) * futureDrift;
        }

        return k;
    }

    /// <summary>
    /// k in a year between the first and the last fitted one: its own, or the line between its neighbours.
    /// </summary>
    public static double Interpolate(int[] fittedYears, double[] fittedK, int year)
    {
        int position = Array.BinarySearch(fittedYears, year);
        if (position >= 0)
            return fittedK[position];

        // A failed search gives the complement of the next position.
        int after = ~position;
        int before = after - 1;
        double share = (year - fittedYears[before]) / (double)(fittedYears[after] - fittedYears[before]);
        return double.Lerp(fittedK[before], fittedK[after], share);
    }
}
