using System.Text;

namespace Mortality.Data;

/// <summary>Named bytes that can be read from their start more than once, and by two readers at a time.</summary>
internal sealed class ByteSource(string name, long? length, Func<Stream> open)
{
    // Enough to tell a kind of file, and the encoding of a text.
    private const int StartBytes = 1024;

    public string Name => name;

    /// <summary>Where it is known.</summary>
    public long? Length => length;

    /// <summary>That of the folder or zip that it lies in, if any.</summary>
    public ReadingBudget Budget { get; init; } = new(name);

    /// <summary>The first bytes, by which a file's kind is known.</summary>
    public byte[] Start => field ??= ReadStart(StartBytes);

    public bool IsZip => Start is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <summary>Whether it is in the container of Office's older formats, and of its encrypted files.</summary>
    public bool IsCompoundFile => Start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static ByteSource OfFile(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path))
            throw FileErrors.IsFolder(path);
        if (!File.Exists(path))
            throw FileErrors.NoSuchFile(path);

        string name = Path.GetFileName(path);
        long length = FileErrors.Attempt(name, () => LengthOf(new FileInfo(path)));
        if (length > 0)
            return new ByteSource(name, length, () => OpenShared(path));

        // A pipe has no length, and can be read only once.
        var pipe = new SpooledBytes(name, new Lazy<Stream>(() => OpenShared(path)), ownsStream: true);
        return new ByteSource(name, length: null, pipe.Open);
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

    public static ByteSource Of(Stream stream, string name = "the stream")
    {
        if (!Guard.NotNull(stream).CanRead)
            throw new ArgumentException("The stream is closed, or cannot be read.", nameof(stream));
        if (!stream.CanSeek)
        {
            var spooled = new SpooledBytes(name, new Lazy<Stream>(stream), ownsStream: false);
            return new ByteSource(name, length: null, spooled.Open);
        }

        long start = stream.Position;
        return new ByteSource(name, stream.Length - start, () => new CursorStream(ReadAt));

        int ReadAt(long position, Span<byte> buffer)
        {
            stream.Position = start + position;
            return stream.Read(buffer);
        }
    }

    public static ByteSource Of(TextReader reader, string name = "the text")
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

    /// <summary>Opens the bytes. Reading past the limit is refused.</summary>
    public Stream Open(long limit)
    {
        if (length > limit)
            throw FileErrors.TooLarge(name, limit);

        Stream inner = FileErrors.Attempt(name, open);
        return new CursorStream(Read, inner);

        int Read(long position, Span<byte> buffer)
        {
            if (position > limit)
                throw FileErrors.TooLarge(name, limit);

            try
            {
                return inner.Read(buffer);
            }
            catch (Exception error) when (FileErrors.IsInputFailure(error))
            {
                throw FileErrors.Unreadable(name, error);
            }
        }
    }

    /// <summary>All the bytes, for a reader that has to seek.</summary>
    public MemoryStream CopyToMemory(long limit)
    {
        using Stream stream = Open(limit);
        var copy = new MemoryStream();
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private byte[] ReadStart(int count)
    {
        using Stream stream = Open(long.MaxValue);
        var start = new byte[count];
        return start[..stream.ReadAtLeast(start, count, throwOnEndOfStream: false)];
    }
}
