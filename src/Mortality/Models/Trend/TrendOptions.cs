namespace Mortality.Models;

/// <summary>The choices of <c>FitTrend()</c>.</summary>
public sealed record TrendOptions
{
    internal const double UsualLongTermRate = 0.02;

    // Several times what any country has kept up. A higher value is a percentage that was not divided by 100.
    private const double HighestLongTermRate = 0.1;

    /// <summary>
    /// The yearly fall of the log death rates at ages 50 to 80 in the long run, from 0 to 0.1. It is an assumption, and
    /// 0.02 by default; professional bodies mostly assume less.
    /// </summary>
    public double LongTermRate
    {
        get;
        init => field = Guard.FractionUpTo(value, HighestLongTermRate, nameof(LongTermRate));
    } = UsualLongTermRate;

    /// <summary>
    /// Years to leave out, such as <c>[2020, 2021, 2022]</c>. They still count among the last 20. Those outside the
    /// data are ignored, with a note.
    /// </summary>
    public IReadOnlyCollection<int> SkipYears
    {
        get;
        init => field = Guard.Years(value, nameof(SkipYears));
    } = [];
}
