namespace Mortality.Reporting;

/// <summary>Round numbers for axes.</summary>
internal static class Ticks
{
    private const int Fewest = 4,
        Most = 10;

    public static string Label(double value) =>
        Math.Abs(value) is 0 or (> 0.99e-6 and < 1e7) ? Invariant($"{value + 0:0.#########}")
        : Math.Abs(value) < 1e-15 ? "0"
        : Invariant($"{value:0.###e0}");

    /// <summary>Powers of ten, with 2 and 5 or finer steps between them where the range is short.</summary>
    public static double[] OnLogScale(double low, double high)
    {
        int first = (int)Math.Floor(Math.Log10(Math.Max(low, 1e-300))),
            decades = (int)Math.Ceiling(Math.Log10(Math.Min(high, 1e300))) - first + 1;
        double[] ticks = [];
        foreach (
            double[] steps in (double[][])
                [
                    [1],
                    [1, 2, 5],
                    [1, 1.5, 2, 3, 4, 5, 7],
                    [.. Enumerable.Range(10, 90).Select(step => step / 10.0)],
                ]
        )
        {
            double[] finer =
            [
                .. Enumerable
                    .Range(first, Math.Max(1, decades))
                    .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)))
                    .Where(tick => tick >= low && tick <= high),
            ];
            if (ticks.Length == Fewest - 1 && finer.Length > Most)
                break;
            if ((ticks = finer).Length >= Fewest)
                break;
        }

        int every = Math.Max(1, (ticks.Length + Most - 1) / Most);
        return ticks.Length == 0 ? [Math.Sqrt(low * high)] : [.. ticks.Where((_, i) => i % every == 0)];
    }
}
