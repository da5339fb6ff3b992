using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// Gentleman's Givens rotations without square roots, which build a factor <c>U' diag(d) U</c> from weighted rows.
/// </summary>
/// <remarks>
/// <para>
/// U is an upper band with ones on its diagonal. The factor is stored as a record for each row of U: its pivot d, its
/// entries right of the diagonal, and last its right-hand side.
/// </para>
/// <para>Rows keep their exact entries whatever their weights, so weights may differ by any factor.</para>
/// </remarks>
internal static class GivensRotations
{
    /// <summary>
    /// Adds <c>weight * row' row</c> to a factor, for the equation <c>row t = 0</c>. Returns the weighted square of
    /// the residual that no unknown explains.
    /// </summary>
    /// <param name="factor">Records of <c>row.Length + 1</c> numbers.</param>
    /// <param name="row">Starts in the column of the first record. It is overwritten.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AddRow<T>(Span<T> factor, Span<T> row, T weight)
        where T : struct, IArithmetic<T>
    {
        int recordLength = row.Length + 1;
        T rightSide = default;
        for (int j = 0; j < row.Length; j++)
        {
            // Each rotation moves the row's leading entry x into one record, whose pivot d becomes d + w x^2.
            T leading = row[j];
            T weighted = weight * leading;
            T gain = weighted * leading;
            if (T.IsZero(gain))
                continue;

            Span<T> record = factor.Slice(j * recordLength, recordLength);
            T oldPivot = record[0];
            T newPivot = oldPivot + gain;
            T inverse = T.From(1) / newPivot;
            var rotation = new Rotation<T>(leading, keep: oldPivot * inverse, take: weighted * inverse);

            record[0] = newPivot;
            for (int k = j + 1; k < row.Length; k++)
                rotation.Apply(ref row[k], ref record[k - j]);
            rotation.Apply(ref rightSide, ref record[^1]);
            weight *= rotation.Keep;
        }

        return weight * rightSide * rightSide;
    }

    /// <summary>
    /// What one rotation does to each later column: the row loses the multiple of the record that clears its leading
    /// entry, and the record keeps a share of itself and takes a share of the row.
    /// </summary>
    private readonly struct Rotation<T>(T leading, T keep, T take)
        where T : struct, IArithmetic<T>
    {
        public T Keep => keep;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(ref T rowEntry, ref T recordEntry)
        {
            T ofRow = rowEntry;
            T ofRecord = recordEntry;
            rowEntry = ofRow - leading * ofRecord;
            recordEntry = keep * ofRecord + take * ofRow;
        }
    }
}
