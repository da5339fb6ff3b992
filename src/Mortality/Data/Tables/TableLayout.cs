using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Where a table starts in its text and how it is separated, with whatever stands above it.</summary>
internal sealed partial record TableLayout(TextForm Form, TableOptions Options, string Title, TableHeader Header, char Separator, int Offset, int Line)
{
    private const int HeadBytes = InputLimits.LineBytes + 4096;

    /// <summary>The header is the first line that, split in one of the usual ways, names the columns that are needed.</summary>
    public static TableLayout Find(TextSource source, TableKind kind, TableOptions? options)
    {
        options ??= new();
        var form = new TextForm(source, kind.ByteLimit);
        byte[] head = Head(form);
        RefuseIfNotTable(source.Name, head, options);

        List<string> title = [];
        (int Score, int Line, TableHeader Header)? nearest = null;
        foreach ((Range range, int line) in Lines(head, source.Name).Take(InputLimits.TitleLines + 1))
        {
            foreach (char separator in Separators(head.AsSpan(range)))
            {
                var header = new TableHeader(Split(head[range], separator, options), options);
                if (kind.Fits(header))
                    return new(form, options, string.Join('\n', title), header, separator, range.Start.Value, line);
                int score = 1000 * Enum.GetValues<TableColumn>().Count(header.Has) + (line == 1 ? header.Names.Count : 0);
                nearest = nearest?.Score >= score ? nearest : (score, line, header);
            }

            title.Add(options.Decode(head.AsSpan(range)));
        }

        throw nearest is not { } best
            ? new DataFileException(source.Name, null, "it holds nothing but blanks. Download or export it again.")
            : new DataFileException(source.Name, best.Line, Invariant(
                $"a header with the columns {kind.Columns} is needed, but the nearest to one is {Quoted(string.Join(", ", best.Header.Names), 100)}. "
                + $"Rename the columns, or name them in TableOptions.Columns."));
    }

    /// <summary>Text from a file as a message shows it: short, and without control characters.</summary>
    public static string Quoted(string text, int longest = 40) =>
        "'" + string.Concat(text.Take(longest).Select(letter => char.IsControl(letter) ? '?' : letter)) + (text.Length > longest ? "...'" : "'");

    /// <summary>The rows after the header, and the raw stream under them.</summary>
    public (RowSplitter Rows, Stream Raw) Open()
    {
        (Stream text, Stream raw) = Form.Open();
        RowSplitter? rows = null;
        try
        {
            text.ReadAtLeast(new byte[Offset], Offset, throwOnEndOfStream: false);
            rows = RowSplitter.For(text, Separator, Form.Source.Name, Line - 1);
            rows.Next();
            return (rows, raw);
        }
        catch
        {
            (rows ?? (IDisposable)text).Dispose();
            throw;
        }
    }

    private static byte[] Head(TextForm form)
    {
        using Stream text = form.Open().Text;
        var head = new byte[HeadBytes];
        int length = text.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return length == head.Length ? head : head[..length];
    }

    private static void RefuseIfNotTable(string name, byte[] head, TableOptions options)
    {
        ReadOnlySpan<byte> start = head.AsSpan(0, Math.Min(head.Length, 1024));
        string text = options.Decode(start);
        if (Markup().IsMatch(text))
        {
            throw new DataFileException(name, null, text.Contains("Workbook", StringComparison.Ordinal)
                ? "this is a workbook. Save the sheet as CSV."
                : "this is a web page (HTML), not data: probably a login page, saved in place of the download. Log in, and download the file again.");
        }

        if (text.Count(letter => letter is < '\t' or (> '\r' and < ' ')) > 4 + text.Length / 20)
            throw new DataFileException(name, null, "this is not a file of text. Export the data as CSV.");
    }

    private static IEnumerable<(Range, int)> Lines(byte[] head, string name)
    {
        for (int start = 0, line = 1; start < head.Length; line++)
        {
            int length = head.AsSpan(start).IndexOfAny((byte)'\r', (byte)'\n'), end = length < 0 ? head.Length : start + length;
            if (end - start > InputLimits.LineBytes)
                throw RowSplitter.LineTooLong(name, line);
            if (length < 0 && head.Length == HeadBytes)
                yield break;
            if (head.AsSpan(start..end).ContainsAnyExcept(" \t,;\""u8))
                yield return (start..end, line);
            start = end + (head.AsSpan(end) is [(byte)'\r', (byte)'\n', ..] ? 2 : 1);
        }
    }

    // Tabs mixed with runs of blanks are padding, not separators.
    private static List<char> Separators(ReadOnlySpan<byte> line)
    {
        List<char> found = [];
        foreach (char separator in "\t;,|")
        {
            if (line.Contains((byte)separator))
                found.Add(separator);
        }

        bool isPadded = found is ['\t'] && (line.IndexOf("  "u8) >= 0 || line.Trim((byte)'\t').IndexOf("\t\t"u8) >= 0);
        found.Insert(isPadded ? 0 : found.Count, RowSplitter.Spaces);
        return found;
    }

    private static string[] Split(byte[] line, char separator, TableOptions options)
    {
        try
        {
            using var rows = RowSplitter.For(new MemoryStream(line), separator, "", 0);
            return rows.Next() ? [.. Enumerable.Range(0, rows.Count).Select(i => options.Decode(rows[i]).Trim())] : [];
        }
        catch (DataFileException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"^\s*<(!doctype|!--|\?xml|html|head|body|script|meta)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Markup();
}
