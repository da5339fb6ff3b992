namespace Mortality;

/// <summary>The errors of ranges and axes, and of the values that are laid out along them.</summary>
internal static class LabelErrors
{
    public static ArgumentOutOfRangeException RangeRunsBackwards(int first, int last) =>
        new(nameof(last), Invariant($"The range {first}-{last} runs backwards: put the lower end first."));

    public static ArgumentOutOfRangeException RangeBeyondLimit(int first, int last, int limit) =>
        new(nameof(last), Invariant($"The range {first}-{last} must lie within {limit:N0} of 0."));

    public static ArgumentOutOfRangeException NoSuchLabel(Axis axis, int label) =>
        new(axis.Name, Invariant($"There is no {axis.Name} {label}: choose one in {axis.Labels}."));

    public static ArgumentException ValuesDoNotFit(Axis axis, ReadOnlySpan<double> values) =>
        new(Invariant($"{axis} has {axis.Count} labels, but {values.Length} values were given."), nameof(values));

    public static ArgumentException ValuesDoNotFit(Axis x, Axis z, double[,] values)
    {
        string needed = Invariant($"{x.Count} rows of {z.Count} values");
        string given = Invariant($"{values.GetLength(0)} by {values.GetLength(1)}");
        return new ArgumentException($"{x} by {z} needs {needed}, but the array is {given}.", nameof(values));
    }

    public static ArgumentException LabelsDiffer(Shape expected, Shape given, string name) =>
        new($"{name} must cover {expected}, like the values before them, but cover {given}.", name);
}
