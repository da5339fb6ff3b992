using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>The words for the sexes, in English, French, German, Spanish, Italian and Dutch.</summary>
internal static partial class SexWords
{
    private static readonly HashSet<string> Female = Words.Set(
        "female females woman women fem femme femmes feminin feminine frau frauen weiblich weibliche mujer mujeres "
            + "weibliches feminins feminines femenino femenina femeninos femeninas femmine donne vrouwen"
    );

    private static readonly HashSet<string> Male = Words.Set(
        "male males man men homme hommes masculin masculine mann manner maenner mannlich maennlich mannliche hombre "
            + "maennliche mannliches maennliches masculins masculines hombres varon varones masculino masculina "
            + "masculinos masculinas maschi uomini mannen"
    );

    // In a sentence, these are about the sexes only in certain phrases.
    private static readonly HashSet<string> Total = Words.Set(
        "total both all persons ensemble insgesamt gesamt zusammen ambos totale totaal"
    );

    private static readonly HashSet<string> BothSexes = Words.Set(
        "bothsexes unisex unisexe deuxsexes sexesconfondus sexesreunis beidegeschlechter ambossexos"
    );

    /// <summary>The sex of one plain word that is longer than a letter.</summary>
    public static Sex? OfWord(string word)
    {
        if (Female.Contains(word))
            return Sex.Female;
        if (Male.Contains(word))
            return Sex.Male;
        return Total.Contains(word) || BothSexes.Contains(word) ? Sex.Total : null;
    }

    /// <summary>The sex of a whole label, such as a cell of a column of sexes.</summary>
    /// <remarks>Beside H, an M is female. That is for the caller to see.</remarks>
    public static Sex? OfLabel(string label) =>
        Words.Plain(label) switch
        {
            "f" or "w" => Sex.Female,
            "m" or "h" => Sex.Male,
            "t" or "b" => Sex.Total,
            string word => OfWord(word),
        };

    /// <summary>The sex of a letter in a heading, which depends on the letters in the others.</summary>
    /// <remarks>V and M are varones and mujeres in Spanish, but vrouwen and mannen in Dutch.</remarks>
    public static Sex? OfLetter(char letter, IReadOnlySet<char> letters, bool isSpanish = false)
    {
        bool hasFemale = letters.Contains('f') || letters.Contains('w');
        bool hasSpanishMale = letters.Contains('h') || (isSpanish && letters.Contains('v'));
        bool hasMujeres = letters.Contains('m') && hasSpanishMale && !hasFemale;
        bool mayHaveMujeres = (isSpanish || letters.Contains('v')) && !hasFemale;
        return letter switch
        {
            'f' => Sex.Female,
            'm' when hasMujeres => Sex.Female,
            'm' when !mayHaveMujeres => Sex.Male,
            'w' when letters.Contains('m') && !letters.Contains('f') => Sex.Female,
            'h' when hasMujeres || (letters.Contains('f') && !letters.Contains('m')) => Sex.Male,
            'v' when hasMujeres && isSpanish => Sex.Male,
            't' when letters.Count >= 3 => Sex.Total,
            _ => null,
        };
    }

    /// <summary>The sex in a sheet's name. One that is a single letter depends on the others that are.</summary>
    public static Sex? OfSheet(SheetName sheet)
    {
        if (sheet.Own.Trim().ToLowerInvariant() is not [char letter])
            return InSentence(sheet.Own) ?? OfLabel(sheet.Own);

        IEnumerable<string> others = sheet.All.Select(name => name.Trim().ToLowerInvariant());
        return OfLetter(letter, others.Where(name => name.Length == 1).Select(name => name[0]).ToHashSet());
    }

    /// <summary>The one sex that a title states. Lines that speak of both women and men do not count.</summary>
    public static Sex? InTitle(string title)
    {
        Sex[] stated = [.. title.Split('\n').Select(InSentence).OfType<Sex>().Distinct()];
        return stated is [Sex only] ? only : null;
    }

    /// <summary>The sex that a file's name spells out, or that HMD's name for a life table starts with.</summary>
    public static Sex? InFileName(string path)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        Match lifeTable = HmdLifeTable().Match(name);
        return lifeTable.Success ? OfLabel(lifeTable.Value) : InSentence(name);
    }

    /// <summary>The one sex that a line of prose names.</summary>
    public static Sex? InSentence(string sentence)
    {
        Match labelled = LabelledLetter().Match(sentence);
        if (labelled.Success)
            return OfLabel(labelled.Value);

        // The Isle of Man, and the manner of death.
        List<string> words = Words.In(sentence);
        bool isGerman = sentence.Contains("männer", StringComparison.OrdinalIgnoreCase);
        words.RemoveAll(word => word == "man" || (word == "manner" && !isGerman));

        bool hasFemale = words.Exists(Female.Contains);
        if (hasFemale != words.Exists(Male.Contains))
            return hasFemale ? Sex.Female : Sex.Male;

        IEnumerable<string> pairs = words.Zip(words.Skip(1), string.Concat);
        bool saysBoth = !hasFemale && words.Concat(pairs).Any(BothSexes.Contains);
        return saysBoth || HmdTotal().IsMatch(sentence) ? Sex.Total : null;
    }

    // As in "Gender: M", at the end of a line.
    [GeneratedRegex(
        @"(?<=\b(Sex|Gender|Sexe|Geschlecht)[:=][\s,;""]*)[MFW](?=[\s,;""]*$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LabelledLetter();

    [GeneratedRegex("(?<![a-z])[fmb](?=lt(per|coh))")]
    private static partial Regex HmdLifeTable();

    [GeneratedRegex(@"[0-9]x[0-9]+\)[ ,]+Total\b")]
    private static partial Regex HmdTotal();
}
