using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>A <see cref="LeastSquaresSmoother"/> in each SIMD lane.</summary>
internal sealed class LeastSquaresLaneSmoother<T> : LaneSmoother<T>
    where T : unmanaged, ISimdVector<T>
{
    public LeastSquaresLaneSmoother(SmoothingProblem[] problems)
        : base(problems[0].X, moreColumns: 0)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            var data = (LeastSquares)problems[lane].Likelihood;
            Lanes.Write(Weights, lane, data.Weights);
            Lanes.Write(Values, lane, data.Values);
        }

        foreach (ref T weight in Weights)
            weight = T.Max(weight, T.From(LeastWeight));
    }

    public override LaneFit<T> Fit(T lambdas) => Summarise(Lines.Fit(Weights, Values, lambdas, Fitted));
}
