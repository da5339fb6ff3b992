namespace Mortality.Graduation;

/// <summary>One axis of a problem's grid, as the penalty sees it.</summary>
/// <param name="Order">The order of the differences that are penalised along it.</param>
/// <param name="Stride">How far apart two neighbours along it lie in the flat array of cells.</param>
internal readonly record struct SmoothedAxis(int Points, int Order, int Stride)
{
    /// <summary>Whether it is long enough to have a difference of its order. If not, its lambda does nothing.</summary>
    public bool HasDifferences => Points > Order;

    /// <summary>Whether all the points of the difference that starts at a cell lie on the axis.</summary>
    public bool HasDifferenceFrom(int cell) => cell / Stride % Points + Order < Points;

    /// <summary>How many patterns along it cost nothing: the polynomials below the order, or at lambda 0 all.</summary>
    public int FreePatterns(double lambda) => lambda > 0 ? Order : Points;
}
