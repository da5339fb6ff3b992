using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// The entries near the diagonal of an inverse V: <c>V[j + k, j]</c> goes to <c>j * width + k</c>, for k below the
/// width.
/// </summary>
/// <param name="Order">
/// That of the factor, if it has its own. Only pairs within a line of the grid are then wanted.
/// </param>
internal readonly record struct WantedDiagonals(int Width, int Size, SlantedOrder? Order = null)
{
    /// <summary>Whether the factor counts its rows and columns from the last.</summary>
    public bool IsReversed { get; init; }

    /// <summary>The kth entry that a column of the factor has: how far below the diagonal, and where it goes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Offset, int Destination)? Find(int column, int k)
    {
        int place = IsReversed ? Size - 1 - column : column;
        int unknown = Order?.UnknownAt(place) ?? place;
        int j = IsReversed ? unknown - k : unknown;
        int lineLength = Order?.LineLength ?? Size;
        if (j < 0 || j % lineLength + k >= lineLength)
            return null;

        int offset = Order is null ? k : Order.PlaceOf(j + k) - Order.PlaceOf(j);
        return (offset, j * Width + k);
    }
}
