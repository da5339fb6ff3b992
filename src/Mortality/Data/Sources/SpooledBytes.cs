using System.Runtime.InteropServices;

namespace Mortality.Data;

/// <summary>Lets a stream that cannot seek be read again, by keeping its start.</summary>
/// <remarks>Past <see cref="InputLimits.ReadAheadBytes"/>, only the foremost reader can go on, and only once.</remarks>
internal sealed class SpooledBytes(string name, Lazy<Stream> stream, bool ownsStream)
{
    private readonly List<byte> _kept = [];
    private long _consumed;
    private bool _hasEnded;

    public Stream Open() => new CursorStream(ReadAt);

    private int ReadAt(long position, Span<byte> buffer)
    {
        if (position < _kept.Count)
            return ReadKept((int)position, buffer);
        if (position != _consumed)
            throw FileErrors.TooLongToReadTwice(name);
        if (_hasEnded)
            return 0;

        int count = stream.Value.Read(buffer);
        if (_consumed < InputLimits.ReadAheadBytes)
            _kept.AddRange(buffer[..count]);
        _consumed += count;

        _hasEnded = count == 0 && !buffer.IsEmpty;
        if (_hasEnded && ownsStream)
            stream.Value.Dispose();
        return count;
    }

    private int ReadKept(int position, Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _kept.Count - position);
        CollectionsMarshal.AsSpan(_kept).Slice(position, count).CopyTo(buffer);
        return count;
    }
}
