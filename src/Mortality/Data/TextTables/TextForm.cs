using System.Text;

namespace Mortality.Data;

/// <summary>Tells from its first bytes whether a source is text, and opens it with ASCII as ASCII.</summary>
/// <remarks>
/// UTF-16 and UTF-32 become UTF-8. Code pages stay as they are: digits and separators are the same in all of them.
/// </remarks>
internal sealed class TextForm
{
    private readonly Encoding? _wide;
    private readonly int _markLength;

    public TextForm(TextSource source, bool hasSizeLimit)
    {
        Source = source;
        HasSizeLimit = hasSizeLimit;
        ReadOnlySpan<byte> start = Start(source, ByteLimit);
        if (Refusal(start) is { } binary)
            throw new DataFileException(source.Name, null, binary);
        (_wide, _markLength) = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (UnmarkedWide(start), 0),
        };
    }

    public TextSource Source { get; }

    /// <inheritdoc cref="TableKind.HasSizeLimit"/>
    public bool HasSizeLimit { get; }

    private long ByteLimit => HasSizeLimit ? InputLimits.TableBytes : long.MaxValue;

    public static byte[] Start(TextSource source, long limit)
    {
        using Stream stream = source.Open(limit);
        var start = new byte[1024];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    public static bool IsZip(ReadOnlySpan<byte> start) =>
        start is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <summary>
    /// Opens the text after its byte-order mark. The raw stream tells how far the source has been read.
    /// </summary>
    public (Stream Text, Stream Raw) Open()
    {
        Stream raw = Source.Open(ByteLimit);
        raw.ReadAtLeast(new byte[_markLength], _markLength, throwOnEndOfStream: false);
        return (_wide is null ? raw : Encoding.CreateTranscodingStream(raw, _wide, Encoding.UTF8), raw);
    }

    private static string? Refusal(ReadOnlySpan<byte> start) =>
        start switch
        {
            [] => "it is empty. Download or export it again.",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is a workbook. Save the sheet as CSV.",
            _ when IsZip(start) =>
                "this is a workbook or a zip, not a table of text. Save the sheet as CSV, or unpack the file.",
            [0x1F, 0x8B, ..] => "this is compressed with gzip. Unpack it first.",
            _ when start.StartsWith("%PDF"u8) => "this is a PDF, not a table of text. Export the data as CSV.",
            _ => null,
        };

    // In UTF-16 every other byte of ASCII is 0.
    private static Encoding? UnmarkedWide(ReadOnlySpan<byte> start)
    {
        int even = 0,
            odd = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
            (even, odd) = (even + (start[i] == 0 ? 1 : 0), odd + (start[i + 1] == 0 ? 1 : 0));
        return Math.Abs(even - odd) <= start.Length / 8 ? null
            : odd > even ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }
}
