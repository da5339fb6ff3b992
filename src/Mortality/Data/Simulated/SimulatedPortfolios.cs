using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>Generates the sample portfolios: a smooth pattern of exposure and of rates, with noise on both.</summary>
internal static class SimulatedPortfolios
{
    private const int AnnuitantsStream = 11;
    private const int LongTermCareStream = 12;

    public static ExperienceCurve Annuitants()
    {
        var shape = new Shape(new Axis("age", 55, 99));
        RandomStream random = SampleData.Draws(AnnuitantsStream);
        var deaths = new double[shape.Count];
        var exposures = new double[shape.Count];
        for (int i = 0; i < shape.Count; i++)
        {
            int age = shape.XAt(i);
            (deaths[i], exposures[i]) = DrawCell(AnnuitantExposure(age), AnnuitantRate(age + 0.5), ref random);
        }

        return (ExperienceCurve)Portfolio("Simulated annuitants", shape, deaths, exposures);
    }

    public static ExperienceSurface LongTermCare()
    {
        var shape = new Shape(new Axis("age", 70, 99), new Axis("duration", 0, 12));
        RandomStream random = SampleData.Draws(LongTermCareStream);
        var deaths = new double[shape.Count];
        var exposures = new double[shape.Count];
        for (int i = 0; i < shape.Count; i++)
        {
            int age = shape.XAt(i);
            int duration = shape.ZAt(i)!.Value;
            (deaths[i], exposures[i]) = DrawCell(CareExposure(age, duration), CareRate(age, duration), ref random);
        }

        return (ExperienceSurface)Portfolio("Simulated long-term care", shape, deaths, exposures);
    }

    /// <summary>The force of mortality at an exact age: a floor, and a logistic curve.</summary>
    public static double AnnuitantRate(double age) => 0.002 + 1 / (1 + Math.Exp(-0.125 * (age - 104)));

    private static double AnnuitantExposure(int age)
    {
        double width = age < 70 ? 8 : 9.5;
        return 9_000 * Bell(age, centre: 70, width);
    }

    private static double CareRate(int age, int duration)
    {
        double ageing = 0.09 * Math.Exp(0.055 * (age - 70));
        double excessOfNewClaims = 0.3 * Math.Exp(-0.9 * duration) * Math.Exp(-0.02 * (age - 70));
        return ageing + excessOfNewClaims;
    }

    // As the years since the claim pass, the claimants are older and fewer.
    private static double CareExposure(int age, int duration) =>
        900 * Bell(age - 0.4 * duration, centre: 83, width: 7.5) * Math.Exp(-0.36 * duration);

    private static double Bell(double x, double centre, double width) =>
        Math.Exp(-(x - centre) * (x - centre) / (2 * width * width));

    /// <summary>An exposure within 10% of the expected one, and Poisson deaths on it.</summary>
    private static (double Deaths, double Exposure) DrawCell(
        double expectedExposure,
        double rate,
        ref RandomStream random
    )
    {
        double noise = 0.9 + 0.2 * random.Uniform();
        double exposure = Math.Round(expectedExposure * noise, 2);
        double deaths = random.Poisson(exposure * rate);
        return (deaths, exposure);
    }

    private static Observations Portfolio(string name, Shape shape, double[] deaths, double[] exposures) =>
        Observations.OfCounts(
            shape,
            deaths,
            exposures,
            new ObservationsOrigin(name, SampleData.Source, [SimulatedNote.Value])
        );
}
