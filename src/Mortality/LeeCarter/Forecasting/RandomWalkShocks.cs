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

    // z_0 is drawn even if the drift is known, so that a seed gives the same innovations either way.
    public override int NormalsFor(int steps) => 1 + steps;

    public override void Combine<T>(ReadOnlySpan<T> normals, Span<T> shocks)
    {
        T extraDrift = T.From(driftError) * normals[0];
        T walk = default;
        for (int step = 0; step < shocks.Length; step++)
        {
            walk += extraDrift + T.From(sigma) * normals[1 + step];
            shocks[step] = walk;
        }
    }
}
