namespace Mortality.Data;

/// <summary>A column of counts, weights or rates, and the unit that its figures are in.</summary>
internal readonly record struct FigureColumn(int Place, TableColumn Kind, TableUnit Unit)
{
    /// <summary>Whether its figures cannot reach a thousand.</summary>
    public bool IsSmall => Kind == TableColumn.Rate && Unit == TableUnit.Plain;

    /// <summary>What messages call one of its figures.</summary>
    public string Noun =>
        Kind switch
        {
            TableColumn.Rate => "a rate",
            TableColumn.Weight => "a weight",
            _ => Vocabulary.Usual(Kind),
        };
}
