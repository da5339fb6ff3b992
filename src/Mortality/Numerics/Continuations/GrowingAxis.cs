namespace Mortality.Numerics;

/// <summary>
/// One axis of a grid that grows: its old points, how many are added before and after them, and its penalty.
/// </summary>
internal readonly record struct GrowingAxis(int Before, int Old, int After, int Order, double Lambda)
{
    public int Points => Before + Old + After;

    /// <summary>The first of the old points, counted along the whole axis.</summary>
    public int FirstOld => Before;

    public int LastOld => Before + Old - 1;

    /// <summary>How far a point of the whole axis lies outside the old ones.</summary>
    public int Distance(int point) => Math.Max(0, Math.Max(FirstOld - point, point - LastOld));

    /// <summary>Whether some difference links an old point, counted among the old ones, to a new one.</summary>
    public bool IsOnRim(int oldPoint)
    {
        bool reachesBefore = Before > 0 && oldPoint < Order;
        bool reachesAfter = After > 0 && oldPoint >= Old - Order;
        return reachesBefore || reachesAfter;
    }
}
