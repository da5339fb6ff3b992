using Mortality.Data;
using Mortality.Numerics;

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
        Guard.ShockFactor(factor);

        TableOrigin renamed = Origin with { Name = Invariant($"{Name}, q times {factor}"), Year = null };
        return WithProbabilities((_, q) => factor * q, renamed.With(LifeTableNotes.Shocked(factor)));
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

        return TableBuilder.FromYears(Ages.First, years, Origin.With(LifeTableNotes.EndedAt(age)));
    }

    /// <summary>This table below an age, and another from that age on, such as employees and then pensioners.</summary>
    /// <remarks>The result has the other table's end, and its assumption on when deaths fall.</remarks>
    public LifeTable JoinAt(int age, LifeTable older)
    {
        ArgumentNullException.ThrowIfNull(older);
        if (!Ages.Contains(age) || !older.Ages.Contains(age))
            throw LifeTableErrors.CannotJoin(age, this, older);

        IEnumerable<YearOfAge> below = Ages.TakeWhile(each => each < age)
            .Select(each => YearOfAge.OfProbability(DeathProbabilities[each], each, older.Assumption, older.Sex));
        IEnumerable<YearOfAge> above = new InclusiveRange(age, older.Ages.Last).Select(each =>
            older.YearAt(each - older.Ages.First)
        );

        TableOrigin origin = older.Origin with
        {
            Name = Invariant($"{Name}, then from {age} {older.Name}"),
            Source = string.Join(", and ", new[] { Origin.Source, older.Origin.Source }.Distinct()),
            Year = null,
            Notes = LifeTableNotes.OnJoining(age, this, older),
        };
        return TableBuilder.FromYears(Ages.First, [.. below, .. above], origin);
    }

    /// <summary>The same table without the younger ages. An open last age stands for any above it.</summary>
    internal LifeTable From(int age)
    {
        int dropped = Math.Min(IndexOf(age), LastIndex);
        if (dropped == 0)
            return this;
        return new LifeTable(Ages.First + dropped, _rates[dropped..], Survivals[dropped..], _years?[dropped..], Origin);
    }

    /// <summary>A table of the same ages with other q, up to 1. An open last age goes by its yearly q.</summary>
    /// <param name="adjusted">Gives the new q from an age and its q. It is not asked about a table's end.</param>
    internal LifeTable WithProbabilities(Func<int, double, double> adjusted, TableOrigin origin)
    {
        var years = new YearOfAge[Ages.Count];
        for (int i = 0; i < LastIndex; i++)
            years[i] = AdjustedYear(i, Assumption);
        years[^1] = HasOpenAgeGroup ? AdjustedYear(LastIndex, DeathAssumption.ConstantForce) : YearOfAge.Final;

        if (!(years[^1].Rate > 0))
            throw LifeTableErrors.NobodyDiesAtLastAge(Ages.Last, canBeClosed: false);
        return TableBuilder.FromYears(Ages.First, years, origin);

        YearOfAge AdjustedYear(int index, DeathAssumption assumption)
        {
            int age = Ages.First + index;
            return YearOfAge.OfProbability(adjusted(age, YearAt(index).DeathProbability), age, assumption, Sex);
        }
    }

    /// <summary>The same table with every force of mortality multiplied by a factor.</summary>
    internal LifeTable WithForceTimes(double factor, Note note)
    {
        TableOrigin renamed = Origin with { Name = Invariant($"{Name}, scaled by {factor:G4}"), Year = null };
        return WithProbabilities(Scaled, renamed.With(note));

        // 1 - (1 - q)^factor.
        double Scaled(int age, double q) => -AccurateMath.ExpMinusOne(factor * AccurateMath.LogOnePlus(-q));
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
