using System.Buffers;

namespace Mortality.Numerics;

/// <summary>Working memory that is borrowed from the shared pool, and goes back to it on disposal.</summary>
internal readonly struct PooledBuffer(int length) : IDisposable
{
    private readonly double[] _array = ArrayPool<double>.Shared.Rent(length);

    /// <summary>The memory, with whatever its last user left in it.</summary>
    public Span<double> Span => _array.AsSpan(0, length);

    /// <summary>Likewise, from the start of a cache line, and so shorter by one.</summary>
    public Memory<double> Aligned => Vectors.AlignedPart(_array, length - Vectors.CacheLine);

    /// <summary>Clears the memory, and returns it.</summary>
    public Span<double> Zeros()
    {
        Span.Clear();
        return Span;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(_array);
}
