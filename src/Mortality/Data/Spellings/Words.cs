using System.Text;

namespace Mortality.Data;

/// <summary>Brings headings, labels and titles into the form in which they are compared.</summary>
internal static class Words
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûü";
    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuu";

    /// <summary>
    /// Lower case, without accents, spaces, punctuation, or a remark in brackets: <c>Exposure (years)</c> is
    /// <c>exposure</c>, and <c>q(x)</c> is <c>qx</c>.
    /// </summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char letter in BeforeRemark(text))
        {
            if (char.IsLetterOrDigit(letter))
                plain.Append(PlainLetter(letter));
        }

        return plain.ToString();
    }

    /// <summary>The text up to its first bracket, unless that holds the index of a function.</summary>
    public static ReadOnlySpan<char> BeforeRemark(string text)
    {
        int bracket = text.AsSpan().IndexOfAny('(', '[');
        if (bracket <= 0)
            return text;

        bool isIndex = text.AsSpan(bracket + 1) is ['x' or 'X' or 'y' or 'Y', ')', ..];
        return isIndex ? text : text.AsSpan(0, bracket);
    }

    /// <summary>The words and numbers of a text, each plain. <c>qxMale_2019</c> has three.</summary>
    public static List<string> In(string text)
    {
        List<string> words = [];
        var word = new StringBuilder();
        for (int i = 0; i <= text.Length; i++)
        {
            bool isInWord = i < text.Length && char.IsLetterOrDigit(text[i]);
            if (word.Length > 0 && (!isInWord || StartsNewWord(text[i - 1], text[i])))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isInWord)
                word.Append(PlainLetter(text[i]));
        }

        return words;
    }

    /// <summary>A set, from words between spaces.</summary>
    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    private static bool StartsNewWord(char previous, char letter) =>
        char.IsDigit(previous) != char.IsDigit(letter) || (char.IsLower(previous) && char.IsUpper(letter));

    private static char PlainLetter(char letter)
    {
        char lower = char.ToLowerInvariant(letter);
        int position = char.IsAscii(lower) ? -1 : Accented.IndexOf(lower, StringComparison.Ordinal);
        return position < 0 ? lower : Unaccented[position];
    }
}
