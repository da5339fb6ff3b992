using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Makes a table from rates or from years of age, and settles how it ends.</summary>
internal static class TableBuilder
{
    // The mean age at death of those who reach the last age. Below old age, a much lower one is already absurd.
    private const int OldestPlausibleAge = 130;
    private const int OldestPlausibleOfYounger = 105;
    private const int FirstOldAge = 80;

    // A last rate no higher than this counts as 0: life expectancy there is its reciprocal.
    private const double VanishingRate = 1e-300;

    /// <summary>A table whose last age is open. It keeps the array of rates itself.</summary>
    /// <param name="rates">They must be finite and at least 0.</param>
    /// <param name="lastIsOpen">Whether the last rate is that of an open group. If not, a note says so.</param>
    public static LifeTable FromRates(int firstAge, double[] rates, bool lastIsOpen, TableOrigin origin)
    {
        if (origin.Assumption == DeathAssumption.UniformDeaths)
            return WithUniformDeaths(firstAge, rates, lastIsOpen, origin);

        origin = WithDoubtsOnLastAge(origin, firstAge, rates, lastIsOpen);

        // p = exp(-m).
        var survivals = new double[rates.Length];
        ShortExp.Compute(rates, -1, survivals);
        return new LifeTable(firstAge, rates, survivals, years: null, origin);
    }

    /// <summary>
    /// Stops at the first year that nobody survives. If there is none, the last must be at a constant force, and is
    /// open.
    /// </summary>
    public static LifeTable FromYears(int firstAge, YearOfAge[] years, TableOrigin origin)
    {
        int final = Array.FindIndex(years, year => year.SurvivalProbability == 0 && !year.IsConstantForce);
        if (final >= 0)
            years = years[..(final + 1)];

        double[] rates = Array.ConvertAll(years, year => year.Rate);
        return new LifeTable(firstAge, rates, SurvivalsOf(years), years, origin);
    }

    private static LifeTable WithUniformDeaths(int firstAge, double[] rates, bool lastIsOpen, TableOrigin origin)
    {
        YearOfAge[] years = UniformYears(firstAge, rates, origin.Sex);
        if (years.Length < rates.Length)
        {
            rates = rates[..years.Length];
            lastIsOpen = true;
            origin = origin.With(LifeTableNotes.RateTooHighForUniformDeaths(firstAge + rates.Length - 1, rates[^1]));
        }

        origin = WithDoubtsOnLastAge(origin, firstAge, rates, lastIsOpen);
        return new LifeTable(firstAge, rates, SurvivalsOf(years), years, origin);
    }

    /// <summary>
    /// Years of uniform deaths, and then an open one at a constant force. That is the last age, or the first whose rate
    /// would leave nobody alive.
    /// </summary>
    private static YearOfAge[] UniformYears(int firstAge, double[] rates, Sex sex)
    {
        var years = new YearOfAge[rates.Length];
        for (int i = 0; i < rates.Length - 1; i++)
        {
            years[i] = YearOfAge.OfRate(rates[i], firstAge + i, DeathAssumption.UniformDeaths, sex);
            if (years[i].DeathProbability == 1)
            {
                years[i] = YearOfAge.ConstantForce(rates[i]);
                return years[..(i + 1)];
            }
        }

        years[^1] = YearOfAge.ConstantForce(rates[^1]);
        return years;
    }

    /// <summary>Refuses a last age at which nobody would ever die, and notes any lesser doubt about it.</summary>
    private static TableOrigin WithDoubtsOnLastAge(TableOrigin origin, int firstAge, double[] rates, bool isOpenGroup)
    {
        int age = firstAge + rates.Length - 1;
        double rate = rates[^1];
        if (!(rate > VanishingRate))
            throw LifeTableErrors.NobodyDiesAtLastAge(age, canBeClosed: !origin.IsSupplied);

        if (!isOpenGroup)
            origin = origin.With(LifeTableNotes.AgeTreatedAsOpen(age));

        int oldestPlausible = age < FirstOldAge ? OldestPlausibleOfYounger : OldestPlausibleAge;
        if (age + 1 / rate > oldestPlausible)
            origin = origin.With(LifeTableNotes.ImplausibleLastAge(age, rate, origin.IsClosed));
        return origin;
    }

    private static double[] SurvivalsOf(YearOfAge[] years) => Array.ConvertAll(years, year => year.SurvivalProbability);
}
