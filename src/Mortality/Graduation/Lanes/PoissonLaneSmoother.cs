using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>A <see cref="PoissonSmoother"/> in each SIMD lane.</summary>
/// <remarks>
/// A lane that has converged stays where it is. So it repeats its last step to the bit while it waits for the others.
/// </remarks>
internal sealed class PoissonLaneSmoother<T> : LaneSmoother<T>
    where T : unmanaged, ISimdVector<T>
{
    // A lane that needs more is left to the ordinary smoother, which has more care and more patience.
    private const int MostSteps = 40;

    private readonly double[][] _crudeLogRates = new double[T.Count][];

    public PoissonLaneSmoother(SmoothingProblem[] problems)
        : base(problems[0].X, moreColumns: 3)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            var data = (PoissonLikelihood)problems[lane].Likelihood;
            Lanes.Write(Deaths, lane, data.Deaths);
            Lanes.Write(Exposures, lane, data.Exposures);
            _crudeLogRates[lane] = new double[data.Deaths.Length];
            data.WriteCrudeLogRates(_crudeLogRates[lane]);
            Restart(lane);
        }
    }

    private Span<T> Deaths => MoreColumn(0);

    private Span<T> Exposures => MoreColumn(1);

    /// <summary>Where the next step starts. It ends at the fitted values.</summary>
    private Span<T> LogRates => MoreColumn(2);

    public override void Restart(int lane) => Lanes.Write(LogRates, lane, _crudeLogRates[lane]);

    public override LaneFit<T> Fit(T lambdas)
    {
        for (int step = 1; ; step++)
        {
            Linearise();
            T minimum = Lines.Fit(Weights, Values, lambdas, Fitted);
            T length = TakeStep();
            if (step < MostSteps && !Lanes.AreAllBelow(length, Smoother.ExactTolerance))
                continue;

            T deviance = Deviance() + Lanes.NaNUnlessBelow(length, Smoother.ExactTolerance);
            return Summarise(minimum) with { Deviance = deviance };
        }
    }

    /// <summary>The weights are the expected deaths mu, and the values <c>t + (D - mu) / mu</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void Linearise()
    {
        ReadOnlySpan<T> deaths = Deaths;
        ReadOnlySpan<T> exposures = Exposures;
        ReadOnlySpan<T> logRates = LogRates;
        Span<T> weights = Weights;
        Span<T> values = Values;
        for (int i = 0; i < logRates.Length; i++)
        {
            T expected = exposures[i] * ShortExp.Of(logRates[i]);
            weights[i] = T.Max(expected, T.From(LeastWeight));
            values[i] = logRates[i] + (deaths[i] - expected) / weights[i];
        }
    }

    /// <summary>
    /// Moves toward the fitted values, by at most 1 in any cell with data, which is sure to be no worse. Returns the
    /// length of the whole step.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private T TakeStep()
    {
        ReadOnlySpan<T> exposures = Exposures;
        ReadOnlySpan<T> end = Fitted;
        Span<T> logRates = LogRates;
        T zero = default;
        T length = zero;
        for (int i = 0; i < logRates.Length; i++)
            length = T.Max(length, T.IfBelow(zero, exposures[i], then: T.Abs(end[i] - logRates[i]), otherwise: zero));

        T safeFraction = T.From(1) / T.Max(length, T.From(1));
        T fraction = T.IfBelow(length, T.From(Smoother.ExactTolerance), then: zero, otherwise: safeFraction);
        for (int i = 0; i < logRates.Length; i++)
            logRates[i] += fraction * (end[i] - logRates[i]);
        return length;
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private T Deviance()
    {
        ReadOnlySpan<T> deaths = Deaths;
        ReadOnlySpan<T> exposures = Exposures;
        ReadOnlySpan<T> fitted = Fitted;
        T sum = default;
        for (int i = 0; i < fitted.Length; i++)
            sum += PoissonCounts.Deviance(deaths[i], exposures[i] * ShortExp.Of(fitted[i]));
        return sum;
    }
}
