using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Small operations on spans that <see cref="TensorPrimitives"/> lacks.</summary>
internal static class Vectors
{
    public static double[] Filled(int length, double value)
    {
        double[] values = GC.AllocateUninitializedArray<double>(length);
        Array.Fill(values, value);
        return values;
    }

    /// <summary>The columns of a row-major matrix, one after the other.</summary>
    public static double[] Transposed(ReadOnlySpan<double> matrix, int rows)
    {
        var result = new double[matrix.Length];
        Transpose(matrix, rows, result);
        return result;
    }

    public static void Transpose(ReadOnlySpan<double> matrix, int rows, Span<double> destination)
    {
        int columns = matrix.Length / rows;
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
                destination[j * rows + i] = matrix[i * columns + j];
        }
    }

    /// <summary><c>target += factor * source</c>.</summary>
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor) =>
        TensorPrimitives.MultiplyAdd(source, factor, target, target);

    /// <summary>The product of two small row-major matrices, of which the left has the given number of rows.</summary>
    public static double[] Product(ReadOnlySpan<double> left, int rows, ReadOnlySpan<double> right)
    {
        int depth = left.Length / rows,
            columns = right.Length / depth;
        var product = new double[rows * columns];
        for (int i = 0; i < rows; i++)
        {
            for (int k = 0; k < depth; k++)
                AddScaled(product.AsSpan(i * columns, columns), right.Slice(k * columns, columns), left[i * depth + k]);
        }

        return product;
    }

    /// <summary>
    /// Makes a vector orthogonal to the given orthonormal ones, and of length 1. Returns the length that was left.
    /// </summary>
    public static double Orthonormalise(Span<double> vector, ReadOnlySpan<double> basis)
    {
        // The second pass removes what rounding left in the first.
        for (int pass = 0; pass < 2; pass++)
        {
            for (int start = 0; start < basis.Length; start += vector.Length)
            {
                ReadOnlySpan<double> other = basis.Slice(start, vector.Length);
                AddScaled(vector, other, -TensorPrimitives.Dot(vector, other));
            }
        }

        double length = TensorPrimitives.Norm<double>(vector);
        if (length > 0)
            TensorPrimitives.Divide(vector, length, vector);
        return length;
    }

    /// <summary>
    /// Zeros that start on a cache line, as long as the collector leaves them in place; it never moves large arrays.
    /// </summary>
    public static Memory<double> Aligned(int length)
    {
        var array = new double[length + 8];
        int offset = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & 63) / sizeof(double);
        return array.AsMemory(offset, length);
    }

    public static int RoundUp(int value, int multiple) => (value + multiple - 1) / multiple * multiple;
}
