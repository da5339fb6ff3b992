namespace Mortality;

/// <summary>The one or two axes of a flat array of cells, laid out row after row as in <see cref="Surface"/>.</summary>
internal sealed record Shape(Axis X, Axis? Z = null)
{
    public int Rows => X.Count;

    public int Columns => Z?.Count ?? 1;

    public int Count => Rows * Columns;

    public IReadOnlyList<Axis> Axes => Z is null ? [X] : [X, Z];

    public static Shape Of(Curve curve) => new(curve.Axis);

    public static Shape Of(Surface surface) => new(surface.X, surface.Z);

    public int XAt(int cell) => X.Labels.First + cell / Columns;

    public int? ZAt(int cell) => Z?.Labels.First + cell % Columns;

    /// <summary>Where a cell of a smaller grid lies in this one.</summary>
    public int PositionOf(Shape inner, int cell) =>
        X.PositionOf(inner.XAt(cell)) * Columns + (Z?.PositionOf(inner.ZAt(cell)!.Value) ?? 0);

    public Curve ToCurve(double[] cells) => Curve.Own(X, cells);

    public Surface ToSurface(double[] cells) => Surface.Own(X, Z!, cells);

    public string Describe(int cell) =>
        Z is null ? Invariant($"{X.Name} {XAt(cell)}") : Invariant($"{X.Name} {XAt(cell)}, {Z.Name} {ZAt(cell)}");

    /// <summary>Sums up cells as <c>12 cells (ages 5-9, 12; years 1990-1993)</c>.</summary>
    public string Describe(IReadOnlyCollection<int> cells)
    {
        string places = Labelled(X.Name, cells.Select(XAt));
        if (Z is not null)
            places += "; " + Labelled(Z.Name, cells.Select(cell => ZAt(cell)!.Value));
        return Invariant($"{Counted(cells.Count, "cell")} ({places})");
    }

    public List<int> Where(Func<int, bool> test)
    {
        List<int> cells = [];
        for (int i = 0, count = Count; i < count; i++)
        {
            if (test(i))
                cells.Add(i);
        }

        return cells;
    }

    /// <summary>Refuses a second array whose labels differ.</summary>
    public Shape Matching(Shape other, string name) =>
        X.Labels == other.X.Labels && Z?.Labels == other.Z?.Labels
            ? this
            : throw new ArgumentException(
                Invariant($"{name} must cover {this}, like the values before them, but cover {other}."),
                name
            );

    public override string ToString() => Z is null ? X.ToString() : Invariant($"{X} by {Z}");
}
