using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>Gentleman's Givens rotations without square roots, which build <c>U' diag(d) U</c> from weighted rows.</summary>
/// <remarks>Rows keep their exact entries whatever their weights, so weights may differ by any factor.</remarks>
internal static class Rotations
{
    /// <summary>
    /// Adds <c>weight * row' row</c> to a factor, and returns the weighted square of the value that no unknown explains.
    /// </summary>
    /// <param name="factor">
    /// Records of <c>row.Length + 1</c> numbers: d, the entries of U right of its diagonal of ones, the right-hand side.
    /// </param>
    /// <param name="row">Starts in the column of the first record. It is overwritten.</param>
    /// <param name="columns">How many entries of the row lie inside the matrix.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AddRow<T>(Span<T> factor, Span<T> row, int columns, T weight, T value)
        where T : struct, IReal<T>
    {
        int width = row.Length + 1;
        for (int j = 0; j < columns; j++)
        {
            T pivot = row[j],
                weighted = weight * pivot,
                gain = weighted * pivot;
            if (gain.Value == 0)
                continue;

            Span<T> record = factor.Slice(j * width, width);
            T before = record[0],
                after = before + gain,
                inverse = T.From(1) / after;
            T keep = before * inverse,
                take = weighted * inverse;
            record[0] = after;
            for (int k = j + 1; k < columns; k++)
                (row[k], record[k - j]) = (row[k] - pivot * record[k - j], keep * record[k - j] + take * row[k]);
            (value, record[^1]) = (value - pivot * record[^1], keep * record[^1] + take * value);
            weight *= keep;
        }

        return weight * value * value;
    }
}
