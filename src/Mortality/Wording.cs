using System.Globalization;
using System.Runtime.CompilerServices;

namespace Mortality;

/// <summary>The pieces that messages and summaries are made of. None depends on the current culture.</summary>
internal static class Wording
{
    // A longer list of runs is cut short in the middle.
    private const int MostRuns = 8;

    public static string Invariant(InvariantText text) => text.Finish();

    /// <summary>A count with its noun: <c>1 path</c>, <c>10,000 paths</c>.</summary>
    public static string Counted(long count, string noun)
    {
        string nouns = count == 1 ? noun : noun + "s";
        return Invariant($"{count:N0} {nouns}");
    }

    public static string Percent(double fraction) => Invariant($"{fraction * 100:0.####}%");

    /// <summary>The name of a choice in lower case, for use inside a sentence.</summary>
    public static string Lower<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>Text from a file as a message shows it: in quotes, and cut short.</summary>
    public static string Quoted(string text, int longest = 40) =>
        text.Length > longest ? $"'{text[..longest]}...'" : $"'{text}'";

    /// <summary>Such texts as a list: <c>'a', 'b' and 'c'</c>.</summary>
    public static string QuotedList(IEnumerable<string> texts, int most = 60)
    {
        string[] quoted = [.. texts.Select(text => Quoted(text, longest: 60))];
        if (quoted.Length > most)
            return Invariant($"{string.Join(", ", quoted[..most])} and {quoted.Length - most:N0} more");
        return quoted.Length < 2 ? string.Concat(quoted) : $"{string.Join(", ", quoted[..^1])} and {quoted[^1]}";
    }

    /// <summary>Labels as runs under their name: <c>years 1914-1918, 1940</c>.</summary>
    public static string Labelled(string name, IEnumerable<int> labels)
    {
        int[] sorted = [.. labels.Distinct().Order()];

        // A name of one letter, such as x, has no plural.
        bool isPlural = sorted.Length > 1 && name.Length > 1;
        string names = isPlural ? name + "s" : name;
        return $"{names} {Listed(RunsOf(sorted))}";
    }

    /// <summary>
    /// A result's summary, with a pointer to its notes. One that calls it implausible goes first, whole.
    /// </summary>
    public static string Summary(string text, IReadOnlyList<Note> notes)
    {
        if (notes.Count == 0)
            return Printable(text);

        string summary = $"{Printable(text)} [{Counted(notes.Count, "note")}]";
        Note? warning = notes.FirstOrDefault(note => note.SaysImplausible);
        return warning is null ? summary : $"{warning}\n{summary}";
    }

    /// <summary>One line of text, with a question mark for each character that a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(IsCommand) ? string.Concat(text.Select(letter => IsCommand(letter) ? '?' : letter)) : text;

    /// <summary>A control character, or a mark that reverses the direction of the text after it.</summary>
    public static bool IsCommand(char letter) =>
        char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static List<InclusiveRange> RunsOf(int[] sorted)
    {
        List<InclusiveRange> runs = [];
        foreach (int label in sorted)
        {
            bool continuesRun = runs.Count > 0 && runs[^1].Last == label - 1;
            if (continuesRun)
                runs[^1] = new InclusiveRange(runs[^1].First, label);
            else
                runs.Add(new InclusiveRange(label, label));
        }

        return runs;
    }

    private static string Listed(List<InclusiveRange> runs)
    {
        if (runs.Count <= MostRuns)
            return string.Join(", ", runs);

        string firstRuns = string.Join(", ", runs.Take(MostRuns - 2));
        return $"{firstRuns}, ..., {runs[^1]}";
    }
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
