using System.Text;

namespace Mortality.Data;

/// <summary>Tells from its first bytes how a text is encoded, and opens it with ASCII as ASCII.</summary>
/// <remarks>
/// UTF-16 and UTF-32 become UTF-8. Code pages stay as they are: digits and separators are the same in all of them.
/// </remarks>
/// <param name="Wide">The encoding, if ASCII is not ASCII in it.</param>
internal readonly record struct TextForm(Encoding? Wide, int MarkLength)
{
    public static TextForm Of(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new TextForm(Wide: null, 3),
            [0xFF, 0xFE, 0, 0, ..] => new TextForm(Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => new TextForm(new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => new TextForm(Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => new TextForm(Encoding.BigEndianUnicode, 2),
            _ => new TextForm(UnmarkedWide(start), 0),
        };

    /// <summary>Opens the text after its byte-order mark.</summary>
    public OpenText Open(ByteSource bytes, long limit)
    {
        Stream raw = bytes.Open(limit);
        raw.ReadAtLeast(new byte[MarkLength], MarkLength, throwOnEndOfStream: false);
        Stream text = Wide is null ? raw : Encoding.CreateTranscodingStream(raw, Wide, Encoding.UTF8);
        return new OpenText(text, raw, bytes.Length);
    }

    // In UTF-16 every other byte of ASCII is 0.
    private static Encoding? UnmarkedWide(ReadOnlySpan<byte> start)
    {
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
        {
            evenZeros += start[i] == 0 ? 1 : 0;
            oddZeros += start[i + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(evenZeros - oddZeros) <= start.Length / 8)
            return null;
        return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
