namespace Mortality.Graduation;

/// <summary>
/// Which differences are penalised: a whole number, or one <see cref="ByAxis"/>. The default is 2, which favours
/// straight lines.
/// </summary>
public readonly record struct DifferenceOrder
{
    private const int Highest = 30;
    private const int Usual = 2;

    // Stored as departures from the usual order, which default(DifferenceOrder) then is.
    private readonly int _x;
    private readonly int _z;

    private DifferenceOrder(int x, int z)
    {
        _x = Guard.Between(x, 1, Highest, "order") - Usual;
        _z = Guard.Between(z, 1, Highest, "order") - Usual;
    }

    internal int X => _x + Usual;

    internal int Z => _z + Usual;

    /// <summary>The same order on every axis.</summary>
    public static implicit operator DifferenceOrder(int order) => Of(order);

    /// <summary>The same order on every axis, from 1 to 30.</summary>
    public static DifferenceOrder Of(int order) => new(order, order);

    /// <summary>One order for each axis of a surface.</summary>
    public static DifferenceOrder ByAxis(int x, int z) => new(x, z);

    /// <summary>The order, or the two.</summary>
    public override string ToString() => X == Z ? Invariant($"{X}") : Invariant($"{X}, {Z}");
}
