using Mortality.Data;
using static Mortality.Data.TableColumn;

namespace Mortality.Projection;

/// <summary>Decides whether a column that is headed "rate", or by a sex or a year, holds m, q or l.</summary>
internal static class VagueColumn
{
    // No rate starts this high, and a table that starts after birth need not start on a round radix.
    private const double LeastUnroundRadix = 1000;

    private static readonly string[] ProbabilityStems = ["probabili", "deathprob", "wahrscheinlichkeit", "quotient"];

    // A published life table gives q, if it gives only one function.
    private static readonly string[] LifeTableStems =
        "lifetable sterbetafel tabledemortalite tablesdemortalite tablademortalidad tablasdemortalidad".Split(' ');

    /// <summary>The column with its kind, and the reason in words.</summary>
    public static (LifeColumn Column, string Reason) Interpret(
        TableLayout layout,
        LifeColumn column,
        Footnotes footnotes
    )
    {
        (TableColumn kind, string reason) = KindOf(layout, column, footnotes);
        return (column with { Kind = kind }, reason);
    }

    private static (TableColumn Kind, string Reason) KindOf(TableLayout layout, LifeColumn column, Footnotes footnotes)
    {
        Heading heading = layout.Header[column.Place];
        FileIdentity titled = FileIdentity.FromTitle(layout.Title);
        FileIdentity hmd = titled.IsHmd ? titled : FileIdentity.Of(layout.Source);
        if (hmd is { IsHmd: true, Quantity: Quantity.Rates })
            return (Rate, "these are HMD's death rates");
        if (hmd.IsHmd && !hmd.IsLifeTable)
            throw LifeTableFileErrors.OtherStatistic(layout);
        if (layout.Header.Meaning == TableMeaning.Counts && !heading.IsNameless)
            return (Rate, "it stands beside deaths and exposures");
        if (FallsFromRadix(column))
            return (Survivors, "it falls from a radix");
        if (column.Present is [.., 1])
            return (DeathProbability, "it ends in exactly 1");
        if (heading.IsUnknown)
            throw HeaderErrors.NoHeader(layout.Source, layout.HeaderLine.Number, layout.Header, LifeTableHeader.Kind);
        if (SpeaksOfProbabilities(layout.Title))
            return (DeathProbability, "the title speaks of probabilities");

        string titleAndName = $"{layout.Title} {layout.Source.ShortName}";
        bool saysRates = titled.Quantity == Quantity.Rates || hmd.Quantity == Quantity.Rates;
        bool saysLifeTable = !saysRates && HasStem(titleAndName, LifeTableStems);
        if (heading.IsNameless && (SpeaksOfProbabilities(titleAndName) || saysLifeTable))
            return (DeathProbability, "the title or the name speaks of probabilities or of a life table");
        if (!SpeaksOfProbabilities(footnotes.Text))
            return (Rate, "nothing shows it to be q or l");

        // A footnote may also say how rates are turned into probabilities.
        if (saysRates || Vocabulary.Names(Rate, heading.Name))
            return (Rate, "it is called a rate, though a line under the table speaks of probabilities");
        return (DeathProbability, "a line under the table speaks of probabilities");
    }

    /// <summary>Tables by year of birth have zeros at the ages before they start.</summary>
    private static bool FallsFromRadix(LifeColumn column)
    {
        double[] lives = [.. column.Present.SkipWhile(value => value == 0)];
        if (lives.Length < 2 || lives[^1] == lives[0] || !(column with { Values = lives }).NeverRises)
            return false;
        return lives[0] is 1 or 10 or 100 or >= LeastUnroundRadix;
    }

    private static bool SpeaksOfProbabilities(string text)
    {
        List<string> words = Words.In(text);
        bool hasSymbol = words.Contains("qx") || words.Zip(words.Skip(1)).Contains(("q", "x"));
        return hasSymbol || HasStem(text, ProbabilityStems);
    }

    private static bool HasStem(string text, string[] stems)
    {
        string letters = string.Concat(Words.In(text));
        return Array.Exists(stems, stem => letters.Contains(stem, StringComparison.Ordinal));
    }
}
