using System.Text.Json.Serialization;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality;

/// <summary>
/// Immutable values along one axis, read by real label: <c>model.Kt[2019]</c>. Missing is <see cref="double.NaN"/>.
/// </summary>
[JsonConverter(typeof(CurveJsonConverter))]
public sealed class Curve
{
    /// <summary>Copies one value for each label of the axis.</summary>
    public Curve(Axis axis, ReadOnlySpan<double> values)
        : this(values.ToArray(), axis)
    {
        ArgumentNullException.ThrowIfNull(axis);
        if (values.Length != axis.Count)
            throw LabelErrors.ValuesDoNotFit(axis, values);
    }

    private Curve(double[] values, Axis axis)
    {
        Cells = values;
        Axis = axis;
    }

    /// <summary>The name and labels of the values.</summary>
    public Axis Axis { get; }

    internal double[] Cells { get; }

    /// <summary>The value at a real label, such as an age or a year.</summary>
    public double this[int label] => Cells[Axis.PositionOf(label)];

    /// <summary>Copies values for consecutive ages.</summary>
    public static Curve ByAge(int firstAge, ReadOnlySpan<double> values)
    {
        if (values.IsEmpty)
            throw new ArgumentException("A curve needs at least one value.", nameof(values));

        var ages = InclusiveRange.Starting(firstAge, values.Length);
        return new Curve(Axis.OfAges(ages), values);
    }

    /// <summary>The values in the order of their labels, without a copy.</summary>
    public ReadOnlySpan<double> AsSpan() => Cells;

    /// <summary>A copy of the values in the order of their labels.</summary>
    public double[] ToArray() => [.. Cells];

    /// <summary>A copy of the values for MathNet.</summary>
    public Vector<double> ToVector() => Vector<double>.Build.Dense(ToArray());

    /// <summary>The axis, and the first and last values.</summary>
    public override string ToString() => Invariant($"Curve over {Axis}: {Cells[0]:G6} ... {Cells[^1]:G6}");

    /// <summary>Takes the array itself, which nobody may change afterwards.</summary>
    internal static Curve Own(Axis axis, double[] values) => new(values, axis);
}
