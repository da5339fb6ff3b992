namespace Mortality.Numerics;

/// <summary>Where the entries near a matrix's diagonal lie in a flat array: so many for each column.</summary>
internal readonly record struct DiagonalPlaces(int Width, int Start, int ColumnStep, int OffsetStep)
{
    /// <summary>Entry (j + k, j) lies at <c>j * width + k</c>.</summary>
    public static DiagonalPlaces InOrder(int width) => new(width, Start: 0, ColumnStep: width, OffsetStep: 1);

    /// <summary>The same places, as seen by one who counts the rows and columns from the last.</summary>
    public static DiagonalPlaces Reversed(int width, int size) =>
        new(width, Start: (size - 1) * width, ColumnStep: -width, OffsetStep: 1 - width);

    /// <summary>The place of the entry that lies an offset below the diagonal.</summary>
    public int Of(int column, int offset) => Start + column * ColumnStep + offset * OffsetStep;
}
