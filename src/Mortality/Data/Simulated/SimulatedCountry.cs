using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>Generates the sample population: Lee-Carter mortality, met by cohorts that thin out as they age.</summary>
/// <remarks>
/// Its index of time is progress: the years of steady improvement that have been achieved since the first year.
/// </remarks>
internal static class SimulatedCountry
{
    // Each sex draws its counts from the stream of its own number, 1 or 2.
    private const int ProgressStream = 0;

    // Below this many expected person-years, the exposure is drawn too.
    private const double ThinExposure = 50;

    private static readonly Shape AgesByYears = new(new Axis("age", 0, 110), new Axis("year", 1970, 2023));

    public static MortalityData Population(Sex sex)
    {
        (double[] deaths, double[] exposures) = sex == Sex.Total ? DrawBothSexes() : DrawOneSex(sex);
        double[] roundedExposures = Array.ConvertAll(exposures, exposure => Math.Round(exposure, 2));
        var origin = new MortalityDataOptions
        {
            Population = "Simulated population",
            Sex = sex,
            HasOpenAgeGroup = true,
            Source = SampleData.Source,
        };
        return new MortalityData(
            AgesByYears.ToSurface(deaths),
            AgesByYears.ToSurface(roundedExposures),
            origin,
            [SimulatedNote.Value]
        );
    }

    private static (double[] Deaths, double[] Exposures) DrawBothSexes()
    {
        var female = DrawOneSex(Sex.Female);
        var male = DrawOneSex(Sex.Male);
        return (Sum(female.Deaths, male.Deaths), Sum(female.Exposures, male.Exposures));
    }

    private static (double[] Deaths, double[] Exposures) DrawOneSex(Sex sex)
    {
        double[] progress = DrawProgress();
        RandomStream random = SampleData.Draws((int)sex);
        var deaths = new double[AgesByYears.Count];
        var exposures = new double[AgesByYears.Count];
        for (int cell = 0; cell < deaths.Length; cell++)
        {
            (int age, int yearIndex) = Math.DivRem(cell, AgesByYears.Columns);
            int cohort = yearIndex - age;
            double rate = Rate(age, sex, progress[yearIndex]);
            double survivalToMidYear = Math.Exp(-HazardBefore(age, cohort, sex, progress) - rate / 2);

            exposures[cell] = DrawExposure(Births(cohort) * survivalToMidYear, ref random);
            deaths[cell] = random.Poisson(exposures[cell] * rate);
        }

        return (deaths, exposures);
    }

    /// <summary>The progress of each year: a random walk, which both sexes share.</summary>
    private static double[] DrawProgress()
    {
        RandomStream random = SampleData.Draws(ProgressStream);
        var progress = new double[AgesByYears.Columns];
        for (int t = 1; t < progress.Length; t++)
            progress[t] = progress[t - 1] + 1 + 1.1 * random.Normal();
        return progress;
    }

    // Where few are left, whole quarters of a year are drawn, and there may be none.
    private static double DrawExposure(double expected, ref RandomStream random) =>
        expected < ThinExposure ? random.Poisson(4 * expected) / 4 : Math.Round(expected, 2);

    /// <param name="cohort">The year of birth, counted from the first year of the data.</param>
    private static double Births(int cohort) => 32_000 * (1 + 0.12 * Math.Sin(cohort / 4.5));

    /// <summary>The sum of the rates that a cohort met on its way to an age.</summary>
    private static double HazardBefore(int age, int cohort, Sex sex, double[] progress)
    {
        double hazard = 0;
        for (int youngerAge = 0; youngerAge < age; youngerAge++)
        {
            // The years before the data have the rates of the first.
            int yearIndex = Math.Max(0, cohort + youngerAge);
            hazard += Rate(youngerAge, sex, progress[yearIndex]);
        }

        return hazard;
    }

    private static double Rate(int age, Sex sex, double progress) =>
        FirstYearRate(age, sex) * Math.Exp(-YearlyImprovement(age) * progress);

    private static double FirstYearRate(int age, Sex sex)
    {
        const double Floor = 0.00015;
        double midAge = age + 0.5;
        double infancy = age == 0 ? 0.013 : 0.0011 / age;
        double accidentHump = Math.Exp(-Math.Pow(Math.Log(midAge / 21), 2) / 0.1);
        if (sex == Sex.Male)
            return 1.25 * (infancy + Floor) + 0.0009 * accidentHump + Ageing(midAge, slope: 0.102, midpoint: 101.5);
        return infancy + Floor + 0.00025 * accidentHump + Ageing(midAge, slope: 0.115, midpoint: 102.5);
    }

    private static double Ageing(double age, double slope, double midpoint) =>
        1 / (1 + Math.Exp(-slope * (age - midpoint)));

    // Children gain 4% a year, pensioners 1.8%, and centenarians next to nothing.
    private static double YearlyImprovement(int age)
    {
        double midAge = age + 0.5;
        double childrensBonus = 0.026 * Math.Exp(-midAge / 12);
        double pensionersBonus = 0.005 * Math.Exp(-Math.Pow((midAge - 68) / 15, 2));
        double oldAgeDamping = 1 + Math.Exp((midAge - 91) / 5);
        return childrensBonus + (0.014 + pensionersBonus) / oldAgeDamping;
    }

    private static double[] Sum(double[] one, double[] other) => [.. one.Zip(other, (a, b) => a + b)];
}
