using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// What <see cref="TableBuilder.FromRates"/> makes, for a path in each SIMD lane: a table whose last age is open.
/// </summary>
internal readonly ref struct LaneTable<T>
    where T : unmanaged, ISimdVector<T>
{
    // A log rate further from 0 than this is near to overflowing, or to vanishing.
    private const double LargestLogRate = 600;

    // From this rate on, uniform deaths leave nobody alive.
    private const double MostUniformRate = 2;

    private readonly ReadOnlySpan<T> _rates;
    private readonly Span<T> _survivals;

    // Under uniform deaths, all the ages but the open one. The first of them may be that of infants.
    private readonly int _uniformYears;
    private readonly bool _startsWithInfants;
    private readonly Sex _sex;

    /// <param name="logRates">The rates take their place.</param>
    /// <param name="survivals">Room for as many.</param>
    public LaneTable(int firstAge, Span<T> logRates, Span<T> survivals, DeathAssumption assumption, Sex sex)
    {
        Lanes.ExpInPlace(logRates, out T sizeOfLogRates);
        _rates = logRates;
        _survivals = survivals;
        _uniformYears = assumption == DeathAssumption.UniformDeaths ? LastIndex : 0;
        _startsWithInfants = _uniformYears > 0 && firstAge == 0;
        _sex = sex;

        Lanes.ExpOfMinus(_rates[_uniformYears..], survivals[_uniformYears..]);
        Doubt = Lanes.NaNUnlessBelow(sizeOfLogRates, LargestLogRate);
        for (int i = 0; i < _uniformYears; i++)
        {
            survivals[i] = T.From(1) - DeathProbability(i);
            Doubt += Lanes.NaNUnlessBelow(_rates[i], MostUniformRate);
        }
    }

    /// <summary>
    /// 0 in each lane, or NaN where a <see cref="LifeTable"/> might end early or be refused. Add it to every result.
    /// </summary>
    public T Doubt { get; }

    public int LastIndex => _rates.Length - 1;

    /// <inheritdoc cref="LifeTable.Survivals"/>
    public Span<T> Survivals => _survivals;

    /// <summary>m, at an index from the first age.</summary>
    public T Rate(int index) => _rates[index];

    /// <summary>q, with all its digits however small it is. At the open age it is that of each of its years.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DeathProbability(int index)
    {
        T m = _rates[index];
        if (index >= _uniformYears)
            return m * LivedAtConstantForce(index);

        T shareLost = T.From(1) - ShareLived(index);
        return m / (T.From(1) + shareLost * m);
    }

    /// <summary>At the first age: <c>e = L / l + p e'</c>, with e' that of the next age.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public T LifeExpectancy()
    {
        T expectancy = T.From(1) / _rates[LastIndex];
        for (int i = LastIndex - 1; i >= 0; i--)
        {
            T lived = i < _uniformYears ? LivedWithUniformDeaths(i) : LivedAtConstantForce(i);
            expectancy = T.MultiplyAdd(_survivals[i], expectancy, lived);
        }

        return expectancy + Doubt;
    }

    /// <summary><c>L / l = (1 - p) / m</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T LivedAtConstantForce(int index) => Lanes.MeanExp(T.From(-1) * _rates[index], _survivals[index]);

    /// <summary><c>L / l = p + a q</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T LivedWithUniformDeaths(int index)
    {
        T p = _survivals[index];
        return p + ShareLived(index) * (T.From(1) - p);
    }

    /// <summary>a: the mean share of the year that those who die in it have lived.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T ShareLived(int index) => index == 0 && _startsWithInfants ? InfantShare() : T.From(0.5);

    private T InfantShare()
    {
        T shares = _rates[0];
        foreach (ref double lane in Lanes.Of(ref shares))
            lane = RateConversion.InfantShare(rate: lane, _sex);
        return shares;
    }
}
