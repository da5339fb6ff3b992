using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>How far the effects of the cohorts after the last fitted one stray from their means.</summary>
internal sealed class CohortShocks : ShockProcess
{
    private readonly CohortWalk _walk;
    private readonly double[] _variances;

    /// <param name="steps">How many cohorts follow.</param>
    public CohortShocks(CohortWalk walk, int steps)
    {
        _walk = walk;
        _variances = new double[steps + 1];

        // An innovation j cohorts back has moved the effect by 1 + phi + ... + phi^j times itself.
        double response = 0;
        for (int step = 1; step <= steps; step++)
        {
            response = walk.Sigma + walk.Phi * response;
            _variances[step] = _variances[step - 1] + response * response;
        }
    }

    public override int IndexCount => 1;

    public override double Covariance(int index, int otherIndex, int step) => _variances[step];

    public override void Draw(RandomStream random, Span<double> shocks)
    {
        double difference = 0;
        double shock = 0;
        for (int step = 0; step < shocks.Length; step++)
        {
            difference = _walk.Phi * difference + _walk.Sigma * random.Normal();
            shock += difference;
            shocks[step] = shock;
        }
    }
}
