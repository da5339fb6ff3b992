using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>How each year of one life is shared between two cells of a <see cref="TallyGrid"/>.</summary>
/// <remarks>
/// Birthdays and anniversaries come in turn, a fixed time apart, so every year splits alike. The year starts at
/// whichever the life meets first, and its second part starts at the other. A step is a distance between cells.
/// </remarks>
internal readonly struct YearSplit
{
    /// <param name="birthday">The life's age on its next birthday.</param>
    /// <param name="anniversary">Its age on its next anniversary.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public YearSplit(double birthday, double anniversary, int birthdayStep, int anniversaryStep)
    {
        // Which comes first is a toss-up, so it is a factor of 1 or 0 and not a branch.
        int birthdayIsFirst = birthday <= anniversary ? 1 : 0;
        FirstPart = Math.Abs(birthday - anniversary);
        StepToFirstPart = anniversaryStep + birthdayIsFirst * (birthdayStep - anniversaryStep);
        StepToNextYear = birthdayStep + anniversaryStep;
        StepToSecondPart = StepToNextYear - StepToFirstPart;
    }

    /// <summary>The share of the year in its first cell.</summary>
    public double FirstPart { get; }

    /// <summary>From the cell before the year to its first.</summary>
    public int StepToFirstPart { get; }

    /// <summary>From the year's first cell to its second.</summary>
    public int StepToSecondPart { get; }

    /// <summary>From the year's first cell to the next year's.</summary>
    public int StepToNextYear { get; }
}
