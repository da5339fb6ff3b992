using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The factorisation from both ends, against the one from the first column to the last.</summary>
public class TwoEndedBandTests
{
    // The matrices are diagonally dominant, so they lose no digits.
    private const double Tolerance = 1e-13;

    /// <summary>Sizes and bandwidths that are cut, with the middle at several places in its panels.</summary>
    public static TheoryData<int, int> Shapes { get; } =
        new()
        {
            { 2_000, 101 },
            { 2_003, 104 },
            { 2_001, 113 },
            { 703, 175 },
            { 20_005, 33 },
        };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Its_determinant_solution_and_inverse_are_those_of_the_whole_factor(int size, int bandwidth)
    {
        var whole = new BandMatrix(size, bandwidth);
        whole.Clear();
        Fill(size, bandwidth, (column, values) => values.CopyTo(whole.Column(column)));
        BandCholesky.Factorise(whole).Should().BeTrue();
        double[] solution = RightSide(size);
        BandSolver.Solve(whole, solution);
        var diagonals = new double[size * (bandwidth + 1)];
        BandInverse.Compute(whole, bandwidth + 1, diagonals);

        Results cut = ResultsOf(size, bandwidth, threads: 1);

        Near(cut.LogDeterminant, BandCholesky.LogDeterminant(whole), Tolerance);
        Near(cut.Solution, solution, Tolerance);
        Near(cut.Diagonals, diagonals, Tolerance);
    }

    [Theory]
    [InlineData(20, 20, 2, false)]
    [InlineData(80, 21, 1, false)]
    [InlineData(23, 31, 3, false)]
    [InlineData(57, 50, 2, true)]
    [InlineData(41, 43, 3, true)]
    [InlineData(100, 91, 2, true)]
    public void A_grid_in_slanted_order_has_the_results_of_line_after_line(int lines, int length, int reach, bool isCut)
    {
        Results inLines = ResultsOfGrid(lines, length, reach, order: null, isCut: false);

        Results slanted = ResultsOfGrid(lines, length, reach, new SlantedOrder(lines, length, reach), isCut);

        Near(slanted.LogDeterminant, inLines.LogDeterminant, Tolerance);
        Near(slanted.Solution, inLines.Solution, Tolerance);
        Near(slanted.Diagonals, inLines.Diagonals.Select((entry, i) => IsWithinLine(i) ? entry : 0), Tolerance);

        bool IsWithinLine(int entry) => entry / (reach + 1) % length + entry % (reach + 1) < length;
    }

    [Fact]
    public void A_second_thread_changes_no_digit()
    {
        Results alone = ResultsOf(2_001, 113, threads: 1);
        Results shared = ResultsOf(2_001, 113, threads: 2);

        shared.LogDeterminant.Should().Be(alone.LogDeterminant);
        Near(shared.Solution, alone.Solution, tolerance: 0);
        Near(shared.Diagonals, alone.Diagonals, tolerance: 0);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1_000)]
    [InlineData(1_990)]
    public void A_matrix_that_is_not_positive_is_reported_from_any_part(int column)
    {
        TwoEndedBand matrix = Cut(2_000, 101, threads: 2);
        matrix.Entry(column, offset: 0) = -1;

        matrix.Factorise().Should().BeFalse();
    }

    private static Results ResultsOf(int size, int bandwidth, int threads) =>
        ResultsOf(Cut(size, bandwidth, threads), size, width: bandwidth + 1);

    private static Results ResultsOfGrid(int lines, int length, int reach, SlantedOrder? order, bool isCut)
    {
        int size = lines * length;
        var matrix = new TwoEndedBand(new RunControl(MaxThreads: 2, Progress: null, CancellationToken.None));
        matrix.Reset(size, bandwidth: reach * length, mayBeCut: isCut, order);
        for (int j = 0; j < size; j++)
        {
            // Only just dominant, so that far entries of the inverse still count.
            matrix.Entry(j, offset: 0) = 4 * reach + 0.1;
            for (int k = 1; k <= reach && j % length + k < length; k++)
                matrix.Entry(j, k) = -0.9 - 0.1 * Math.Sin(j + k);
            for (int k = 1; k <= reach && j / length + k < lines; k++)
                matrix.Entry(j, k * length) = -0.9 - 0.1 * Math.Cos(j * k);
        }

        return ResultsOf(matrix, size, width: reach + 1);
    }

    private static Results ResultsOf(TwoEndedBand matrix, int size, int width)
    {
        matrix.Factorise().Should().BeTrue();
        double[] solution = RightSide(size);
        matrix.Solve(solution);
        double[] diagonals = Vectors.Filled(size * width, double.NaN);
        matrix.Invert(width, diagonals);
        return new Results(matrix.LogDeterminant(), solution, diagonals);
    }

    private static TwoEndedBand Cut(int size, int bandwidth, int threads)
    {
        var matrix = new TwoEndedBand(new RunControl(threads, Progress: null, CancellationToken.None));
        matrix.Reset(size, bandwidth, mayBeCut: true);
        matrix.Uncut.Should().BeNull();
        Fill(size, bandwidth, (column, values) => matrix.AddToColumn(column, offset: 0, values, factor: 1));
        return matrix;
    }

    private static void Fill(int size, int bandwidth, Action<int, double[]> setColumn)
    {
        for (int j = 0; j < size; j++)
        {
            double[] values =
            [
                .. Enumerable.Range(0, Math.Min(bandwidth + 1, size - j)).Select(k => Math.Sin(j * k + k)),
            ];
            values[0] = 2 * bandwidth + Math.Sin(j);
            setColumn(j, values);
        }
    }

    private static double[] RightSide(int size) => [.. Enumerable.Range(0, size).Select(i => 100 * Math.Cos(i))];

    private sealed record Results(double LogDeterminant, double[] Solution, double[] Diagonals);
}
