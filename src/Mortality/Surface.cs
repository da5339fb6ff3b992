using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality;

/// <summary>
/// Immutable values over two axes, read by real labels: <c>data.Rates[65, 2019]</c>. Missing is
/// <see cref="double.NaN"/>.
/// </summary>
[JsonConverter(typeof(SurfaceJsonConverter))]
public sealed class Surface
{
    /// <summary>
    /// Copies an array with a row for each label of <paramref name="x"/> and a column for each label of
    /// <paramref name="z"/>.
    /// </summary>
    public Surface(Axis x, Axis z, double[,] values)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(z);
        ArgumentNullException.ThrowIfNull(values);
        if (values.GetLength(0) != x.Count || values.GetLength(1) != z.Count)
            throw LabelErrors.ValuesDoNotFit(x, z, values);

        X = x;
        Z = z;
        Cells = RowAfterRow(values).ToArray();
    }

    private Surface(Axis x, Axis z, double[] cells)
    {
        X = x;
        Z = z;
        Cells = cells;
    }

    /// <summary>The first axis, usually age.</summary>
    public Axis X { get; }

    /// <summary>The second axis, usually year or duration.</summary>
    public Axis Z { get; }

    internal double[] Cells { get; }

    /// <summary>The value at two real labels, such as an age and a year.</summary>
    public double this[int x, int z] => Cells[PositionOf(x, z)];

    /// <summary>The values along <see cref="Z"/> at one label of <see cref="X"/>: one age through the years.</summary>
    public Curve Row(int x) => new(Z, Cells.AsSpan(X.PositionOf(x) * Z.Count, Z.Count));

    /// <summary>The values along <see cref="X"/> at one label of <see cref="Z"/>: one year through the ages.</summary>
    public Curve Column(int z)
    {
        int position = Z.PositionOf(z);
        var values = new double[X.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = Cells[i * Z.Count + position];

        return Curve.Own(X, values);
    }

    /// <summary>The values row after row, without a copy.</summary>
    public ReadOnlySpan<double> AsSpan() => Cells;

    /// <summary>A copy with a row for each label of <see cref="X"/>.</summary>
    public double[,] ToArray()
    {
        var copy = new double[X.Count, Z.Count];
        Cells.CopyTo(RowAfterRow(copy));
        return copy;
    }

    /// <summary>A copy for MathNet, with a row for each label of <see cref="X"/>.</summary>
    public Matrix<double> ToMatrix() => Matrix<double>.Build.Dense(X.Count, Z.Count, (i, j) => Cells[i * Z.Count + j]);

    /// <summary>The two axes.</summary>
    public override string ToString() => Invariant($"Surface over {X} by {Z}");

    /// <summary>Whether a column has any value that is not missing.</summary>
    internal bool HasValueIn(int z)
    {
        for (int cell = Z.PositionOf(z); cell < Cells.Length; cell += Z.Count)
        {
            if (!double.IsNaN(Cells[cell]))
                return true;
        }

        return false;
    }

    /// <summary>Takes the array itself, which nobody may change afterwards.</summary>
    internal static Surface Own(Axis x, Axis z, double[] cells) => new(x, z, cells);

    /// <summary>Other values on the same axes; takes the array itself.</summary>
    internal Surface With(double[] cells) => new(X, Z, cells);

    /// <summary>The part that lies within two ranges of labels.</summary>
    internal Surface Slice(InclusiveRange x, InclusiveRange z)
    {
        if (x == X.Labels && z == Z.Labels)
            return this;

        var cells = new double[x.Count * z.Count];
        for (int row = 0; row < x.Count; row++)
        {
            int start = PositionOf(x.First + row, z.First);
            Array.Copy(Cells, start, cells, row * z.Count, z.Count);
        }

        return new Surface(new Axis(X.Name, x), new Axis(Z.Name, z), cells);
    }

    private static Span<double> RowAfterRow(double[,] values) =>
        MemoryMarshal.CreateSpan(ref values[0, 0], values.Length);

    private int PositionOf(int x, int z) => X.PositionOf(x) * Z.Count + Z.PositionOf(z);
}
