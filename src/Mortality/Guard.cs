using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Mortality;

/// <summary>Argument checks whose messages give the value and what is allowed.</summary>
internal static class Guard
{
    public static int Between(
        int value,
        int min,
        int max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => value >= min && value <= max ? value : throw Outside(name, value, min, max);

    public static int AtLeast(int value, int min, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, min, int.MaxValue, name);

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!double.IsFinite(value))
            Refuse(name, value, "a finite number");
        return value;
    }

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value >= 0 && double.IsFinite(value)))
            Refuse(name, value, "finite and at least 0");
        return value;
    }

    /// <summary>A probability strictly between 0 and 1, such as the level of an interval.</summary>
    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value > 0 && value < 1))
            Refuse(name, value, "above 0 and below 1", value is > 1 and < 100 ? AsFraction(value) : "");
        return value;
    }

    /// <summary>A yearly rate of interest or of indexation.</summary>
    public static double YearlyRate(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value > -0.5 && value < 1))
            Refuse(name, value, "above -0.5 and below 1", value is > -50 and < 100 ? AsFraction(value) : "");
        return value;
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                Invariant($"{name} must be one of {string.Join(", ", Enum.GetNames<T>())}, but is {value}.")
            );

    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    /// <summary>Refuses a cell that is infinite or negative. Missing cells pass.</summary>
    public static void NoneNegative(ReadOnlySpan<double> cells, Shape shape, string name)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i] < 0 || double.IsInfinity(cells[i]))
            {
                throw new ArgumentException(
                    Invariant($"{name} must be finite and at least 0, but at {shape.Describe(i)} there is {cells[i]}."),
                    name
                );
            }
        }
    }

    [DoesNotReturn]
    public static void Refuse(string name, double value, string allowed, string hint = "") =>
        throw new ArgumentOutOfRangeException(name, Invariant($"{name} must be {allowed}, but is {value}.{hint}"));

    private static ArgumentOutOfRangeException Outside(string name, int value, int min, int max) =>
        new(
            name,
            max == int.MaxValue
                ? Invariant($"{name} must be at least {min}, but is {value}.")
                : Invariant($"{name} must be from {min} to {max}, but is {value}.")
        );

    private static string AsFraction(double percent) => Invariant($" For {percent}%, pass {percent / 100:G12}.");
}
