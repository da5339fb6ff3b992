namespace Mortality.Projection;

// Questions about a life of any exact age.
public sealed partial class LifeTable
{
    /// <summary>The probability that a life of an exact age lives a number of years more. Both may be fractional.</summary>
    public double SurvivalProbability(double age, double years) =>
        Stretches(age, Span(years))
            .Aggregate(1.0, (alive, stretch) => alive * stretch.Year.SurvivalBetween(stretch.From, stretch.To));

    /// <summary>The probability that a life of an exact age dies within a number of years. Both may be fractional.</summary>
    public double DeathProbability(double age, double years) =>
        Math.Min(1, Accumulate(age, Span(years), (year, from, to) => year.DeathBetween(from, to)));

    /// <summary>The complete life expectancy: the mean time until death.</summary>
    public double LifeExpectancy(double age) =>
        age % 1 == 0 && age >= Ages.First && age <= Ages.Last
            ? Expectancies[(int)age - Ages.First]
            : TemporaryLifeExpectancy(age, double.PositiveInfinity);

    /// <summary>The mean time lived within a number of years.</summary>
    public double TemporaryLifeExpectancy(double age, double years) =>
        Accumulate(age, Span(years), (year, from, to) =>
            double.IsInfinity(to) ? 1 / year.Rate : year.LivedBetween(from, to)
        );

    /// <summary>The mean number of whole years lived.</summary>
    public double CurtateLifeExpectancy(double age)
    {
        double alive = 1,
            sum = 0;
        for (CheckAge(age); age < Ages.Last; age++)
            sum += alive *= SurvivalProbability(age, 1);
        return HasOpenAgeGroup ? sum + alive * Survivals[Last] / Year(Last).Death : sum;
    }

    /// <summary>
    /// The age by which a life of an exact age has died with some probability: 0.5 gives the median age at death.
    /// </summary>
    public double AgeAtDeathQuantile(double age, double probability)
    {
        double left = 1 - Guard.Probability(probability);
        foreach ((int start, YearOfAge year, double from, double to) in Stretches(age, double.PositiveInfinity))
        {
            double survival = year.SurvivalBetween(from, to);
            if (survival <= left && year.Death > 0)
                return start + year.TimeUntil(from, left);
            left /= survival;
        }

        return Ages.Last + 1;
    }

    private static double Span(double years)
    {
        if (!(years >= 0))
            Guard.Refuse(nameof(years), years, "at least 0");
        return years;
    }

    private void CheckAge(double age)
    {
        if (!(age >= Ages.First && age < (HasOpenAgeGroup ? double.PositiveInfinity : Ages.Last + 1)))
        {
            Guard.Refuse(
                nameof(age),
                age,
                HasOpenAgeGroup
                    ? Invariant($"at least {Ages.First}")
                    : Invariant($"at least {Ages.First} and below {Ages.Last + 1}, where the table ends")
            );
        }
    }

    private double Accumulate(double age, double years, Func<YearOfAge, double, double, double> amount)
    {
        double alive = 1,
            sum = 0;
        foreach ((_, YearOfAge year, double from, double to) in Stretches(age, years))
            (sum, alive) = (sum + alive * amount(year, from, to), alive * year.SurvivalBetween(from, to));
        return sum;
    }

    // Cuts a span at each birthday. An open last age is one stretch, however long.
    private IEnumerable<(int Age, YearOfAge Year, double From, double To)> Stretches(double age, double years)
    {
        CheckAge(age);
        int first = (int)Math.Min(age, Ages.Last);
        for (int x = first; x <= Ages.Last && (x == first || x - age < years); x++)
        {
            yield return (
                x,
                Year(x - Ages.First),
                Math.Max(0, age - x),
                x == Ages.Last && HasOpenAgeGroup ? age - x + years : Math.Min(1, age - x + years)
            );
        }
    }
}
