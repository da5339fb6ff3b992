using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>
/// Simulated data to try things on, with no file. They describe no real people, and are the same on every call.
/// </summary>
public static class SampleData
{
    private const string Source = "simulated by SampleData";
    private const long Seed = 2026;

    /// <summary>A country of about five million, at ages 0 to 110 and over, from 1970 to 2023.</summary>
    public static MortalityData Population(Sex sex = Sex.Total)
    {
        var shape = new Shape(Axis.OfAges(SimulatedCountry.Ages), Axis.OfYears(SimulatedCountry.Years));
        double[] deaths = new double[shape.Count],
            exposures = new double[shape.Count];
        foreach (Sex own in Guard.Defined(sex) == Sex.Total ? [Sex.Female, Sex.Male] : (Sex[])[sex])
            SimulatedCountry.AddTo(deaths, exposures, own, Seed);
        var origin = new MortalityDataOptions
        {
            Population = "Simulated population",
            Sex = sex,
            HasOpenAgeGroup = true,
            Source = Source,
        };
        return new(
            shape.ToSurface(deaths),
            shape.ToSurface(Array.ConvertAll(exposures, exposure => Math.Round(exposure, 2))),
            origin,
            [SimulatedNote.Value]
        );
    }

    /// <summary>Annuitants by age, from 55 to 99, with little exposure at both ends.</summary>
    public static ExperienceCurve Annuitants() =>
        (ExperienceCurve)Portfolio(
            "Simulated annuitants",
            new(Axis.OfAges(new(55, 99))),
            (age, _) => 9_000 * Bell(age, 70, age < 70 ? 8 : 9.5),
            (age, _) => AnnuitantRate(age + 0.5)
        );

    /// <summary>
    /// Claimants of long-term care by age, from 70 to 99, and by the years since their claim, from 0 to 12. The first years are
    /// the deadliest.
    /// </summary>
    public static ExperienceSurface LongTermCare() =>
        (ExperienceSurface)Portfolio(
            "Simulated long-term care",
            new(Axis.OfAges(new(70, 99)), new("duration", 0, 12)),
            (age, duration) => 900 * Bell(age - 0.4 * duration, 83, 7.5) * Math.Exp(-0.36 * duration),
            (age, duration) =>
                0.09 * Math.Exp(0.055 * (age - 70)) + 0.3 * Math.Exp(-0.9 * duration) * Math.Exp(-0.02 * (age - 70))
        );

    /// <summary>
    /// Individual annuitants who enter between 2010 and 2022, and are followed until death, surrender or the end of 2024.
    /// </summary>
    public static IReadOnlyList<DatedLife> Lives(int count = 2_000) =>
        [.. Enumerable.Range(0, Guard.AtLeast(count, 0)).Select(Life)];

    private static DatedLife Life(int number)
    {
        var random = new RandomStream(Seed, RandomUse.Samples, 100 + number);
        DateOnly entry = new DateOnly(2010, 1, 1).AddDays((int)(random.Uniform() * 13 * 365.25));
        double age = 60 + 28 * random.Uniform(),
            lived = 0,
            surrender = -40 * Math.Log(random.Uniform());
        for (double hazardLeft = -Math.Log(random.Uniform()); hazardLeft > 0 && lived < 20; lived += 1 / 52.0)
            hazardLeft -= AnnuitantRate(age + lived) / 52;

        DateOnly exit = entry.AddDays((int)(365.25 * Math.Min(lived, surrender))),
            end = new(2024, 12, 31);
        return new()
        {
            BirthDate = entry.AddDays(-(int)(365.25 * age)),
            EntryDate = entry,
            ExitDate = exit < end ? exit : end,
            Died = exit <= end && lived < surrender,
        };
    }

    private static double AnnuitantRate(double age) => 0.002 + 1 / (1 + Math.Exp(-0.125 * (age - 104)));

    private static double Bell(double x, double centre, double width) =>
        Math.Exp(-(x - centre) * (x - centre) / (2 * width * width));

    private static Observations Portfolio(
        string name,
        Shape shape,
        Func<int, int, double> exposure,
        Func<int, int, double> rate
    )
    {
        var random = new RandomStream(Seed, RandomUse.Samples, 10 + shape.Axes.Count);
        double[] deaths = new double[shape.Count],
            exposures = new double[shape.Count];
        for (int i = 0; i < shape.Count; i++)
        {
            (int x, int z) = (shape.XAt(i), shape.ZAt(i) ?? 0);
            exposures[i] = Math.Round(exposure(x, z) * (0.9 + 0.2 * random.Uniform()), 2);
            deaths[i] = random.Poisson(exposures[i] * rate(x, z));
        }

        return Observations.OfCounts(shape, deaths, exposures, name, Source, [SimulatedNote.Value]);
    }
}
