namespace Mortality.Data;

/// <summary>What a caller wants of a source of population data.</summary>
/// <param name="AreAgesGrouped">Whether a row may be a group of ages.</param>
internal sealed record PopulationRequest(Sex Sex, HmdOptions Options, bool AreAgesGrouped)
{
    public TableOptions Table => Options.Table with { Sex = Sex };
}
