using CsCheck;

namespace Mortality.Tests;

/// <summary>Assertions and inputs that many tests share.</summary>
internal static class Checks
{
    /// <summary>
    /// Each value is within the tolerance, which is relative for values above 1. Missing must match missing.
    /// </summary>
    public static void Near(IEnumerable<double> actual, IEnumerable<double> expected, double tolerance)
    {
        double[] got = [.. actual],
            wanted = [.. expected];
        got.Should().HaveSameCount(wanted).And.NotBeEmpty();
        for (int i = 0; i < got.Length; i++)
        {
            if (
                !got[i].Equals(wanted[i])
                && !(Math.Abs(got[i] - wanted[i]) <= tolerance * Math.Max(1, Math.Abs(wanted[i])))
            )
            {
                Assert.Fail(Text($"At position {i}, {got[i]:R} is not within {tolerance} of {wanted[i]:R}."));
            }
        }
    }

    public static void Near(double actual, double expected, double tolerance) => Near([actual], [expected], tolerance);

    public static void Refuses<T>(Func<object?> action, string message)
        where T : Exception => action.Should().Throw<T>().WithMessage(message);

    public static string Text(InvariantText text) => text.Finish();

    public static double[] Cells(this Surface surface) => surface.AsSpan().ToArray();

    public static string? NoteOf(this IEnumerable<Note> notes, NoteKind kind) =>
        notes.FirstOrDefault(note => note.Kind == kind)?.Message;

    public static Curve CurveOf(int first, int last, Func<int, double> value) =>
        Curve.ByAge(first, [.. new InclusiveRange(first, last).Select(value)]);

    public static double[,] Grid(int rows, int columns, Func<int, int, double> value)
    {
        var grid = new double[rows, columns];
        for (int i = 0; i < grid.Length; i++)
            grid[i / columns, i % columns] = value(i / columns, i % columns);
        return grid;
    }

    public static Surface SurfaceOf(int rows, int columns, Func<int, int, double> value) =>
        new(new("x", 0, rows - 1), new Axis("z", 0, columns - 1), Grid(rows, columns, value));

    public static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(Gen<T> cases, int count, Action<T> property)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            T each = cases.Generate(random, null, out _);
            try
            {
                property(each);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException(Text($"The property fails in case {i}: {each}"), error);
            }
        }
    }
}

/// <summary>Records progress at once, where <see cref="Progress{T}"/> would post it for later.</summary>
internal sealed class Watcher(Action? onReport = null) : IProgress<double>
{
    public List<double> Reports { get; } = [];

    public void Report(double value)
    {
        Reports.Add(value);
        onReport?.Invoke();
    }
}
