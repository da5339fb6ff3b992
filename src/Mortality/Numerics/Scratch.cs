using System.Buffers;

namespace Mortality.Numerics;

/// <summary>Working memory that goes back to the shared pool.</summary>
internal readonly struct Scratch(int length) : IDisposable
{
    private readonly double[] _array = ArrayPool<double>.Shared.Rent(length);

    /// <summary>The memory, with whatever it holds.</summary>
    public Span<double> Span => _array.AsSpan(0, length);

    public Span<double> Zeros()
    {
        Span.Clear();
        return Span;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(_array);
}
