using Mortality.Data;
using Mortality.Numerics;
using Mortality.Valuation;

namespace Mortality.Benchmarks;

/// <summary>Simulated inputs, from formulas that the peers' scripts repeat.</summary>
internal static class Generated
{
    public static double[] Series(int points) =>
        [.. Enumerable.Range(0, points).Select(i => Math.Sin(i / 500.0) + Scatter(i, 2))];

    public static BandMatrix Band(int size)
    {
        var matrix = new BandMatrix(size, 182);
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

    /// <summary>They were born over 60 years, and 60% have a spouse within 10 years of their age.</summary>
    public static IEnumerable<Member> Members(int count)
    {
        for (int i = 1; i <= count; i++)
        {
            int born = 1930 + (int)(60 * Scatter(i, 2));
            bool hasSpouse = Scatter(i, 3) < 0.6;
            yield return new Member
            {
                Id = $"M{i}",
                Sex = i % 2 == 0 ? Sex.Male : Sex.Female,
                Born = born,
                AnnualAmount = 1_000 + (int)(39_000 * Scatter(i, 5)),
                StartAge = 60 + (int)(8 * Scatter(i, 7)),
                SpouseBorn = hasSpouse ? born - 10 + (int)(21 * Scatter(i, 11)) : null,
                SpousePercent = hasSpouse ? 50 : 0,
            };
        }
    }

    public static string RecordsPath(int count) => TemporaryPath("records", count);

    /// <summary>Returns the path.</summary>
    public static string WriteRecords(int count)
    {
        return Write(RecordsPath(count), "entry_age,exit_age,entry_duration,died", Lives(count).Select(RowOf));

        static string RowOf(AgedLife life) =>
            $"{life.EntryAge:F6},{life.ExitAge:F6},{life.EntryDuration:F6},{(life.Died ? 1 : 0)}";
    }

    /// <summary>The ages 0-110 of so many years, in one table with HMD's spacing. Returns the path.</summary>
    public static string WritePopulation(int years)
    {
        return Write(TemporaryPath("population", years), "Year Age Deaths Exposure", Rows());

        IEnumerable<string> Rows()
        {
            for (int i = 0; i < years * 111; i++)
            {
                (int year, int age) = Math.DivRem(i, 111);
                yield return $"{1001 + year, 6}{age, 12}{1_000 * Scatter(i, 2), 21:F2}{1e5 + Scatter(i, 3), 16:F2}";
            }
        }
    }

    /// <summary>Returns the path.</summary>
    public static string WriteBook(int count)
    {
        const string Header = "id,sex,born,annual_amount,start_age,spouse_born,spouse_percent";
        return Write(TemporaryPath("book", count), Header, Members(count).Select(RowOf));

        static string RowOf(Member each) =>
            $"{each.Id},{each.Sex},{each.Born},{each.AnnualAmount},{each.StartAge},"
            + $"{each.SpouseBorn},{each.SpousePercent}";
    }

    private static string TemporaryPath(string kind, int count) =>
        Path.Combine(Path.GetTempPath(), $"mortality-{kind}-{Environment.ProcessId}-{count}.csv");

    private static string Write(string path, string header, IEnumerable<string> rows)
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => File.Delete(path);
        File.WriteAllLines(path, rows.Prepend(header));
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
