using Mortality.Numerics;

namespace Mortality.Tests;

/// <summary>Simulated populations whose true parameters are known.</summary>
internal static class Simulated
{
    public const int FirstAge = 60,
        Ages = 30,
        FirstYear = 1990;

    public static MortalityData Country { get; } = SampleData.Population(Sex.Male).PoolAgesFrom(100);

    public static LeeCarterModel Model { get; } = Country.Graduate().FitLeeCarter();

    public static double[] A { get; } = [.. Enumerable.Range(0, Ages).Select(x => -4.5 + 0.1 * x)];

    public static double[] B { get; } = [.. Enumerable.Range(0, Ages).Select(x => (45.0 - x) / 915)];

    public static RandomStream Random(int seed) => new(seed, RandomUse.Samples, 0);

    /// <summary>A walk with drift -0.5 and sigma 0.6, centred on 0.</summary>
    public static double[] Walk(int years, int seed)
    {
        var k = new double[years];
        RandomStream random = Random(seed);
        double level = 0;
        for (int t = 0; t < years; t++)
        {
            level += -0.5 + 0.6 * random.Normal();
            k[t] = level;
        }

        double mean = k.Average();
        return [.. k.Select(value => value - mean)];
    }

    /// <summary>With the expected deaths themselves, or with Poisson ones if there is a seed.</summary>
    public static MortalityData Population(
        double[] k,
        double exposure = 1e5,
        int? seed = null,
        Func<int, int, double, double>? change = null
    )
    {
        RandomStream random = Random(1_000_000 + seed ?? 0);
        double[,] deaths = Grid(Ages, k.Length, (x, t) =>
        {
            double mean = exposure * Math.Exp(A[x] + B[x] * k[t]),
                count = seed is null ? mean : random.Poisson(mean);
            return change?.Invoke(FirstAge + x, FirstYear + t, count) ?? count;
        });
        return MortalityData.FromArrays(
            FirstAge,
            FirstYear,
            deaths,
            Grid(Ages, k.Length, (_, _) => exposure),
            new() { HasOpenAgeGroup = true }
        );
    }

    public static MortalityData OneYear(int firstAge, double[] deaths, double[] exposures, bool isOpen = true) =>
        MortalityData.FromArrays(
            firstAge,
            2000,
            Grid(deaths.Length, 1, (x, _) => deaths[x]),
            Grid(deaths.Length, 1, (x, _) => exposures[x]),
            new() { HasOpenAgeGroup = isOpen }
        );

    /// <summary>The Makeham law of Dickson, Hardy and Waters's standard ultimate table.</summary>
    public static LifeTable Makeham(DeathAssumption assumption = DeathAssumption.ConstantForce) =>
        LifeTable.FromDeathProbabilities(
            CurveOf(20, 130, x =>
                x == 130 ? 1 : 1 - Math.Exp(-0.00022 - 2.7e-6 * Math.Pow(1.124, x) * 0.124 / Math.Log(1.124))
            ),
            new() { Assumption = assumption }
        );
}
