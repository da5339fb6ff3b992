using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>Where a table starts in its text and how it is separated, with whatever stands above it.</summary>
internal sealed partial record TableLayout(
    TextForm Form,
    TableOptions Options,
    string Title,
    TableHeader Header,
    char Separator,
    int Offset,
    int Line
)
{
    private const int HeadBytes = InputLimits.LineBytes + 4096;

    private string Recognised =>
        Enum.GetValues<TableColumn>().Where(Header.Has).Select(ColumnNames.Usual).ToList() is { Count: > 0 } known
            ? ", where only these are recognised: " + string.Join(", ", known)
            : "";

    // How much a line that does not fit looks like a header, for the message that says so.
    private int Likeness =>
        1000 * Enum.GetValues<TableColumn>().Count(Header.Has) + (Line == 1 ? Header.Names.Count : 0);

    /// <summary>
    /// The header is the last line above the data that, split in one of the usual ways, names the columns that are
    /// needed.
    /// </summary>
    /// <remarks>Not the first: a title such as "Deaths and exposure by age" names them too.</remarks>
    public static TableLayout Find(TextSource source, TableKind kind, TableOptions? options)
    {
        options ??= new();
        var form = new TextForm(source, kind.ByteLimit);
        byte[] head = Head(form);
        RefuseIfNotTable(source.Name, head, options);

        List<string> title = [];
        TableLayout? found = null,
            nearest = null;
        foreach ((Range range, int line) in Lines(head, source.Name).Take(InputLimits.TitleLines + 1))
        {
            TableLayout[] readings =
            [
                .. Separators(head.AsSpan(range))
                    .Select(separator => new TableLayout(
                        form,
                        options,
                        string.Join('\n', title),
                        new(Split(head[range], separator, options), options),
                        separator,
                        range.Start.Value,
                        line
                    )),
            ];
            if (Array.Find(readings, reading => kind.Fits(reading.Header)) is { } fitting)
                found = found?.Header.Names.SequenceEqual(fitting.Header.Names) == true ? found : fitting;
            else if (found is not null && Array.Exists(readings, found.CouldHaveRow))
                break;
            else if (found is null)
                nearest = readings.Prepend(nearest).MaxBy(reading => reading?.Likeness);
            title.Add(options.Decode(head.AsSpan(range)));
        }

        return found
            ?? throw (
                nearest is null
                    ? new DataFileException(
                        source.Name,
                        null,
                        "it holds nothing but blanks. Download or export it again."
                    )
                    : new DataFileException(
                        source.Name,
                        nearest.Line,
                        Invariant(
                            $"a header with the columns {kind.Columns} is needed, but the nearest to one is "
                                + $"{Quoted(string.Join(", ", nearest.Header.Names), 100)}{nearest.Recognised}. "
                                + $"Rename the columns, or name them in TableOptions.Columns."
                        )
                    )
            );
    }

    /// <summary>Text from a file as a message shows it: short, and without control characters.</summary>
    public static string Quoted(string text, int longest = 40) =>
        "'"
        + string.Concat(text.Take(longest).Select(letter => char.IsControl(letter) ? '?' : letter))
        + (text.Length > longest ? "...'" : "'");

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

    // Whether a line has numbers or dates, or nothing, under each heading that calls for them.
    private bool CouldHaveRow(TableLayout line)
    {
        string[] cells = [.. line.Header.Names.TakeLast(Header.Names.Count)];
        TableColumn[] worded =
        [
            TableColumn.Sex,
            TableColumn.Country,
            TableColumn.Died,
            TableColumn.OpenAge,
            TableColumn.Assumption,
        ];
        return line.Separator == Separator
            && cells.Length == Header.Names.Count
            && Array.Exists(cells, cell => cell.Any(char.IsDigit))
            && Enum.GetValues<TableColumn>()
                .Except(worded)
                .SelectMany(Header.Matches)
                .All(i => cells[i].Any(char.IsDigit) || NumberText.IsMissing(cells[i]));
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
            throw new DataFileException(
                name,
                null,
                text.Contains("Workbook", StringComparison.Ordinal)
                    ? "this is a workbook. Save the sheet as CSV."
                    : "this is a web page (HTML), not data: probably a login page, saved in place of the download. "
                        + "Log in, and download the file again."
            );
        }

        if (text.Count(letter => letter is < '\t' or (> '\r' and < ' ')) > 4 + text.Length / 20)
            throw new DataFileException(name, null, "this is not a file of text. Export the data as CSV.");
    }

    private static IEnumerable<(Range, int)> Lines(byte[] head, string name)
    {
        for (int start = 0, line = 1; start < head.Length; line++)
        {
            int length = head.AsSpan(start).IndexOfAny((byte)'\r', (byte)'\n'),
                end = length < 0 ? head.Length : start + length;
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
            string[] names = rows.Next()
                ? [.. Enumerable.Range(0, rows.Count).Select(i => options.Decode(rows[i]).Trim())]
                : [];

            // R's write.table heads a matrix with its years, and nothing over the ages.
            int[] years = [.. names.Select(name => Label.Parse(name.TrimStart('X'))?.Value ?? 0)];
            bool lacksCorner =
                years is [>= 1000, _, ..] && years.Index().All(year => year.Item == years[0] + year.Index);
            return lacksCorner && separator is RowSplitter.Spaces or '\t' ? ["", .. names] : names;
        }
        catch (DataFileException)
        {
            return [];
        }
    }

    [GeneratedRegex(
        @"^\s*<(!doctype|!--|\?xml|html|head|body|script|meta)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Markup();
}
