namespace Mortality;

/// <summary>The lower and upper ends of a central interval, label by label.</summary>
/// <typeparam name="T">A <see cref="Curve"/> or a <see cref="Surface"/>.</typeparam>
public sealed class Interval<T>
    where T : class
{
    internal Interval(double level, T lower, T upper)
    {
        Level = level;
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The probability between the ends, such as 0.95.</summary>
    public double Level { get; }

    /// <summary>The lower ends.</summary>
    public T Lower { get; }

    /// <summary>The upper ends.</summary>
    public T Upper { get; }

    /// <summary>The level and the ends.</summary>
    public override string ToString() => Invariant($"{Percent(Level)} interval\n  lower: {Lower}\n  upper: {Upper}");
}
