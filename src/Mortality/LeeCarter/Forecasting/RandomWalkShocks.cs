using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// How far one index strays from its drift in h years: <c>h driftError z_0 + sigma (z_1 + ... + z_h)</c>, where every z
/// is a standard normal.
/// </summary>
/// <param name="driftError">The standard error of the drift, or 0 where the drift is taken as known.</param>
internal sealed class RandomWalkShocks(double sigma, double driftError) : ShockProcess
{
    public override int IndexCount => 1;

    public override double Covariance(int index, int otherIndex, int step)
    {
        double ofInnovations = step * sigma * sigma;
        double ofDrift = (double)step * step * driftError * driftError;
        return ofInnovations + ofDrift;
    }

    public override void Draw(RandomStream random, Span<double> shocks)
    {
        // z_0 is drawn even if the drift is known, so that a seed gives the same innovations either way.
        double extraDrift = driftError * random.Normal();
        random.CumulateNormals(start: 0, mean: extraDrift, scale: sigma, shocks);
    }
}
