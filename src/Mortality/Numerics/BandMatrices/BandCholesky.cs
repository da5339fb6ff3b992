using System.Runtime.CompilerServices;
using static Mortality.Numerics.BandMatrix;

namespace Mortality.Numerics;

/// <summary>
/// The factorisation <c>A = L L'</c> of a <see cref="BandMatrix"/>. <see cref="BandSolver"/> and
/// <see cref="BandInverse"/> work with its result.
/// </summary>
/// <remarks>It is left-looking: a panel waits for its turn, and then takes in all the columns before it.</remarks>
internal static class BandCholesky
{
    /// <summary>
    /// Replaces A by L. Returns false, leaving the matrix spoiled, where it is not positive definite in this precision.
    /// </summary>
    public static bool Factorise(BandMatrix matrix, CancellationToken cancellationToken = default) =>
        Factorise(matrix, Range.All, cancellationToken);

    /// <summary>The same for some whole panels, where those before them are done.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static bool Factorise(BandMatrix matrix, Range columns, CancellationToken cancellationToken)
    {
        MatrixBlock a = matrix.AsBlock();
        (int first, int count) = columns.GetOffsetAndLength(matrix.PaddedSize);
        for (int j = first; j < first + count; j += PanelWidth)
        {
            cancellationToken.ThrowIfCancellationRequested();
            SubtractColumns(matrix, j, end: j);
            if (!FactorisePanel(a.From(j, j), matrix.HeightOfPanelAt(j)))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Where some first panels are done, leaves in the rest what eliminating them makes of it: their Schur complement.
    /// </summary>
    public static void SubtractFromRest(BandMatrix matrix, int columnsDone)
    {
        for (int j = columnsDone; j < matrix.PaddedSize; j += PanelWidth)
            SubtractColumns(matrix, j, end: columnsDone);
    }

    /// <summary><c>ln det A = 2 sum ln L[j, j]</c>.</summary>
    public static double LogDeterminant(BandMatrix factor) => LogDeterminant(factor, factor.Size);

    /// <summary>The same sum over the first columns.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static double LogDeterminant(BandMatrix factor, int columns)
    {
        double sum = 0;
        for (int j = 0; j < columns; j++)
            sum += Math.Log(factor.Column(j)[0]);
        return 2 * sum;
    }

    /// <summary>
    /// <c>A[i.., panel] -= L[i.., k..end] L[panel, k..end]'</c> for the panel that starts at column j, by strips.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubtractColumns(BandMatrix matrix, int j, int end)
    {
        MatrixBlock a = matrix.AsBlock();
        int height = matrix.HeightOfPanelAt(j);
        for (int i = j; i < j + height; i += Tile.StripRows)
        {
            int k = matrix.FirstColumnOf(i);
            if (k < end)
                Tile.SubtractStripWithTranspose(a.From(i, j), a.From(i, k), a.From(j, k), depth: end - k);
        }
    }

    /// <summary>
    /// Plain Cholesky on eight columns: <c>L[i, j] = (A[i, j] - sum L[i, k] L[j, k]) / L[j, j]</c>, over k below j.
    /// </summary>
    /// <remarks>Entries above the diagonal come out as rubbish, and are never read.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static bool FactorisePanel(MatrixBlock panel, int height)
    {
        Span<double> row = stackalloc double[PanelWidth];
        for (int j = 0; j < PanelWidth; j++)
        {
            double pivot = panel[j, j];
            for (int k = 0; k < j; k++)
            {
                double entry = panel[j, k];
                row[k] = entry;
                pivot -= entry * entry;
            }

            if (pivot <= 0 || !double.IsFinite(pivot))
                return false;

            double diagonal = Math.Sqrt(pivot);
            PaddedSpans.Eliminate(panel.Column(j, height), panel, row[..j], scale: 1 / diagonal);
            panel[j, j] = diagonal;
        }

        return true;
    }
}
