using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// An axis whose coefficients are the cells themselves. Its penalty is the band <c>lambda D'D</c>, whose large
/// entries swamp small weights.
/// </summary>
internal sealed class AxisInCells(DifferenceSpectrum spectrum, double lambda)
    : AxisPenalty(spectrum, lambda, reach: spectrum.Order, Differences.SquareBand(spectrum.Points, spectrum.Order))
{
    private readonly double[] _differences = Differences.Coefficients(spectrum.Order);

    public override double BasisCondition => 0;

    // As lambda D'(D c), which keeps the digits that the formed band loses.
    [MethodImpl(Kernel.CompiledAlone)]
    public override double Apply(ReadOnlySpan<double> line, int stride, Span<double> result)
    {
        ReadOnlySpan<double> rowOfD = _differences;
        double penalty = 0;
        for (int i = 0; i + rowOfD.Length <= Size; i++)
        {
            double difference = 0;
            for (int k = 0; k < rowOfD.Length; k++)
                difference += rowOfD[k] * line[(i + k) * stride];

            double force = Lambda * difference;
            for (int k = 0; k < rowOfD.Length; k++)
                result[(i + k) * stride] += rowOfD[k] * force;
            penalty += force * difference;
        }

        return penalty;
    }
}
