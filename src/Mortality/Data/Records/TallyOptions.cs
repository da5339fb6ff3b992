namespace Mortality.Data;

/// <summary>The cells in which deaths and exposure are counted.</summary>
public enum TallyBy
{
    /// <summary>Years of age.</summary>
    Age = 0,

    /// <summary>Years of age, and whole years since each life's start.</summary>
    AgeAndDuration = 1,

    /// <summary>Years of age, and calendar years.</summary>
    AgeAndYear = 2,
}

/// <summary>What happens to a record that cannot be right, such as one with an exit before its entry.</summary>
public enum FaultyRecords
{
    /// <summary>It is an error that names the record.</summary>
    Refuse = 0,

    /// <summary>It is left out, and reported in the result.</summary>
    LeaveOut = 1,
}

/// <summary>The choices of a tally of individual records.</summary>
public sealed record TallyOptions
{
    /// <summary>The cells to count in; by age alone, by default.</summary>
    public TallyBy By
    {
        get;
        init => field = Guard.Defined(value, nameof(By));
    }

    /// <summary>The first day of the study. Time and deaths before it do not count.</summary>
    public DateOnly? From { get; init; }

    /// <summary>
    /// The last day of the study. Where it is set, a file may leave the exit date of a living person empty.
    /// </summary>
    public DateOnly? To { get; init; }

    /// <summary>What happens to records that cannot be right. They are refused by default.</summary>
    public FaultyRecords Faulty
    {
        get;
        init => field = Guard.Defined(value, nameof(Faulty));
    }

    /// <summary>What cannot be worked out from a file of records itself.</summary>
    public TableOptions Table
    {
        get;
        init => field = Guard.NotNull(value, nameof(Table));
    } = new();
}
