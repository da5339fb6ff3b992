using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Benchmarks;

/// <summary>Simulated inputs, from formulas that the peers' scripts repeat.</summary>
internal static class Generated
{
    public static double[] Series(int points) =>
        [.. Enumerable.Range(0, points).Select(i => Math.Sin(i / 500.0) + Scatter(i, 2))];

    public static BandMatrix Band()
    {
        var matrix = new BandMatrix(9_100, 182);
        matrix.Clear();
        for (int j = 0; j < matrix.Size; j++)
        {
            for (int k = 0; k <= matrix.Bandwidth && j + k < matrix.Size; k++)
                matrix.Column(j)[k] = k == 0 ? 20 : 1.0 / (1 + k);
        }

        return matrix;
    }

    public static IEnumerable<AgedLife> Lives(int count) =>
        Enumerable
            .Range(1, count)
            .Select(i =>
            {
                double entry = 60 + 30 * Scatter(i, 2);
                return new AgedLife
                {
                    EntryAge = entry,
                    ExitAge = entry + 10 * Scatter(i, 3),
                    EntryDuration = 5 * Scatter(i, 5),
                    Died = Scatter(i, 7) < 0.3,
                };
            });

    public static string RecordsFile(int count)
    {
        string path = Path.Combine(Path.GetTempPath(), $"mortality-records-{Environment.ProcessId}-{count}.csv");
        AppDomain.CurrentDomain.ProcessExit += (_, _) => File.Delete(path);
        File.WriteAllLines(
            path,
            Lives(count)
                .Select(life => $"{life.EntryAge:F6},{life.ExitAge:F6},{life.EntryDuration:F6},{(life.Died ? 1 : 0)}")
                .Prepend("entry_age,exit_age,entry_duration,died")
        );
        return path;
    }

    // From 0 to 1, in no order that a branch predictor could learn, and exact in any language.
    private static double Scatter(long i, int salt)
    {
        const long Prime = 10_000_019;
        long r = (i * 7919 + salt) % Prime;
        return r * r % Prime * (salt * 104_729 + r) % Prime / (double)Prime;
    }
}
