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

    /// <summary>A cell's label on the first axis, usually its age.</summary>
    public int XAt(int cell) => X.Labels.First + cell / Columns;

    /// <summary>A cell's label on the second axis, if there is one.</summary>
    public int? ZAt(int cell) => Z?.Labels.First + cell % Columns;

    /// <summary>Where a cell of a smaller grid lies in this one.</summary>
    public int PositionOf(Shape inner, int cell)
    {
        int row = X.PositionOf(inner.XAt(cell));
        int column = Z is null ? 0 : Z.PositionOf(inner.ZAt(cell)!.Value);
        return row * Columns + column;
    }

    /// <summary>Takes the array itself, which nobody may change afterwards.</summary>
    public Curve ToCurve(double[] cells) => Curve.Own(X, cells);

    /// <inheritdoc cref="ToCurve"/>
    public Surface ToSurface(double[] cells) => Surface.Own(X, Z!, cells);

    /// <summary>Names a cell, as <c>age 65, year 2019</c>.</summary>
    public string Describe(int cell)
    {
        string row = Invariant($"{X.Name} {XAt(cell)}");
        return Z is null ? row : Invariant($"{row}, {Z.Name} {ZAt(cell)}");
    }

    /// <summary>Sums up cells as <c>12 cells (ages 5-9, 12; years 1990-1993)</c>.</summary>
    public string Describe(IReadOnlyCollection<int> cells)
    {
        string places = Labelled(X.Name, cells.Select(XAt));
        if (Z is not null)
            places += "; " + Labelled(Z.Name, cells.Select(cell => ZAt(cell)!.Value));

        return $"{Counted(cells.Count, "cell")} ({places})";
    }

    /// <summary>The positions of the cells that pass a test.</summary>
    public List<int> Where(Func<int, bool> test)
    {
        List<int> cells = [];
        int count = Count;
        for (int cell = 0; cell < count; cell++)
        {
            if (test(cell))
                cells.Add(cell);
        }

        return cells;
    }

    /// <summary>This shape, provided that a second argument, of the given name, has the same labels.</summary>
    public Shape Matching(Shape other, string name)
    {
        if (X.Labels != other.X.Labels || Z?.Labels != other.Z?.Labels)
            throw LabelErrors.LabelsDiffer(this, other, name);

        return this;
    }

    public override string ToString() => Z is null ? X.ToString() : $"{X} by {Z}";
}
