using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>A <see cref="PooledBuffer"/> of SIMD vectors. It starts on a cache line, so none straddles two.</summary>
internal readonly struct LaneBuffer<T> : IDisposable
    where T : struct, ISimdVector<T>
{
    private readonly PooledBuffer _buffer;
    private readonly Memory<double> _numbers;

    public LaneBuffer(int length)
    {
        _buffer = new PooledBuffer(length * T.Count + Vectors.CacheLine);
        _numbers = _buffer.Aligned;
    }

    /// <summary>The vectors, with whatever the memory's last user left in them.</summary>
    public Span<T> Span => MemoryMarshal.Cast<double, T>(_numbers.Span);

    public void Dispose() => _buffer.Dispose();
}
