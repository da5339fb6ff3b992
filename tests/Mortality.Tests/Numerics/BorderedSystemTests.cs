using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

public class BorderedSystemTests
{
    [Fact]
    public void It_agrees_with_the_dense_equations_of_Lagrange() =>
        ForAll(Gen.Select(Gen.Int[1, 12], Gen.Int[1, 3], Gen.Int[3, 70], Gen.Int[0, 1000]), 60, shape =>
        {
            (int blocks, int blockSize, int border, int seed) = shape;
            RandomStream random = Simulated.Random(seed);
            int corner = blocks * blockSize;
            int size = corner + border;
            Matrix<double> matrix = RandomBordered(blocks, blockSize, border, random);
            double[] vector = [.. Enumerable.Range(0, size).Select(_ => random.Normal())];
            var constraint = new LinearConstraint(
                Start: 1,
                [.. Enumerable.Range(1, border - 1).Select(i => (double)i)]
            );
            using BorderedSystem system = Filled(matrix, blocks, blockSize);

            double[] solution = [.. vector];
            system.Factorise([constraint], ridge: 0.25).Should().BeTrue();
            system.Solve(solution);

            double[] row = [.. new double[corner + 1], .. constraint.Coefficients, 0];
            Matrix<double> lagrange = matrix
                .MapIndexed((i, j, entry) => i == j ? 1.25 * entry : entry)
                .Resize(size + 1, size + 1);
            lagrange.SetRow(size, row);
            lagrange.SetColumn(size, row);
            Near(solution, lagrange.Solve(Vector<double>.Build.Dense([.. vector, 0])).Take(size), 1e-11);
        });

    [Fact]
    public void A_matrix_need_be_definite_only_where_the_constraints_allow()
    {
        Matrix<double> saddle = Matrix<double>.Build.DenseOfRowArrays([1, 0, 0], [0, 1, -2], [0, -2, 1]);
        using BorderedSystem free = Filled(saddle, blocks: 1, blockSize: 1);
        using BorderedSystem held = Filled(saddle, blocks: 1, blockSize: 1);

        free.Factorise([], ridge: 0).Should().BeFalse();
        held.Factorise([new LinearConstraint(Start: 0, [1, 1])], ridge: 0).Should().BeTrue();
    }

    [Fact]
    public void A_semi_definite_matrix_still_has_a_small_factor()
    {
        double[] matrix = [4, 0, 0, 2, 1, 0, 6, 3, 10];

        SmallCholesky.Factorise(matrix, size: 3).Should().BeFalse();

        matrix.Should().Equal(2, 0, 0, 1, 0, 0, 3, 0, 1);
    }

    /// <summary>Its diagonal dominates. A block meets a stretch of the border, as a year meets its cohorts.</summary>
    private static Matrix<double> RandomBordered(int blocks, int blockSize, int border, RandomStream random)
    {
        int corner = blocks * blockSize;
        Matrix<double> lower = Matrix<double>.Build.Dense(corner + border, corner + border, (i, j) =>
            i > j && Meet(i, j) ? random.Uniform() - 0.5 : 0
        );
        return lower + lower.Transpose() + (corner + border) * Matrix<double>.Build.DenseIdentity(corner + border);

        bool Meet(int i, int j)
        {
            if (i < corner)
                return i / blockSize == j / blockSize;

            return j >= corner || Math.Abs(i - corner - 6 * (j / blockSize)) < 10;
        }
    }

    private static BorderedSystem Filled(Matrix<double> matrix, int blocks, int blockSize)
    {
        int corner = blocks * blockSize;
        int size = matrix.RowCount - corner;
        var system = new BorderedSystem(blocks, blockSize, size);
        for (int j = 0; j < corner; j++)
        {
            (int block, int unknown) = Math.DivRem(j, blockSize);
            matrix.Row(j, block * blockSize, blockSize).ToArray().CopyTo(system.Block(block)[(unknown * blockSize)..]);
            matrix.Column(j, corner, size).ToArray().CopyTo(system.Coupling(block, unknown));
        }

        MatrixBlock border = system.ClearedBorder();
        for (int j = 0; j < size; j++)
            matrix.Column(corner + j, corner + j, size - j).ToArray().CopyTo(border.Down(j, j, size - j));

        return system;
    }
}
