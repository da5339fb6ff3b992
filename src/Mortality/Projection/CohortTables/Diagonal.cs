namespace Mortality.Projection;

/// <summary>The cells that a cohort meets: each of some ages x, in the year <c>born + x</c>.</summary>
internal readonly record struct Diagonal(int Born, InclusiveRange Ages)
{
    /// <summary>The name of a cohort table, which its year of birth follows.</summary>
    public const string TableName = "Cohort born";

    // The year of birth may be any int, so this sum could overflow one.
    public long LastYear => (long)Born + Ages.Last;

    /// <summary>From an age to the last of the rates, or to that of a closure.</summary>
    public static Diagonal Of(int born, int fromAge, InclusiveRange agesOfRates, Closure closure)
    {
        int lastAge = closure.IsKannisto ? closure.LastAge : agesOfRates.Last;
        Guard.Between(fromAge, agesOfRates.First, lastAge);
        return new Diagonal(born, new InclusiveRange(fromAge, lastAge));
    }

    /// <summary>How many of its ages the rates have. A closure may run past them, and then fills the rest.</summary>
    public int CountWithin(InclusiveRange agesOfRates) =>
        Math.Max(0, Math.Min(agesOfRates.Last, Ages.Last) - Ages.First + 1);

    /// <param name="advice">What to do about a start before the data, as the end of a sentence.</param>
    public void RequireStartWithin(InclusiveRange dataYears, string advice)
    {
        if (LastYear < dataYears.First)
            throw ProjectionErrors.CohortEndsBeforeData(Born, dataYears, advice);
        if ((long)Born + Ages.First < dataYears.First)
            throw ProjectionErrors.CohortStartsBeforeData(Born, Ages.First, dataYears, advice);
    }

    /// <summary>Its values on a surface by age and year. They are missing above the surface's last age.</summary>
    public double[] On(Surface surface)
    {
        var values = new double[Ages.Count];
        for (int age = Ages.First; age <= Ages.Last; age++)
            values[age - Ages.First] = surface.X.Labels.Contains(age) ? surface[age, Born + age] : double.NaN;

        return values;
    }
}
