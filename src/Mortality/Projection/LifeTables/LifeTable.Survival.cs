namespace Mortality.Projection;

// Questions about a life of any exact age.
public sealed partial class LifeTable
{
    /// <summary>
    /// The probability that a life of an exact age lives a number of years more. Both may be fractional.
    /// </summary>
    public double SurvivalProbability(double age, double years)
    {
        double alive = 1;
        foreach (Stretch stretch in CutAtBirthdays(age, years))
            alive *= stretch.SurvivalProbability;
        return alive;
    }

    /// <summary>
    /// The probability that a life of an exact age dies within a number of years. Both may be fractional.
    /// </summary>
    public double DeathProbability(double age, double years) =>
        Math.Min(1, SumWhileAlive(age, years, stretch => stretch.DeathProbability));

    /// <summary>The complete life expectancy: the mean time until death.</summary>
    public double LifeExpectancy(double age)
    {
        bool hasRow = age % 1 == 0 && age >= Ages.First && age <= Ages.Last;
        if (hasRow)
            return Expectancies[(int)age - Ages.First];
        return TemporaryLifeExpectancy(age, double.PositiveInfinity);
    }

    /// <summary>The mean time lived within a number of years.</summary>
    public double TemporaryLifeExpectancy(double age, double years) =>
        SumWhileAlive(age, years, stretch => stretch.TimeLived);

    /// <summary>The mean number of whole years lived.</summary>
    public double CurtateLifeExpectancy(double age)
    {
        CheckAge(age);

        double alive = 1;
        double wholeYears = 0;
        for (double reached = age; reached < Ages.Last; reached++)
        {
            alive *= SurvivalProbability(reached, years: 1);
            wholeYears += alive;
        }

        // Each life in an open last age adds p + p^2 + ... = p / q.
        if (HasOpenAgeGroup)
            wholeYears += alive * Survivals[LastIndex] / YearAt(LastIndex).DeathProbability;
        return wholeYears;
    }

    /// <summary>
    /// The age by which a life of an exact age has died with some probability: 0.5 gives the median age at death.
    /// </summary>
    public double AgeAtDeathQuantile(double age, double probability)
    {
        Guard.Probability(probability);

        // Those who outlive the quantile, as a fraction of those who start the current stretch.
        double outliving = 1 - probability;
        foreach (Stretch stretch in CutAtBirthdays(age, double.PositiveInfinity))
        {
            double survival = stretch.SurvivalProbability;
            if (survival <= outliving && stretch.Year.DeathProbability > 0)
                return stretch.Age + stretch.Year.TimeWhenLeft(stretch.From, outliving);
            outliving /= survival;
        }

        return Ages.Last + 1;
    }

    private void CheckAge(double age)
    {
        double end = HasOpenAgeGroup ? double.PositiveInfinity : Ages.Last + 1;
        if (age >= Ages.First && age < end)
            return;

        string upperLimit = HasOpenAgeGroup ? "" : Invariant($" and below {end}, where the table ends");
        Guard.Refuse(nameof(age), age, Invariant($"at least {Ages.First}{upperLimit}"));
    }

    /// <summary>The sum of an amount for each stretch of a span, weighted by the chance of reaching it.</summary>
    private double SumWhileAlive(double age, double years, Func<Stretch, double> amountOf)
    {
        double alive = 1;
        double sum = 0;
        foreach (Stretch stretch in CutAtBirthdays(age, years))
        {
            sum += alive * amountOf(stretch);
            alive *= stretch.SurvivalProbability;
        }

        return sum;
    }

    /// <summary>Checks a span of life, and cuts it up. An open last age is one stretch, however long.</summary>
    private IEnumerable<Stretch> CutAtBirthdays(double age, double years)
    {
        if (!(years >= 0))
            Guard.Refuse(nameof(years), years, "at least 0");
        CheckAge(age);

        int birthday = (int)Math.Min(age, Ages.Last);
        do
        {
            double from = Math.Max(0, age - birthday);
            double spanEnd = age - birthday + years;
            bool isOpen = birthday == Ages.Last && HasOpenAgeGroup;
            double to = isOpen ? spanEnd : Math.Min(1, spanEnd);
            yield return new Stretch(birthday, YearAt(birthday - Ages.First), from, to);
            birthday++;
        } while (birthday <= Ages.Last && birthday - age < years);
    }

    /// <summary>The part of a span that is lived at one age of the table, between two times after a birthday.</summary>
    private readonly record struct Stretch(int Age, YearOfAge Year, double From, double To)
    {
        public double SurvivalProbability => Year.SurvivalBetween(From, To);

        public double DeathProbability => Year.DeathBetween(From, To);

        public double TimeLived => double.IsInfinity(To) ? 1 / Year.Rate : Year.LivedBetween(From, To);
    }
}
