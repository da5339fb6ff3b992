namespace Mortality.Data;

/// <summary>One quantity of one population and sex, by age and year, with the line that each cell came from.</summary>
internal sealed record QuantityGrid(PopulationFile File, Quantity Quantity, Sex Sex, Surface Values, int[] Lines)
{
    public bool IsOpen { get; init; }

    /// <summary>Whether the table says whose figures these are.</summary>
    public bool StatesSex { get; init; }

    /// <summary>Each year's groups of ages, if they are grouped. A group's figure stands at its first age.</summary>
    public IReadOnlyDictionary<int, AgeGroups>? Groups { get; init; }

    /// <summary>Both sexes together.</summary>
    public static QuantityGrid Sum(QuantityGrid one, QuantityGrid other)
    {
        if (one.Quantity == Quantity.Rates)
            throw MismatchErrors.RatesOfSexes(one.File);
        if (Shape.Of(one.Values) != Shape.Of(other.Values))
            throw MismatchErrors.SexesCoverOtherCells(one, other);

        RequireSameGroups(one, other);
        double[] sums = [.. one.Values.Cells.Zip(other.Values.Cells, (first, second) => first + second)];
        return one with { Sex = Sex.Total, Values = one.Values.With(sums) };
    }

    public static void RequireSameGroups(QuantityGrid one, QuantityGrid other)
    {
        if (one.Groups is null || other.Groups is null)
            return;

        foreach ((int year, AgeGroups groups) in one.Groups)
        {
            if (other.Groups.TryGetValue(year, out AgeGroups? others) && !groups.AreSameAs(others))
                throw GroupErrors.GroupsDiffer(one, other, year);
        }
    }

    public bool HasSameValuesAs(QuantityGrid other) =>
        Shape.Of(Values) == Shape.Of(other.Values) && Values.Cells.SequenceEqual(other.Values.Cells);
}
