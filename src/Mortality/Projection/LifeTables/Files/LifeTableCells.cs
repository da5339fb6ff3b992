using Mortality.Data;

namespace Mortality.Projection;

/// <summary>What a file has for one sex and year, before it is decided which column makes the table.</summary>
/// <param name="Columns">The best first.</param>
/// <param name="OpenAges">For each age of which the file says so, whether it is an open group.</param>
internal sealed record LifeTableCells(List<LifeColumn> Columns, Dictionary<int, bool> OpenAges)
{
    /// <summary>The year or the period, as the file writes it.</summary>
    public string? Period { get; init; }

    public Sex? Sex { get; init; }

    /// <summary>The unit that a column names in its cells.</summary>
    public UnitMention? UnitOfRows { get; init; }

    public DeathAssumption? Assumption { get; init; }

    public required Footnotes Footnotes { get; init; }

    public bool? IsOpenAt(int age) => OpenAges.TryGetValue(age, out bool isOpen) ? isOpen : null;
}
