using System.Globalization;
using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>The lines below a table, and what they say of all of it.</summary>
internal sealed partial class Footnotes(IReadOnlyList<string> lines)
{
    // A line of these words and a sex is about the whole table. Any other may be about a part of it, or its source.
    private static readonly HashSet<string> Framing = Words.Set(
        "note notes nota hinweis anmerkung sex gender sexe sexo geschlecht only nur seulement uniquement solo "
            + "the this these table data figures rates lives is are for of to refer refers relate relates apply applies"
    );

    public static Footnotes None { get; } = new([]);

    public string Text => string.Join('\n', lines);

    /// <summary>That of a line such as "Sex: Female" or "Females only".</summary>
    public Sex? Sex => lines.Select(SexStatedBy).OfType<Sex>().Distinct().ToArray() is [Sex only] ? only : null;

    /// <summary>That of a line such as "Year: 2018".</summary>
    public int? Year => lines.Select(YearStatedBy).LastOrDefault(year => year is not null);

    private static Sex? SexStatedBy(string line)
    {
        List<string> words = Words.In(line);
        if (words.FindAll(word => !Framing.Contains(word)) is not [string word])
            return null;

        // "All" and "total" mean both sexes only after a label for the sex.
        Sex? sex = SexWords.OfWord(word);
        return sex != Mortality.Sex.Total || Vocabulary.Names(TableColumn.Sex, words[0]) ? sex : null;
    }

    private static int? YearStatedBy(string line)
    {
        Match match = LabelledYear().Match(line);
        return match.Success ? int.Parse(match.ValueSpan, CultureInfo.InvariantCulture) : null;
    }

    // As CDC WONDER lists the terms of its query.
    [GeneratedRegex("(?<=^Year(/Month)?: )[0-9]{4}$")]
    private static partial Regex LabelledYear();
}
