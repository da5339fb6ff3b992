using Mortality.Data;

namespace Mortality.Models;

/// <summary>An open group that starts so early that a model errs in taking it for its first age.</summary>
internal static class WideOpenGroup
{
    // An open group from a lower age has a rate far above that of its first age.
    private const int LowestOrdinaryOpenAge = 95;

    public static bool IsIn(MortalityRates rates) => rates.HasOpenAgeGroup && rates.Ages.Last < LowestOrdinaryOpenAge;
}
