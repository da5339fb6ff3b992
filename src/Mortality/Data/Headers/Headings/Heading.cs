namespace Mortality.Data;

/// <summary>What one heading says by itself: the name of a column, perhaps with a sex and a unit.</summary>
/// <param name="Text">As it is written, after any labels above it.</param>
internal sealed record Heading(string Text)
{
    /// <summary>Its name in the <see cref="Vocabulary"/>; empty if it has none.</summary>
    public string Name { get; init; } = "";

    /// <summary>Whether the name is all of it, and was not picked out from among other words.</summary>
    public bool IsDirect { get; init; }

    /// <summary>Whether the name starts with a capital, which tells Lx from lx.</summary>
    public bool IsCapital { get; init; }

    public Sex? Sex { get; init; }

    /// <summary>A letter that may stand for a sex, if the other headings bear that out.</summary>
    public char SexLetter { get; init; }

    /// <summary>Whether it has no word but that for a sex.</summary>
    public bool IsSexAlone { get; init; }

    /// <summary>Whether it is a symbol with the index y, which actuaries write for women.</summary>
    public bool HasIndexY { get; init; }

    /// <summary>The age or the year that it is, in a grid.</summary>
    public Label? Number { get; init; }

    public UnitMention? Unit { get; init; }

    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether it heads figures without saying what they are, as a sex or a year does.</summary>
    public bool IsNameless => Name.Length == 0 && (IsSexAlone || Number is not null);

    public bool IsPopulation => Vocabulary.IsPopulation(Name);

    public bool IsUnknown => !IsBlank && Name.Length == 0 && !IsNameless;

    /// <summary>Whether it has words in brackets that were not understood, as in "Deaths (expected)".</summary>
    public bool HasUnreadRemark
    {
        get
        {
            List<string> remark = Words.In(Text[Words.BeforeRemark(Text).Length..]);
            remark.RemoveAll(word =>
                word is "in" or "person" or "life" or "central" or "initial" || Vocabulary.IsCaption(word)
            );
            return remark.Count > 0 && Sex is null && Unit is null;
        }
    }

    public static Heading OfSex(string text, Sex sex) => new(text) { Sex = sex, IsSexAlone = true };
}
