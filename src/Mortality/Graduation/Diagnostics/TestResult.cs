namespace Mortality.Graduation;

/// <summary>The outcome of one statistical test.</summary>
public sealed class TestResult
{
    internal TestResult(double statistic, double pValue)
    {
        Statistic = statistic;
        PValue = pValue;
    }

    /// <summary>What was measured.</summary>
    public double Statistic { get; }

    /// <summary>The probability of a statistic at least as extreme, if the graduation is right.</summary>
    public double PValue { get; }

    /// <summary>The statistic and its p-value.</summary>
    public override string ToString() => Invariant($"{Statistic:G5} (p = {PValue:0.000})");
}
