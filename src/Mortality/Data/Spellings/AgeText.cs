using System.Globalization;

namespace Mortality.Data;

/// <summary>Ages in words, as statistical offices write them in English, French, German and Spanish.</summary>
/// <remarks>Every word must be known, so that <c>3 months</c> is never taken for the age 3.</remarks>
internal static class AgeText
{
    private static readonly HashSet<string> Fillers = Words.Set(
        "year years yr yrs y old age aged ages of from than and or an ans d de et ou a jahr jahre jahren jahrige "
            + "von und oder als ano anos o anno anni e jaar en to bis tot"
    );

    private static readonly HashSet<string> Under = Words.Set(
        "less under below lt moins unter weniger menos menores meno"
    );

    private static readonly HashSet<string> Over = Words.Set(
        "over older above more plus up upwards ge mehr alter daruber mas piu oltre ouder"
    );

    private static readonly HashSet<string> One = Words.Set("one un einem");

    private static readonly HashSet<string> Unstated = Words.Set(
        "notstated agenotstated unstated unknown unknownage ageunknown unk ns notspecified unspecified notknown "
            + "inconnu nondeclare unbekannt alterunbekannt desconocida desconocido noconsta noespecificado"
    );

    /// <summary>
    /// Reads <c>1 year</c>, <c>Less than 1 year</c>, <c>1-4</c>, <c>5 to 9 years</c>, <c>100+ years</c> and
    /// <c>85 ans et plus</c>. Anything else gives null.
    /// </summary>
    public static Label? Parse(string tidy)
    {
        // A mark between digits makes a fraction, a date or a time, and a leading minus a negative number.
        if (tidy.Length > 60 || tidy.StartsWith('-') || tidy.AsSpan().ContainsAny(".,/:%"))
            return null;

        List<string> words = [.. Words.In(tidy).Select(word => One.Contains(word) ? "1" : word)];
        if (!words.TrueForAll(IsPartOfAge))
            return null;

        int[] numbers = [.. words.Where(IsNumber).Select(word => int.Parse(word, CultureInfo.InvariantCulture))];
        bool isUnder =
            words.Exists(Under.Contains) || (tidy.StartsWith('<') && !tidy.StartsWith("<=", StringComparison.Ordinal));
        bool isOpen = IsOpen(tidy, words);
        return numbers switch
        {
            [int age] when isOpen && !isUnder => new Label(age, '+'),
            [int end and > 0] when isUnder && !isOpen => Label.Group(0, end - 1),
            [int age] when HasOnlyWords(tidy) && !isUnder => new Label(age),
            [int first, int end] when isUnder && end > first => Label.Group(first, end - 1),
            [int first, int last] when last > first && !isOpen && !isUnder => Label.Group(first, last),
            _ => null,
        };
    }

    /// <summary>Whether a label stands for those whose age is not known.</summary>
    public static bool IsUnstated(string label) => Unstated.Contains(Words.Plain(label));

    /// <summary>"85 and over" is an open group from 85. "Over 85" may or may not be, and is not read.</summary>
    private static bool IsOpen(string tidy, List<string> words)
    {
        bool hasSign = tidy.AsSpan().ContainsAny('+', '≥') || tidy.StartsWith(">=", StringComparison.Ordinal);
        int number = words.FindIndex(IsNumber);
        return hasSign || words.Contains("ge") || words.Skip(number + 1).Any(Over.Contains);
    }

    private static bool HasOnlyWords(string tidy) =>
        !tidy.AsSpan().ContainsAny("<>≤=") && !Words.In(tidy).Exists(Over.Contains) && !tidy.EndsWith('-');

    private static bool IsPartOfAge(string word) =>
        IsNumber(word) || Fillers.Contains(word) || Under.Contains(word) || Over.Contains(word);

    private static bool IsNumber(string word) => word.Length <= 4 && word.All(char.IsAsciiDigit);
}
