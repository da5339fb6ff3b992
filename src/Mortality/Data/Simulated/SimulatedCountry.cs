using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>The generator of the sample population: Lee-Carter mortality, met by cohorts that thin out as they age.</summary>
internal static class SimulatedCountry
{
    public static InclusiveRange Ages => new(0, 110);

    public static InclusiveRange Years => new(1970, 2023);

    public static void AddTo(double[] deaths, double[] exposures, Sex sex, long seed)
    {
        double[] progress = Progress(seed);
        var random = new RandomStream(seed, RandomUse.Samples, (int)sex);
        for (int i = 0; i < deaths.Length; i++)
        {
            (int age, int t) = Math.DivRem(i, Years.Count);
            double hazard = Enumerable
                .Range(0, age)
                .Sum(younger => Rate(younger, sex, progress[Math.Max(0, t - age + younger)]));
            double births = 32_000 * (1 + 0.12 * Math.Sin((t - age) / 4.5)),
                rate = Rate(age, sex, progress[t]);

            // Where few are left, whole quarters of a year are drawn, and there may be none.
            double expected = births * Math.Exp(-hazard - rate / 2);
            double exposure = expected < 50 ? random.Poisson(4 * expected) / 4 : Math.Round(expected, 2);
            exposures[i] += exposure;
            deaths[i] += random.Poisson(exposure * rate);
        }
    }

    // Years of steady improvement that have been achieved: a random walk, which both sexes share.
    private static double[] Progress(long seed)
    {
        var random = new RandomStream(seed, RandomUse.Samples, 0);
        var progress = new double[Years.Count];
        for (int t = 1; t < progress.Length; t++)
            progress[t] = progress[t - 1] + 1 + 1.1 * random.Normal();
        return progress;
    }

    // Infancy, a floor, the accident hump and ageing. Children gain 4% a year, pensioners 1.8%, and centenarians next to nothing.
    private static double Rate(int age, Sex sex, double progress)
    {
        bool isMale = sex == Sex.Male;
        double x = age + 0.5,
            infancy = age == 0 ? 0.013 : 0.0011 / age,
            hump = Math.Exp(-Math.Pow(Math.Log(x / 21), 2) / 0.1);
        double ageing = 1 / (1 + Math.Exp(isMale ? -0.102 * (x - 101.5) : -0.115 * (x - 102.5)));
        double level = (isMale ? 1.25 : 1) * (infancy + 0.00015) + (isMale ? 0.0009 : 0.00025) * hump + ageing;
        double improvement =
            0.026 * Math.Exp(-x / 12)
            + (0.014 + 0.005 * Math.Exp(-Math.Pow((x - 68) / 15, 2))) / (1 + Math.Exp((x - 91) / 5));
        return level * Math.Exp(-improvement * progress);
    }
}
