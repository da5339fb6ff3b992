namespace Mortality.Projection;

/// <summary>
/// Closes each calendar year by itself, and gives a cohort the rate of that year's curve where the curve has taken
/// over.
/// </summary>
internal static class CohortClosure
{
    /// <summary>Replaces rates in place, and returns a note on which.</summary>
    /// <param name="rates">One for each age of the diagonal.</param>
    /// <param name="agesOfData">Those that each year's curve is fitted to, and the younger ones.</param>
    public static Note Apply(
        double[] rates,
        Diagonal cohort,
        Closure closure,
        InclusiveRange agesOfData,
        Func<int, KannistoCurve> curveInYear
    )
    {
        int firstClosedAge = closure.LastAge;
        int startAge = Math.Max(cohort.Ages.First, EarliestTakeover(closure, agesOfData));
        for (int age = startAge; age <= closure.LastAge; age++)
        {
            KannistoCurve curve = curveInYear(cohort.Born + age);
            if (age < curve.FirstAge)
                continue;

            rates[age - cohort.Ages.First] = curve.RateAt(age);
            firstClosedAge = Math.Min(firstClosedAge, age);
        }

        return LifeTableNotes.Closed(firstClosedAge, closure.LastAge);
    }

    /// <summary>
    /// No year's curve takes over below this age, so the years before the cohort reaches it need none.
    /// </summary>
    private static int EarliestTakeover(Closure closure, InclusiveRange ages)
    {
        int byDefault = Math.Min(KannistoCurve.FirstFittedAge, ages.Last);
        return Math.Min(byDefault, closure.FirstAge ?? byDefault);
    }
}
