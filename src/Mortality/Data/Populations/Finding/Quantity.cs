namespace Mortality.Data;

/// <summary>What a table of population data counts.</summary>
internal enum Quantity
{
    Deaths,
    Exposures,
    Rates,
}
