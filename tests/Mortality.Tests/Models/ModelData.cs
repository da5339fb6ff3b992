using Mortality.Numerics;

namespace Mortality.Tests.Models;

/// <summary>Simulated populations with cohort effects, for the tests of the models.</summary>
internal static class ModelData
{
    public static TheoryData<AgePeriodCohortForm> Forms => [.. Enum.GetValues<AgePeriodCohortForm>()];

    public static TheoryData<string> ModelNames => [.. CandidateModel.All().Select(model => model.Name)];

    /// <summary>The ages 60-89 in 1990-2014.</summary>
    public static MortalityData Pensioners { get; } = Create(ages: 30, years: 25);

    public static MortalityModel Fit(string name, MortalityData data) =>
        CandidateModel.All().Single(model => model.Name == name).Fit(data);

    /// <summary>From age 60 and 1990.</summary>
    /// <param name="change">Gives a cell's deaths from its age, its year and those that were drawn.</param>
    public static MortalityData Create(
        int ages,
        int years,
        double exposure = 2e4,
        int seed = 1,
        Func<int, int, double, double>? change = null
    )
    {
        RandomStream random = Simulated.Random(seed);
        double[] k = Simulated.Walk(years, seed + 100);
        double[,] deaths = Grid(ages, years, (x, t) =>
        {
            double logRate = -4.5 + 0.1 * x + (0.05 - 0.001 * x) * k[t] + 0.06 * Math.Sin((t - x) / 3.0);
            double drawn = random.Poisson(exposure * Math.Exp(logRate));
            return change?.Invoke(60 + x, 1990 + t, drawn) ?? drawn;
        });
        return MortalityData.FromArrays(60, 1990, deaths, Grid(ages, years, (_, _) => exposure));
    }

    public static IEnumerable<(int Age, int Year)> CellsOf(MortalityRates data) =>
        data.Ages.SelectMany(age => data.Years.Select(year => (age, year)));

    public static double Correlation(IEnumerable<double> one, IEnumerable<double> other) =>
        MathNet.Numerics.Statistics.Correlation.Pearson(one, other);
}
