namespace Mortality.Data;

/// <summary>The unit of a table's figures. Later releases may add units.</summary>
public enum TableUnit
{
    /// <summary>Counts, years and fractions, whatever the table says.</summary>
    Plain = 0,

    /// <summary>Exposure in months, 12 to the year.</summary>
    Months = 1,

    /// <summary>Exposure in weeks, of 7 days.</summary>
    Weeks = 2,

    /// <summary>Exposure in days, 365.25 to the year.</summary>
    Days = 3,

    /// <summary>Exposure in thousands, and deaths too if their heading or a column of units says so.</summary>
    Thousands = 4,

    /// <summary>Exposure in millions, and deaths too if their heading or a column of units says so.</summary>
    Millions = 5,

    /// <summary>Rates or probabilities per 100.</summary>
    Percent = 6,

    /// <summary>Rates or probabilities per 1,000.</summary>
    PerThousand = 7,

    /// <summary>Rates or probabilities per 10,000.</summary>
    PerTenThousand = 8,

    /// <summary>Rates or probabilities per 100,000.</summary>
    PerHundredThousand = 9,
}
