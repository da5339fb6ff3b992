using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>What the checks advise where a forecast follows the noise in its data.</summary>
internal static class ForecastAdvice
{
    public static string AgainstNoise(LogRateForecast forecast)
    {
        string graduate = forecast.Data is MortalityData ? " graduate first," : "";
        return $"Fit more years,{graduate} leave out thin ages or unusual years, or shorten the horizon.";
    }
}
