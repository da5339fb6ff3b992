using System.Text;

namespace Mortality.Data;

/// <summary>The headings and labels that are recognised.</summary>
internal static class ColumnNames
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûü",
        Unaccented = "aaaaaaceeeeiiiinooooouuuu";

    private static readonly string[][] ByColumn =
    [
        .. Enum.GetValues<TableColumn>().Select(column => Spellings(column).Split(' ')),
    ];

    private static readonly HashSet<string> Known = [.. ByColumn.SelectMany(spellings => spellings)];

    public static int Count => ByColumn.Length;

    /// <summary>Whether a plain name is a heading of any column.</summary>
    public static bool IsKnown(string plain) => Known.Contains(plain);

    /// <summary>The plain forms of a column's headings, the surest first.</summary>
    public static string[] Of(TableColumn column) => ByColumn[(int)column];

    /// <summary>
    /// Lower case, without accents, spaces, punctuation, or a unit in brackets: <c>Exposure (years)</c> is
    /// <c>exposure</c>.
    /// </summary>
    public static string Plain(string text)
    {
        int bracket = text.AsSpan().IndexOfAny('(', '[');
        bool isIndex = bracket > 0 && text.AsSpan(bracket + 1).StartsWith("x)", StringComparison.OrdinalIgnoreCase);
        ReadOnlySpan<char> name = bracket > 0 && !isIndex ? text.AsSpan(0, bracket) : text;

        var plain = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            if (char.IsLetterOrDigit(letter))
                plain.Append(WithoutAccent(char.ToLowerInvariant(letter)));
        }

        return plain.ToString();
    }

    /// <summary>The heading as messages suggest it: <c>birth_date</c>.</summary>
    public static string Usual(TableColumn column) =>
        column switch
        {
            TableColumn.Value or TableColumn.DeathProbability or TableColumn.Survivors or TableColumn.Rate => Of(
                column
            )[0],
            _ => string.Concat(
                column
                    .ToString()
                    .Select((letter, i) => (i > 0 && char.IsUpper(letter) ? "_" : "") + char.ToLowerInvariant(letter))
            ),
        };

    public static Sex? SexOf(string label) =>
        Plain(label) switch
        {
            "f"
            or "female"
            or "females"
            or "woman"
            or "women"
            or "w"
            or "femme"
            or "femmes"
            or "weiblich"
            or "frauen"
            or "mujeres" => Sex.Female,
            "m" or "male" or "males" or "man" or "men" or "homme" or "hommes" or "mannlich" or "manner" or "hombres" =>
                Sex.Male,
            "t" or "total" or "both" or "bothsexes" or "all" or "b" or "persons" or "ensemble" or "insgesamt" =>
                Sex.Total,
            _ => null,
        };

    public static bool? FlagOf(string label) =>
        Plain(label) switch
        {
            "true"
            or "t"
            or "yes"
            or "y"
            or "dead"
            or "died"
            or "death"
            or "deceased"
            or "wahr"
            or "vrai"
            or "ja"
            or "oui" => true,
            "false"
            or "f"
            or "no"
            or "n"
            or "alive"
            or "censored"
            or "survived"
            or "falsch"
            or "faux"
            or "nein"
            or "non" => false,
            "active" or "inforce" or "lapse" or "lapsed" or "surrender" or "surrendered" or "matured" or "withdrawn" =>
                false,
            _ => null,
        };

    public static bool IsTotal(string label) =>
        Plain(label) is "total" or "totals" or "grandtotal" or "sum" or "all" or "allages";

    private static char WithoutAccent(char letter)
    {
        int position = char.IsAscii(letter) ? -1 : Accented.IndexOf(letter, StringComparison.Ordinal);
        return position < 0 ? letter : Unaccented[position];
    }

    private static string Spellings(TableColumn column) =>
        column switch
        {
            TableColumn.Year => "year calendaryear calyear period yr jahr annee ano anno jaar",
            TableColumn.Age => "age attainedage ageyears alter edad eta leeftijd",
            TableColumn.Duration => "duration dur policyduration policyyear",
            TableColumn.Sex => "sex gender sexe sexo sesso geschlecht geslacht",
            TableColumn.Country => "popname country countrycode cntry populationname",
            TableColumn.Deaths =>
                "deaths death deathcount deathcounts numberofdeaths observeddeaths actualdeaths ndeaths dx dxt d deces "
                    + "todesfalle sterbefalle defunciones",
            TableColumn.Exposure =>
                "exposure exposures centralexposure centralexposedtorisk exposuretorisk exposedtorisk personyears "
                    + "pyears expo ex ext ec etr e exposition exposicion initialexposure initialexposedtorisk",
            TableColumn.Rate => "mx rate rates deathrate deathrates mortalityrate centraldeathrate mxt m",
            TableColumn.Female => "female females women f",
            TableColumn.Male => "male males men m",
            TableColumn.Total => "total both bothsexes",
            TableColumn.OpenAge => "openage openinterval",
            TableColumn.X => "x",
            TableColumn.Z => "z",
            TableColumn.Value => "y value values",
            TableColumn.Weight => "weight weights wt w",
            TableColumn.DeathProbability => "qx q deathprobability probabilityofdeath probabilityofdying",
            TableColumn.Survivors => "lx l survivors",
            TableColumn.Assumption => "assumption",
            TableColumn.BirthDate => "birthdate dateofbirth dob birth born",
            TableColumn.EntryDate => "entrydate dateofentry entry entered",
            TableColumn.ExitDate => "exitdate dateofexit exit enddate terminationdate",
            TableColumn.StartDate => "startdate policystart issuedate inceptiondate",
            TableColumn.EntryAge => "entryage ageatentry startage",
            TableColumn.ExitAge => "exitage ageatexit endage",
            TableColumn.EntryDuration => "entryduration durationatentry",
            TableColumn.EntryYear => "entryyear entrytime",
            TableColumn.Died => "died dead death deceased event status",
            TableColumn.DeathDate => "deathdate dateofdeath dod",
            TableColumn.Count => "lives numberoflives numlives nooflives nlives livescount headcount count counts cnt",
            _ => "",
        };
}
