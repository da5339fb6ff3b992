using Mortality.Data;

namespace Mortality.Projection;

/// <summary>What replaces the death rates of the oldest ages, where the data are thin or end early.</summary>
public sealed record Closure
{
    private Closure() { }

    /// <summary>The rates stay as they are.</summary>
    public static Closure None { get; } = new();

    /// <summary>
    /// A logistic curve, fitted from age 80. It takes over at the first age in 80-95 with at most 100 deaths, else at
    /// 95, and runs to 120.
    /// </summary>
    public static Closure Kannisto { get; } = new() { IsKannisto = true };

    internal bool IsKannisto { get; private init; }

    /// <summary>The age at which the curve takes over; null to let the deaths decide.</summary>
    internal int? FirstAge { get; private init; }

    /// <summary>The open last age of the closed table.</summary>
    internal int LastAge { get; private init; } = 120;

    /// <summary>
    /// The same closure, taking over at this age, or one past the last single age of the data if that is sooner.
    /// </summary>
    public Closure From(int age)
    {
        if (!IsKannisto)
            throw LifeTableErrors.NoClosureToAdjust();
        return this with { FirstAge = Guard.Between(age, 0, MortalityData.MaxAge) };
    }

    /// <summary>The same closure, running to this age, which becomes the open last age of the table.</summary>
    public Closure To(int age)
    {
        if (!IsKannisto)
            throw LifeTableErrors.NoClosureToAdjust();
        return this with { LastAge = Guard.Between(age, KannistoCurve.FirstFittedAge, MortalityData.MaxAge) };
    }

    /// <summary>The method and its ages.</summary>
    public override string ToString()
    {
        if (!IsKannisto)
            return "none";
        if (FirstAge is null)
            return Invariant($"Kannisto to age {LastAge}");
        return Invariant($"Kannisto from age {FirstAge} to {LastAge}");
    }
}
