using System.Text;

namespace Mortality.Data;

/// <summary>Named bytes that can be read from their start more than once, and by two readers at a time.</summary>
internal sealed class TextSource(string name, long? length, Func<Stream> open)
{
    public string Name => name;

    /// <summary>Where it is known.</summary>
    public long? Length => length;

    /// <summary>That of the folder or zip that it lies in, if any.</summary>
    public ReadingBudget Budget { get; init; } = new(name);

    public static TextSource OfFile(string path)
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

        string name = Path.GetFileName(path);
        long length = Attempt(name, () => LengthOf(new FileInfo(path)));
        if (length > 0)
            return new TextSource(name, length, () => OpenShared(path));

        // A pipe has no length, and can be read only once.
        return Spooled(name, new Lazy<Stream>(() => OpenShared(path)), ownsStream: true);
    }

    /// <summary>
    /// The length of a file, or of the one that it links to. It is 0 for a pipe, a device or a broken link.
    /// </summary>
    public static long LengthOf(FileInfo file)
    {
        FileSystemInfo target = file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
        return target is FileInfo { Exists: true } existing ? existing.Length : 0;
    }

    /// <summary>Sharing for writing lets a file be read while a spreadsheet has it open.</summary>
    public static Stream OpenShared(string path) =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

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
        error
            is IOException
                or UnauthorizedAccessException
                or InvalidDataException
                or NotSupportedException
                or DecoderFallbackException;

    private static DataFileException Unreadable(string name, Exception error)
    {
        string problem = error switch
        {
            InvalidDataException => "the zip is damaged, cut off or encrypted. Download it again, or unpack it first.",
            DecoderFallbackException => "it is not in the encoding of its reader. Pass the file or a stream instead.",
            _ => $"it cannot be read. {error.Message}",
        };
        return new DataFileException(name, line: null, problem, error);
    }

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
