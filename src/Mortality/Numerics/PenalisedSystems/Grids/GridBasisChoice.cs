using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>Weighs the speed of a basis of cells against the accuracy of a basis of modes.</summary>
/// <remarks>The stiffness of an axis is <c>lambda 4^q</c>, the bound on its penalty, over the mean weight.</remarks>
internal static class GridBasisChoice
{
    // From these stiffnesses on, an axis is put in modes.
    private const double StiffInnerAxis = 1e8;
    private const double StiffOuterAxis = 1e9;
    private const double SlightlyStiff = 1e5;

    // The largest systems that can be afforded, with one axis in modes and with both.
    public const double MostBandEntries = 4e7;
    private const int MostDenseUnknowns = 2_000;

    /// <summary>
    /// Cells where that is accurate, and otherwise modes along the stiffer axis or both, as far as can be afforded.
    /// </summary>
    /// <param name="prefersModes">Whether to turn to modes for even a slight stiffness.</param>
    public static GridBasis Choose(
        DifferenceSpectrum x,
        double lambdaX,
        DifferenceSpectrum z,
        double lambdaZ,
        ReadOnlySpan<double> weights,
        bool prefersModes
    )
    {
        double meanWeight = TensorPrimitives.Sum(weights) / weights.Length;
        double stiffnessX = lambdaX * Math.Pow(4, x.Order) / meanWeight;
        double stiffnessZ = lambdaZ * Math.Pow(4, z.Order) / meanWeight;
        bool isNeitherStiff = Math.Max(stiffnessX, stiffnessZ) < (prefersModes ? SlightlyStiff : StiffInnerAxis);
        bool areBothStiff = Math.Min(stiffnessX, stiffnessZ) >= (prefersModes ? SlightlyStiff : StiffOuterAxis);
        if (isNeitherStiff)
            return GridBasis.OfCells(x, lambdaX, z, lambdaZ);

        double largestWeight = TensorPrimitives.Max(weights);
        int modesX = AxisInModes.ModesNeeded(x, lambdaX, largestWeight);
        int modesZ = AxisInModes.ModesNeeded(z, lambdaZ, largestWeight);
        if (areBothStiff && modesX * modesZ <= MostDenseUnknowns)
        {
            bool innerIsX = modesX >= modesZ;
            return new GridBasis(new AxisInModes(x, lambdaX, modesX), new AxisInModes(z, lambdaZ, modesZ), innerIsX);
        }

        bool isXStiffer = stiffnessX >= stiffnessZ;
        if (isXStiffer && IsAffordable(modesX, outer: z))
            return new GridBasis(new AxisInModes(x, lambdaX, modesX), new AxisInCells(z, lambdaZ), innerIsX: true);
        if (!isXStiffer && IsAffordable(modesZ, outer: x))
            return new GridBasis(new AxisInCells(x, lambdaX), new AxisInModes(z, lambdaZ, modesZ), innerIsX: false);
        return GridBasis.OfCells(x, lambdaX, z, lambdaZ);
    }

    private static bool IsAffordable(int innerModes, DifferenceSpectrum outer)
    {
        double bandEntries = (double)innerModes * innerModes * outer.Order * outer.Points;
        return bandEntries <= MostBandEntries;
    }
}
