namespace Mortality.Numerics;

/// <summary>An old grid inside a larger one. In both, cells lie row after row, with a row for each x.</summary>
internal readonly record struct GrowingGrid(GrowingAxis X, GrowingAxis Z)
{
    public int Cells => X.Points * Z.Points;

    public int OldCells => X.Old * Z.Old;

    /// <summary>The cells of the old grid that some difference links to a new one.</summary>
    public IEnumerable<int> Rim()
    {
        for (int cell = 0; cell < OldCells; cell++)
        {
            if (X.IsOnRim(cell / Z.Old) || Z.IsOnRim(cell % Z.Old))
                yield return cell;
        }
    }

    /// <summary>Copies a surface on the old grid to its place in one on the whole grid.</summary>
    public void PlaceOld(ReadOnlySpan<double> old, Span<double> whole)
    {
        for (int i = 0; i < X.Old; i++)
        {
            int start = (X.FirstOld + i) * Z.Points + Z.FirstOld;
            old.Slice(i * Z.Old, Z.Old).CopyTo(whole[start..]);
        }
    }
}
