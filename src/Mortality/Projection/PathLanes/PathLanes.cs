using System.Runtime.CompilerServices;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>A few paths of one group at a time, each in a SIMD lane, and the life tables that they give.</summary>
/// <remarks>It belongs to one thread. A table is in this object's memory, and holds until the next is made.</remarks>
internal sealed class PathLanes<T> : IDisposable
    where T : unmanaged, ISimdVector<T>
{
    private readonly PathGroup _group;
    private readonly LogRateForecast _forecast;
    private readonly ShockLayout _layout;
    private readonly LaneBuffer<T> _shocks;
    private readonly LaneBuffer<T> _rates;
    private readonly LaneBuffer<T> _survivals;
    private readonly PooledBuffer _central;

    public PathLanes(PathGroup group, ShockReach reach)
    {
        _group = group;
        _forecast = group.Forecast;
        _layout = new ShockLayout(_forecast, Math.Min(reach.LastYear, _forecast.LastYear), reach.LastBorn);
        _shocks = new LaneBuffer<T>(_layout.Count);
        _rates = new LaneBuffer<T>(_forecast.Ages.Count);
        _survivals = new LaneBuffer<T>(_forecast.Ages.Count);
        _central = new PooledBuffer(_forecast.Ages.Count);
    }

    /// <summary>Moves on to a member of the group, and to those after it.</summary>
    public void Draw(int firstMember) => _group.Draw(firstMember, _layout, _shocks.Span);

    /// <summary>Writes the first index in each projected year.</summary>
    public void WriteFirstIndex(Span<T> values)
    {
        int firstYear = _forecast.ProjectedYears.First;
        ReadOnlySpan<double> central = _forecast.CentralIndexFrom(firstYear);
        ReadOnlySpan<T> shocks = _shocks.Span[_layout.PositionOf(index: 0, firstYear)..];
        for (int t = 0; t < values.Length; t++)
            values[t] = T.From(central[t]) + shocks[t];
    }

    /// <param name="options">They must suit lanes.</param>
    public LaneTable<T> CohortTable(int born, int fromAge, LifeTableOptions options)
    {
        Span<double> central = _central.Span[(fromAge - _forecast.Ages.First)..];
        _forecast.WriteCentralCohort(born, fromAge, central);
        Span<T> logRates = InEveryLane(central);

        int fittedYears = _forecast.FittedYearsAmong(logRates.Length, born, fromAge);
        int firstAgeAhead = fromAge + fittedYears;
        AddShocks(logRates[fittedYears..], firstAgeAhead, born + firstAgeAhead, yearsPerAge: 1);
        return TableOf(logRates, fromAge, options);
    }

    /// <param name="options">They must suit lanes.</param>
    public LaneTable<T> PeriodTable(int year, int fromAge, LifeTableOptions options)
    {
        _forecast.WriteCentralYear(year, _central.Span);
        Span<T> logRates = InEveryLane(_central.Span[(fromAge - _forecast.Ages.First)..]);

        if (year > _forecast.JumpOffYear)
            AddShocks(logRates, fromAge, year, yearsPerAge: 0);
        return TableOf(logRates, fromAge, options);
    }

    public void Dispose()
    {
        _shocks.Dispose();
        _rates.Dispose();
        _survivals.Dispose();
        _central.Dispose();
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private Span<T> InEveryLane(ReadOnlySpan<double> central)
    {
        Span<T> logRates = _rates.Span[..central.Length];
        for (int i = 0; i < central.Length; i++)
            logRates[i] = T.From(central[i]);
        return logRates;
    }

    /// <summary>
    /// Adds the shocks to the log rates of a run of ages, whose first is in a year after the jump-off.
    /// </summary>
    /// <param name="yearsPerAge">1 along a cohort, and 0 within a year.</param>
    private void AddShocks(Span<T> logRates, int firstAge, int firstYear, int yearsPerAge)
    {
        if (logRates.IsEmpty)
            return;

        ReadOnlySpan<T> shocks = _shocks.Span;
        for (int index = 0; index < _layout.Indexes; index++)
        {
            ReadOnlySpan<double> loadings = _forecast.Loadings(index)[(firstAge - _forecast.Ages.First)..];
            int first = _layout.PositionOf(index, firstYear);
            Lanes.AddWeighted(logRates, loadings, shocks[first..], step: yearsPerAge);
        }

        // The cohorts that have a shock are the youngest.
        for (int i = 0; i < logRates.Length; i++)
        {
            int born = firstYear + i * yearsPerAge - (firstAge + i);
            if (!_layout.HasCohortShock(born))
                return;
            logRates[i] += shocks[_layout.PositionOfCohort(born)];
        }
    }

    private LaneTable<T> TableOf(Span<T> logRates, int fromAge, LifeTableOptions options)
    {
        Sex sex = options.Sex ?? _forecast.Data.Sex;
        return new LaneTable<T>(fromAge, logRates, _survivals.Span[..logRates.Length], options.Assumption, sex);
    }
}

/// <summary>How far paths must be drawn: through a calendar year, and through a year of birth.</summary>
internal readonly record struct ShockReach(int LastYear, int LastBorn = int.MaxValue);
