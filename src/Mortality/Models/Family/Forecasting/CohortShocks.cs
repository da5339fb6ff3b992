using Mortality.LeeCarter;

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

    public override int NormalsFor(int steps) => steps;

    public override void Combine<T>(ReadOnlySpan<T> normals, Span<T> shocks)
    {
        T difference = default;
        T shock = default;
        for (int step = 0; step < shocks.Length; step++)
        {
            difference = T.From(_walk.Phi) * difference + T.From(_walk.Sigma) * normals[step];
            shock += difference;
            shocks[step] = shock;
        }
    }
}
