using Mortality.Data;

namespace Mortality.Models;

/// <summary>Models that are smooth over age take an open group for its first age. This says when that matters.</summary>
internal static class AgeGroups
{
    // An open group from a lower age has a rate far above that of its first age.
    private const int LowestOrdinaryOpenAge = 95;

    public static bool EndInWideGroup(MortalityRates rates) =>
        rates.HasOpenAgeGroup && rates.Ages.Last < LowestOrdinaryOpenAge;
}
