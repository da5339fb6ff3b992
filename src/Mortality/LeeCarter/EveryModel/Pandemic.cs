namespace Mortality.LeeCarter;

/// <summary>The years of COVID-19 that notes on fits and backtests point to.</summary>
internal static class Pandemic
{
    public static InclusiveRange Years => new(2020, 2022);
}
