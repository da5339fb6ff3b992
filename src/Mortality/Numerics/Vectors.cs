using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Operations on vectors and small row-major matrices that <see cref="TensorPrimitives"/> lacks.</summary>
internal static class Vectors
{
    /// <summary>The numbers in a cache line: the most that are lost in starting on one.</summary>
    public const int CacheLine = CacheLineBytes / sizeof(double);

    private const int CacheLineBytes = 64;

    public static double[] Filled(int length, double value)
    {
        double[] values = GC.AllocateUninitializedArray<double>(length);
        Array.Fill(values, value);
        return values;
    }

    /// <summary>
    /// Zeros that start on a cache line, as long as the collector leaves them in place; it never moves large arrays.
    /// </summary>
    public static Memory<double> AlignedZeros(int length) => AlignedPart(new double[length + CacheLine], length);

    /// <summary>The part of an array that starts on a cache line. The array must be a line longer than that.</summary>
    public static Memory<double> AlignedPart(double[] array, int length)
    {
        nint address = Marshal.UnsafeAddrOfPinnedArrayElement(array, 0);
        int bytesToNextLine = (int)(-address & (CacheLineBytes - 1));
        return array.AsMemory(bytesToNextLine / sizeof(double), length);
    }

    /// <summary>The least multiple that is not below the value.</summary>
    public static int RoundUp(int value, int multiple) => (value + multiple - 1) / multiple * multiple;

    /// <summary><c>target += factor * source</c>.</summary>
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor) =>
        TensorPrimitives.MultiplyAdd(source, factor, target, target);

    /// <summary><c>left + right</c>, as a new vector.</summary>
    public static double[] Sum(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sum = new double[left.Length];
        TensorPrimitives.Add(left, right, sum);
        return sum;
    }

    /// <summary><c>factor * values</c>, as a new vector.</summary>
    public static double[] Scaled(ReadOnlySpan<double> values, double factor)
    {
        var scaled = new double[values.Length];
        TensorPrimitives.Multiply(values, factor, scaled);
        return scaled;
    }

    /// <summary>
    /// <c>destination = exp(x)</c>, which may be in place. The same values always give the same bits.
    /// </summary>
    /// <remarks>
    /// A vector that holds a NaN or a huge argument is computed in another way, which can differ in the last digit.
    /// TensorPrimitives cuts its vectors by their addresses, so its results then change from run to run.
    /// </remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Exp(ReadOnlySpan<double> x, Span<double> destination)
    {
        ReadOnlySpan<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(x);
        Span<Vector<double>> results = MemoryMarshal.Cast<double, Vector<double>>(destination)[..vectors.Length];
        for (int i = 0; i < vectors.Length; i++)
            results[i] = Vector.Exp(vectors[i]);

        for (int i = vectors.Length * Vector<double>.Count; i < x.Length; i++)
            destination[i] = Vector.Exp(Vector.Create(x[i]))[0];
    }

    /// <summary>Scales a vector to length 1, unless it is 0. Returns the length that it had.</summary>
    public static double Normalise(Span<double> vector)
    {
        double length = TensorPrimitives.Norm<double>(vector);
        if (length > 0)
            TensorPrimitives.Divide(vector, length, vector);
        return length;
    }

    /// <summary>Makes a vector orthogonal to a basis, and of length 1. Returns the length that was left.</summary>
    /// <param name="basis">Orthonormal vectors, one after the other.</param>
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

        return Normalise(vector);
    }

    /// <summary>The columns of a row-major matrix, one after the other.</summary>
    public static double[] Transposed(ReadOnlySpan<double> matrix, int rows)
    {
        var result = new double[matrix.Length];
        Transpose(matrix, rows, result);
        return result;
    }

    /// <summary>Writes the columns of a row-major matrix, one after the other.</summary>
    public static void Transpose(ReadOnlySpan<double> matrix, int rows, Span<double> destination)
    {
        int columns = matrix.Length / rows;
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
                destination[j * rows + i] = matrix[i * columns + j];
        }
    }

    /// <summary>The product of two small row-major matrices, of which the left has the given number of rows.</summary>
    public static double[] Product(ReadOnlySpan<double> left, int rows, ReadOnlySpan<double> right)
    {
        int depth = left.Length / rows;
        int columns = right.Length / depth;
        var product = new double[rows * columns];
        for (int i = 0; i < rows; i++)
        {
            Span<double> row = product.AsSpan(i * columns, columns);
            for (int k = 0; k < depth; k++)
                AddScaled(row, right.Slice(k * columns, columns), left[i * depth + k]);
        }

        return product;
    }
}
