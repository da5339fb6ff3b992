using System.Text;

namespace Mortality.Data;

/// <summary>Named bytes that can be read from their start more than once, and by two readers at a time.</summary>
internal sealed class TextSource(string name, long? length, Func<Stream> open)
{
    public string Name => name;

    /// <summary>Where it is known.</summary>
    public long? Length => length;

    public static TextSource OfFile(string path, string? name = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (!File.Exists(path))
        {
            throw new DataFileException(
                path,
                null,
                Directory.Exists(path)
                    ? "this is a folder, but one file is needed."
                    : "there is no such file. Check the path."
            );
        }

        // Sharing for writing lets a file be read while a spreadsheet has it open. A pipe has no length, and can be
        // read only once.
        name ??= Path.GetFileName(path);
        long length = Attempt(name, () => new FileInfo(path).Length);
        return length > 0 ? new(name, length, Open) : Spooled(name, new(Open), ownsStream: true);

        Stream Open() =>
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    }

    public static TextSource Of(Stream stream, string name = "the stream")
    {
        if (!Guard.NotNull(stream).CanRead)
            throw new ArgumentException("The stream is closed, or cannot be read.", nameof(stream));
        if (!stream.CanSeek)
            return Spooled(name, new(() => stream), ownsStream: false);
        long start = stream.Position;
        return new(name, stream.Length - start, () => new CursorStream(
                (position, buffer) =>
                {
                    stream.Position = start + position;
                    return stream.Read(buffer);
                }
            ));
    }

    public static TextSource Of(TextReader reader, string name = "the text")
    {
        ArgumentNullException.ThrowIfNull(reader);
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] letters = new char[4096];
        byte[] encoded = new byte[Encoding.UTF8.GetMaxByteCount(letters.Length)];
        Memory<byte> pending = default;
        return Of(new CursorStream(Encode), name);

        int Encode(long position, Span<byte> buffer)
        {
            while (pending.IsEmpty && reader.Read(letters) is > 0 and int read)
                pending = encoded.AsMemory(0, encoder.GetBytes(letters.AsSpan(0, read), encoded, flush: false));
            int count = Math.Min(pending.Length, buffer.Length);
            pending.Span[..count].CopyTo(buffer);
            pending = pending[count..];
            return count;
        }
    }

    /// <summary>Runs something that touches a disk or an archive, and turns its failures into ours.</summary>
    public static T Attempt<T>(string name, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (IsInputFailure(error))
        {
            throw Unreadable(name, error);
        }
    }

    /// <summary>Opens the bytes. Reading past the limit is refused.</summary>
    public Stream Open(long limit)
    {
        if (length > limit)
            throw TooLarge(limit);
        Stream inner = Attempt(name, open);
        return new CursorStream(Read, inner);

        int Read(long position, Span<byte> buffer)
        {
            try
            {
                return position > limit ? throw TooLarge(limit) : inner.Read(buffer);
            }
            catch (Exception error) when (IsInputFailure(error))
            {
                throw Unreadable(name, error);
            }
        }
    }

    private static bool IsInputFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException;

    private static DataFileException Unreadable(string name, Exception error) =>
        new(
            name,
            null,
            error is InvalidDataException
                ? "the zip is damaged, cut off or encrypted. Download it again, or unpack it first."
                : Invariant($"it cannot be read. {error.Message}"),
            error
        );

    // What has been read is kept up to a limit. Past it only the foremost reader can go on, and only once.
    private static TextSource Spooled(string name, Lazy<Stream> once, bool ownsStream)
    {
        var kept = new MemoryStream();
        long consumed = 0;
        bool hasEnded = false;
        return new(name, null, () => new CursorStream(
                (position, buffer) =>
                {
                    kept.Position = Math.Min(position, kept.Length);
                    if (position < kept.Length)
                        return kept.Read(buffer);
                    if (position != consumed)
                    {
                        throw new DataFileException(
                            name,
                            null,
                            "this stream is too long to be read twice. Pass a file or a stream that can seek."
                        );
                    }

                    int count = hasEnded ? 0 : once.Value.Read(buffer);
                    if (consumed < InputLimits.ReadAheadBytes)
                        kept.Write(buffer[..count]);
                    if (count == 0 && !buffer.IsEmpty && ownsStream)
                    {
                        hasEnded = true;
                        once.Value.Dispose();
                    }

                    consumed += count;
                    return count;
                }
            ));
    }

    private DataFileException TooLarge(long limit) =>
        new(
            name,
            null,
            Invariant(
                $"it holds more than the limit of {limit >> 20} MB. Check that it is the right file, or split it."
            )
        );
}
