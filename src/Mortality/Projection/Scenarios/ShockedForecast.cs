using System.Numerics.Tensors;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// A forecast with the shocks of one future put in: the formula of <see cref="LogRateForecast"/>, evaluated.
/// </summary>
/// <remarks>
/// The same formula is evaluated by <see cref="PathLanes{T}"/> for a table on a few paths, and by
/// <see cref="PathBlock"/> for one cell on many.
/// </remarks>
internal readonly ref struct ShockedForecast(LogRateForecast forecast, ShockLayout layout, ReadOnlySpan<double> shocks)
{
    private readonly ReadOnlySpan<double> _shocks = shocks;

    /// <summary>Writes the first index in each projected year.</summary>
    public void WriteFirstIndex(Span<double> values)
    {
        int firstYear = forecast.DataYears.Last + 1;
        ReadOnlySpan<double> shocks = _shocks.Slice(layout.PositionOf(index: 0, firstYear), values.Length);
        ShortSpans.Add(forecast.CentralIndexFrom(firstYear), shocks, values);
    }

    /// <summary>Writes the log rates of every age in one year.</summary>
    public void WriteYear(int year, Span<double> logRates)
    {
        forecast.WriteCentralYear(year, logRates);
        if (year <= forecast.JumpOffYear)
            return;

        for (int index = 0; index < layout.Indexes; index++)
            Vectors.AddScaled(logRates, forecast.Loadings(index), _shocks[layout.PositionOf(index, year)]);

        // The cohorts that have a shock are the youngest.
        int youngestCohort = year - forecast.Ages.First;
        for (int x = 0; x < logRates.Length && layout.HasCohortShock(youngestCohort - x); x++)
            logRates[x] += _shocks[layout.PositionOfCohort(youngestCohort - x)];
    }

    /// <summary>Writes the log rates that a cohort meets from an age on.</summary>
    public void WriteCohort(int born, int fromAge, Span<double> logRates)
    {
        forecast.WriteCentralCohort(born, fromAge, logRates);
        int fittedYears = forecast.FittedYearsAmong(logRates.Length, born, fromAge);
        Span<double> ahead = logRates[fittedYears..];
        if (ahead.IsEmpty)
            return;

        int firstAgeAhead = fromAge + fittedYears;
        for (int index = 0; index < layout.Indexes; index++)
        {
            ReadOnlySpan<double> loadings = forecast.Loadings(index)[(firstAgeAhead - forecast.Ages.First)..];
            ReadOnlySpan<double> shocks = _shocks.Slice(layout.PositionOf(index, born + firstAgeAhead), ahead.Length);
            ShortSpans.MultiplyAdd(loadings, shocks, addends: ahead, destination: ahead);
        }

        if (layout.HasCohortShock(born))
            TensorPrimitives.Add(ahead, _shocks[layout.PositionOfCohort(born)], ahead);
    }
}
