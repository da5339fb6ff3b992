using System.Globalization;
using System.Runtime.CompilerServices;

namespace Mortality;

/// <summary>The pieces that messages and summaries are made of. None depends on the current culture.</summary>
internal static class Wording
{
    private const int MostRuns = 8;

    public static string Invariant(InvariantText text) => text.Finish();

    public static string Counted(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Percent(double fraction) => Invariant($"{fraction * 100:0.####}%");

    public static string Lower<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>Labels as runs under their name: <c>years 1914-1918, 1940</c>.</summary>
    public static string Labelled(string name, IEnumerable<int> labels)
    {
        int[] sorted = [.. labels.Distinct().Order()];
        List<InclusiveRange> runs = [];
        foreach (int label in sorted)
        {
            if (runs.Count > 0 && runs[^1].Last == label - 1)
                runs[^1] = new(runs[^1].First, label);
            else
                runs.Add(new(label, label));
        }

        string listed =
            runs.Count <= MostRuns
                ? string.Join(", ", runs)
                : Invariant($"{string.Join(", ", runs.Take(MostRuns - 2))}, ..., {runs[^1]}");
        return Invariant($"{name}{(sorted.Length > 1 && name.Length > 1 ? "s" : "")} {listed}");
    }

    /// <summary>A result's summary, with a pointer to its notes.</summary>
    public static string Summary(string text, IReadOnlyList<Note> notes) =>
        notes.Count == 0 ? text : Invariant($"{text} [{Counted(notes.Count, "note")}]");
}

/// <summary>Formats an interpolated string, or several joined by <c>+</c>, in the invariant culture.</summary>
[InterpolatedStringHandler]
internal ref struct InvariantText(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler _text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    public void AppendLiteral(string value) => _text.AppendLiteral(value);

    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        _text.AppendFormatted(value, alignment, format);

    public string Finish() => _text.ToStringAndClear();
}
