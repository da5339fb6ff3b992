using Mortality.Data;

namespace Mortality.Projection;

// Other tables that are made from this one.
public sealed partial class LifeTable
{
    /// <summary>Multiplies every q by a factor, up to 1: 0.8 is the longevity shock of Solvency II.</summary>
    /// <remarks>
    /// An open last age is shocked by its yearly q, and stays open below 1. A table that ends keeps its end.
    /// </remarks>
    public LifeTable Shock(double factor)
    {
        if (!(factor > 0 && double.IsFinite(factor)))
            Guard.Refuse(nameof(factor), factor, "finite and above 0", " To lower q by 20%, pass 0.8.");

        var years = new YearOfAge[Ages.Count];
        for (int i = 0; i < LastIndex; i++)
            years[i] = ShockedYear(i, factor, Assumption);
        years[^1] = HasOpenAgeGroup ? ShockedYear(LastIndex, factor, DeathAssumption.ConstantForce) : YearOfAge.Final;

        TableOrigin renamed = _origin with { Name = Invariant($"{Name}, q times {factor}"), Year = null };
        return TableBuilder.FromYears(Ages.First, years, renamed.With(LifeTableNotes.Shocked(factor)));
    }

    /// <summary>
    /// Ends the table: all who reach this age die within the year. An open last age is carried on to it at its own
    /// rate.
    /// </summary>
    public LifeTable EndAt(int age)
    {
        int latestEnd = HasOpenAgeGroup ? Math.Max(Ages.Last, MortalityData.MaxAge) : Ages.Last;
        if (age < Ages.First || age > latestEnd)
            Guard.Refuse(nameof(age), age, Invariant($"from {Ages.First} to {latestEnd} for the table to end there"));

        var years = new YearOfAge[age - Ages.First + 1];
        for (int i = 0; i < years.Length - 1; i++)
            years[i] = i < LastIndex ? YearAt(i) : SingleYearOfOpenGroup(Ages.First + i);
        years[^1] = YearOfAge.Final;

        return TableBuilder.FromYears(Ages.First, years, _origin.With(LifeTableNotes.EndedAt(age)));
    }

    private YearOfAge ShockedYear(int index, double factor, DeathAssumption assumption)
    {
        double q = factor * YearAt(index).DeathProbability;
        return YearOfAge.OfProbability(q, Ages.First + index, assumption, Sex);
    }

    /// <summary>It keeps the group's yearly q, but its deaths fall as they do at the table's other ages.</summary>
    private YearOfAge SingleYearOfOpenGroup(int age)
    {
        YearOfAge open = YearAt(LastIndex);
        if (Assumption == DeathAssumption.ConstantForce)
            return open;
        return YearOfAge.OfProbability(open.DeathProbability, age, Assumption, Sex);
    }
}
