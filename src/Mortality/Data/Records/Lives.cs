namespace Mortality.Data;

/// <summary>One life under observation, by its dates. Both the day of entry and the day of exit count.</summary>
public readonly record struct DatedLife
{
    /// <summary>Those born on 29 February have their birthday on the 28th in other years.</summary>
    public required DateOnly BirthDate { get; init; }

    /// <summary>The first day under observation.</summary>
    public required DateOnly EntryDate { get; init; }

    /// <summary>The last day under observation.</summary>
    public required DateOnly ExitDate { get; init; }

    /// <summary>Whether the exit was a death.</summary>
    public bool Died { get; init; }

    /// <summary>The date from which duration counts. Unless it is set, the day of entry.</summary>
    public DateOnly? StartDate { get; init; }
}

/// <summary>One life under observation, by its exact ages.</summary>
public readonly record struct AgedLife
{
    /// <summary>The exact age at entry.</summary>
    public required double EntryAge { get; init; }

    /// <summary>The exact age at exit. A death at a whole age counts in the year of age that ends there.</summary>
    public required double ExitAge { get; init; }

    /// <summary>Whether the exit was a death.</summary>
    public bool Died { get; init; }

    /// <summary>The exact duration at entry; 0 by default.</summary>
    public double EntryDuration { get; init; }

    /// <summary>
    /// The exact calendar time at entry, such as 2020.5. It is needed only for a tally by year, or with a study window.
    /// </summary>
    public double EntryYear { get; init; }
}
