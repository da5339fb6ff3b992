using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

public class DifferenceSpectrumTests
{
    public static TheoryData<int, int> Sizes =>
        new()
        {
            { 1, 1 },
            { 2, 1 },
            { 3, 2 },
            { 3, 3 },
            { 4, 3 },
            { 5, 4 },
            { 12, 1 },
            { 12, 2 },
            { 13, 2 },
            { 13, 3 },
            { 40, 5 },
        };

    [Theory]
    [MemberData(nameof(Sizes))]
    public void The_two_halves_make_an_orthonormal_basis_in_which_the_penalty_is_diagonal(int points, int order)
    {
        var spectrum = new DifferenceSpectrum(points, order);
        Matrix<double> modes = Matrix<double>.Build.DenseOfRowMajor(points, points, spectrum.Eigenvectors);
        double[] band = Differences.SquareBand(points, order);
        Matrix<double> penalty = Matrix<double>.Build.Dense(points, points, (i, j) =>
            Math.Abs(i - j) <= order ? band[Math.Min(i, j) * (order + 1) + Math.Abs(i - j)] : 0
        );

        Matrix<double> inModes = modes * penalty * modes.Transpose();

        Near(
            modes.TransposeAndMultiply(modes).Enumerate(),
            Matrix<double>.Build.DenseIdentity(points).Enumerate(),
            1e-13
        );
        Near(inModes.Enumerate(), Matrix<double>.Build.DenseOfDiagonalArray(spectrum.Eigenvalues).Enumerate(), 1e-11);
        spectrum.Eigenvalues.Should().BeInDescendingOrder();
        spectrum.Eigenvalues.Count(eigenvalue => eigenvalue == 0).Should().Be(order);
    }
}
