namespace Mortality.Data;

/// <summary>Splits a line between blanks a byte at a time, where it has quotes or letters beyond ASCII.</summary>
internal static class QuotedSpacedLine
{
    // In a code page a no-break space is one byte. In UTF-8 another comes before it.
    private const byte NoBreak = 0xA0;
    private const byte BeforeNoBreak = 0xC2;

    /// <summary>Writes where each cell starts and ends, in turn, and returns the number of cells.</summary>
    /// <param name="text">It ends with the line.</param>
    /// <param name="from">Where the line starts.</param>
    public static int Split(Span<byte> text, int from, Span<int> edges)
    {
        // Quotes hold a cell together, as R writes them, unless a spreadsheet put them around the whole line.
        Span<byte> line = text[from..];
        if (line is [(byte)'"', .. var within, (byte)'"'] && !within.Contains((byte)'"'))
        {
            line[0] = (byte)' ';
            line[^1] = (byte)' ';
        }

        int count = 0;
        for (int i = 0; i < line.Length; i++)
        {
            int quotedLength = line[i] == '"' ? line[(i + 1)..].IndexOf((byte)'"') : -1;
            bool isQuoted = quotedLength >= 0;
            int start = isQuoted ? i + 1 : i;
            i = isQuoted ? start + quotedLength : EndOfWord(line, start);
            if (!isQuoted && i == start)
                continue;

            edges[2 * count] = from + start;
            edges[2 * count + 1] = from + i;
            count++;
        }

        return count;
    }

    private static int EndOfWord(ReadOnlySpan<byte> line, int start)
    {
        int end = start;
        while (end < line.Length && !IsBlank(line, end))
            end++;
        return end;
    }

    private static bool IsBlank(ReadOnlySpan<byte> line, int i)
    {
        if (line[i..] is [BeforeNoBreak, NoBreak, ..])
            return !IsBetweenDigits(line, i, i + 1);
        if (line[i] != NoBreak)
            return line[i] <= ' ';

        byte previous = i > 0 ? line[i - 1] : default;
        if (previous == BeforeNoBreak)
            return !IsBetweenDigits(line, i - 1, i);

        bool isInsideLetter = previous is >= 0x80 and not NoBreak;
        return !isInsideLetter && !IsBetweenDigits(line, i, i);
    }

    /// <summary>There a no-break space parts thousands.</summary>
    private static bool IsBetweenDigits(ReadOnlySpan<byte> line, int first, int last)
    {
        if (first == 0 || last + 1 == line.Length)
            return false;
        return char.IsAsciiDigit((char)line[first - 1]) && char.IsAsciiDigit((char)line[last + 1]);
    }
}
