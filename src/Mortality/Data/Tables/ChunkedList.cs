using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>A list that grows by small arrays. Large ones would set off full collections of garbage.</summary>
internal sealed class ChunkedList<T>
    where T : struct
{
    private const int Chunk = 1024;

    private readonly List<T[]> _chunks = [];

    public int Count { get; private set; }

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _chunks[(int)((uint)index / Chunk)][(uint)index % Chunk];
    }

    public void Add(ReadOnlySpan<T> items)
    {
        while (!items.IsEmpty)
        {
            int used = Count % Chunk;
            if (used == 0)
                _chunks.Add(GC.AllocateUninitializedArray<T>(Chunk));

            int taken = Math.Min(items.Length, Chunk - used);
            items[..taken].CopyTo(_chunks[^1].AsSpan(used));
            items = items[taken..];
            Count += taken;
        }
    }

    public IEnumerable<T> All() => _chunks.SelectMany(chunk => chunk).Take(Count);
}
