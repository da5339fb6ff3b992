using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The diagonal of V for one series, from its <see cref="LineFactor{T}"/>.</summary>
/// <remarks>
/// <para>
/// V is the covariance of <c>t[i] = e[i] - sum U[i, i + k] t[i + k]</c>, where the e are independent, and e[i] has
/// variance 1 / d[i]. So each point needs only the covariance of the q points after it, and the last comes first.
/// </para>
/// <para>
/// That covariance is carried as a factor, in the records of <see cref="GivensRotations"/>: Takahashi's recurrence on
/// V itself would lose twice the digits. Each record is an independent source of noise. Its pivot is the variance of
/// that noise, and its row of U says how much of it each point has.
/// </para>
/// </remarks>
internal static class LineVariances
{
    /// <summary>Writes the variance of each point, given their records of q + 2 numbers.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Compute<T>(
        ReadOnlySpan<T> records,
        int order,
        Span<double> variances,
        CancellationToken cancellationToken
    )
        where T : struct, IReal<T>
    {
        int recordLength = order + 2;
        int sourceLength = order + 1;
        Span<T> fromNextPoint = new T[order * sourceLength];
        Span<T> fromThisPoint = new T[order * sourceLength];
        Span<T> shares = new T[order];
        for (int i = records.Length / recordLength - 1; i >= 0; i--)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // The point's own noise, e[i], is the first source. Those of the later points are rotated in.
            ReadOnlySpan<T> record = records.Slice(i * recordLength, recordLength);
            fromThisPoint.Clear();
            fromThisPoint[0] = T.From(1) / record[0];
            for (int j = order - 1; j >= 0; j--)
            {
                ReadOnlySpan<T> source = fromNextPoint.Slice(j * sourceLength, sourceLength);
                FindShares(record, source, j, shares);
                GivensRotations.AddRow(fromThisPoint, shares, weight: source[0]);
            }

            variances[i] = fromThisPoint[0].Value;
            fromThisPoint.CopyTo(fromNextPoint);
        }
    }

    /// <summary>How much of the later points' source j is in this point, and in each of the q - 1 after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FindShares<T>(ReadOnlySpan<T> record, ReadOnlySpan<T> source, int j, Span<T> shares)
        where T : struct, IReal<T>
    {
        T ownShare = default;
        for (int k = 0; k < shares.Length; k++)
        {
            T laterShare = EntryOfU(source, offset: k - j);
            ownShare -= record[k + 1] * laterShare;
            if (k + 1 < shares.Length)
                shares[k + 1] = laterShare;
        }

        shares[0] = ownShare;
    }

    /// <summary>An entry in a record's row of U, by its offset from the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T EntryOfU<T>(ReadOnlySpan<T> record, int offset)
        where T : struct, IReal<T>
    {
        if (offset < 0)
            return default;
        return offset == 0 ? T.From(1) : record[offset];
    }
}
