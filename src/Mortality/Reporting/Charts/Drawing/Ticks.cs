namespace Mortality.Reporting;

/// <summary>Round numbers for axes.</summary>
internal static class Ticks
{
    private const int FewestTicks = 4;
    private const int MostTicks = 10;

    /// <summary>Where ticks can stand within one power of ten, from the coarsest choice to the finest.</summary>
    private static readonly double[][] Subdivisions =
    [
        [1],
        [1, 2, 5],
        [1, 1.5, 2, 3, 4, 5, 7],
        [.. Enumerable.Range(10, 90).Select(tenths => tenths / 10.0)],
    ];

    /// <summary>Plain digits, or an exponent where those would be long.</summary>
    public static string Label(double value) =>
        Math.Abs(value) switch
        {
            // A tick that is meant to be 0 may be -0, or off by rounding.
            < 1e-15 => "0",
            > 0.99e-6 and < 1e7 => Invariant($"{value:0.#########}"),
            _ => Invariant($"{value:0.###e0}"),
        };

    /// <summary>Powers of ten, with 2 and 5 or finer steps between them where the range is short.</summary>
    public static double[] OnLogScale(double low, double high)
    {
        double[] ticks = CoarsestWithEnoughTicks(low, high);
        if (ticks.Length == 0)
            return [Math.Sqrt(low * high)];

        int step = (ticks.Length + MostTicks - 1) / MostTicks;
        return [.. ticks.Where((_, i) => i % step == 0)];
    }

    private static double[] CoarsestWithEnoughTicks(double low, double high)
    {
        double[] ticks = [];
        foreach (double[] multiples in Subdivisions)
        {
            double[] finer = [.. MultiplesOfPowersOfTen(multiples, low, high)];
            if (ticks.Length == FewestTicks - 1 && finer.Length > MostTicks)
                return ticks; // One too few is better than too many.
            if (finer.Length >= FewestTicks)
                return finer;
            ticks = finer;
        }

        return ticks;
    }

    private static IEnumerable<double> MultiplesOfPowersOfTen(double[] multiples, double low, double high)
    {
        int firstPower = (int)Math.Floor(Math.Log10(Math.Max(low, 1e-300)));
        int lastPower = (int)Math.Ceiling(Math.Log10(Math.Min(high, 1e300)));
        int powers = Math.Max(1, lastPower - firstPower + 1);
        return Enumerable
            .Range(firstPower, powers)
            .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
            .Where(tick => tick >= low && tick <= high);
    }
}
