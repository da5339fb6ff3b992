using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// The entries near the diagonal of an inverse V: <c>V[j + k, j]</c> goes to <c>j * width + k</c>, for k below the
/// width.
/// </summary>
/// <param name="Order">
/// Null if the factor takes the unknowns as j counts them. With an order, only pairs in one of its lines are wanted.
/// </param>
internal readonly record struct WantedDiagonals(int Width, int Size, SlantedOrder? Order = null)
{
    /// <summary>Whether the factor counts its rows and columns from the last.</summary>
    public bool IsReversed { get; init; }

    /// <summary>The kth entry that a column of the factor has: how far below the diagonal, and where it goes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Offset, int Destination)? Find(int column, int k)
    {
        // Below the diagonal lie later unknowns, or earlier ones if the factor is reversed.
        int first = IsReversed ? UnknownAt(Size - 1 - column) - k : UnknownAt(column);
        if (!HasPairFrom(first, k))
            return null;

        int offset = PlaceOf(first + k) - PlaceOf(first);
        return (offset, Destination: first * Width + k);
    }

    private bool HasPairFrom(int first, int k)
    {
        int lineLength = Order?.LineLength ?? Size;
        return first >= 0 && first % lineLength + k < lineLength;
    }

    private int UnknownAt(int place) => Order?.UnknownAt(place) ?? place;

    private int PlaceOf(int unknown) => Order?.PlaceOf(unknown) ?? unknown;
}
