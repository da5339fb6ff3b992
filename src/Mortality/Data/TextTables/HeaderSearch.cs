using System.Text.RegularExpressions;

namespace Mortality.Data;

/// <summary>
/// Finds a table's header: the last line above the data that, split in one of the usual ways, names the columns that
/// are needed.
/// </summary>
/// <remarks>Not the first: a title such as "Deaths and exposure by age" names them too.</remarks>
internal sealed partial class HeaderSearch(TextForm form, TableOptions options)
{
    private const int HeadBytes = InputLimits.LineBytes + 4096;
    private const int LongestHeaderQuoted = 100;

    // Trying even a short line as a header costs as much as this many bytes of a long one.
    private const int LeastBytesCounted = 64;

    private static readonly TableColumn[] AllColumns = Enum.GetValues<TableColumn>();

    private static readonly TableColumn[] WordedColumns =
    [
        TableColumn.Sex,
        TableColumn.Country,
        TableColumn.Died,
        TableColumn.OpenAge,
        TableColumn.Assumption,
    ];

    private readonly byte[] _head = ReadHead(form);

    private string FileName => form.Source.Name;

    public TableLayout Find(TableKind kind)
    {
        RefuseIfNotTable();

        Reading? found = null;
        Reading? nearest = null;
        foreach (TextLine line in Lines().Take(InputLimits.TitleLines + 1))
        {
            form.Source.Budget.CountHeaderSearch(Math.Max(line.Length, LeastBytesCounted));
            Reading[] readings = [.. SeparatorsIn(line).Select(separator => Read(line, separator))];
            Reading? fitting = Array.Find(readings, reading => kind.Fits(reading.Header));
            if (fitting is not null)
                found = IsRepeatOf(found, fitting) ? found : fitting;
            else if (found is null)
                nearest = readings.Prepend(nearest).MaxBy(Likeness);
            else if (Array.Exists(readings, reading => CouldBeRowUnder(found, reading)))
                break;
        }

        if (found is null)
            throw NoHeader(kind, nearest);

        TextLine header = found.Line;
        return new TableLayout(
            form,
            options,
            TextAbove(header),
            found.Header,
            found.Separator,
            header.Start,
            header.Number
        );
    }

    private static byte[] ReadHead(TextForm form)
    {
        using Stream text = form.Open().Text;
        var head = new byte[HeadBytes];
        int length = text.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return length == head.Length ? head : head[..length];
    }

    private static bool IsRepeatOf(Reading? earlier, Reading later) =>
        earlier is not null && earlier.Header.Names.SequenceEqual(later.Header.Names);

    /// <summary>How much a line that does not fit looks like a header, for the message that says so.</summary>
    private static (int Recognised, int CellsInFirstLine) Likeness(Reading? reading)
    {
        if (reading is null)
            return (-1, 0);

        int cellsInFirstLine = reading.Line.Number == 1 ? reading.Header.Names.Count : 0;
        return (AllColumns.Count(reading.Header.Has), cellsInFirstLine);
    }

    /// <summary>Whether a line has numbers or dates, or nothing, under each heading that calls for them.</summary>
    private static bool CouldBeRowUnder(Reading header, Reading line)
    {
        int width = header.Header.Names.Count;
        string[] cells = [.. line.Header.Names.TakeLast(width)];
        if (line.Separator != header.Separator || cells.Length != width || !Array.Exists(cells, HasDigit))
            return false;

        IEnumerable<int> numeric = AllColumns.Except(WordedColumns).SelectMany(header.Header.Matches);
        return numeric.All(column => HasDigit(cells[column]) || NumberText.IsMissing(cells[column]));

        static bool HasDigit(string cell) => cell.Any(char.IsDigit);
    }

    /// <summary>R's write.table heads a matrix with its years, and nothing over the ages.</summary>
    private static bool AreYearsWithoutCorner(string[] names)
    {
        if (names.Length < 2 || YearIn(names[0]) is not (>= 1000 and int first))
            return false;

        return names.Index().All(name => YearIn(name.Item) == first + name.Index);

        static int? YearIn(string name) => name.Any(char.IsAsciiDigit) ? Label.Parse(name.TrimStart('X'))?.Value : null;
    }

    private void RefuseIfNotTable()
    {
        string start = options.Decode(_head.AsSpan(0, Math.Min(_head.Length, 1024)));
        bool isMarkup = Markup().IsMatch(start);
        if (isMarkup && start.Contains("Workbook", StringComparison.Ordinal))
            throw Error("this is a workbook. Save the sheet as CSV.");
        if (isMarkup)
        {
            throw Error(
                "this is a web page (HTML), not data: probably a login page, saved in place of the download. "
                    + "Log in, and download the file again."
            );
        }

        int controls = start.Count(letter => letter is < '\t' or (> '\r' and < ' '));
        if (controls > 4 + start.Length / 20)
            throw Error("this is not a file of text. Export the data as CSV.");
    }

    /// <summary>The whole lines of the head that hold more than blanks and separators.</summary>
    private IEnumerable<TextLine> Lines()
    {
        int start = 0;
        for (int number = 1; start < _head.Length; number++)
        {
            int toBreak = _head.AsSpan(start).IndexOfAny((byte)'\r', (byte)'\n');
            var line = new TextLine(number, start, Length: toBreak < 0 ? _head.Length - start : toBreak);
            if (line.Length > InputLimits.LineBytes)
                throw RowSplitter.LineTooLong(FileName, number);
            if (toBreak < 0 && _head.Length == HeadBytes)
                yield break;
            if (BytesOf(line).ContainsAnyExcept(" \t,;\""u8))
                yield return line;

            int end = start + line.Length;
            start = end + (_head.AsSpan(end).StartsWith("\r\n"u8) ? 2 : 1);
        }
    }

    private ReadOnlySpan<byte> BytesOf(TextLine line) => _head.AsSpan(line.Start, line.Length);

    private string TextAbove(TextLine header)
    {
        IEnumerable<TextLine> above = Lines().TakeWhile(line => line.Number < header.Number);
        return string.Join('\n', above.Select(line => options.Decode(BytesOf(line))));
    }

    private List<char> SeparatorsIn(TextLine line)
    {
        ReadOnlySpan<byte> text = BytesOf(line);
        List<char> found = [];
        foreach (char separator in "\t;,|")
        {
            if (text.Contains((byte)separator))
                found.Add(separator);
        }

        // Tabs mixed with runs of blanks are padding, not separators.
        bool hasRuns = text.IndexOf("  "u8) >= 0 || text.Trim((byte)'\t').IndexOf("\t\t"u8) >= 0;
        bool isPadded = found is ['\t'] && hasRuns;
        found.Insert(isPadded ? 0 : found.Count, RowSplitter.Spaces);
        return found;
    }

    private Reading Read(TextLine line, char separator)
    {
        string[] names = Split(line, separator);
        if (separator is RowSplitter.Spaces or '\t' && AreYearsWithoutCorner(names))
            names = ["", .. names];

        return new Reading(line, separator, new TableHeader(names, options));
    }

    /// <summary>No cells, if the line has a quote out of place.</summary>
    private string[] Split(TextLine line, char separator)
    {
        try
        {
            var text = new MemoryStream(_head, line.Start, line.Length);
            using var rows = RowSplitter.For(text, separator, FileName, linesBefore: 0);
            return rows.Next() ? [.. Enumerable.Range(0, rows.Count).Select(i => options.Decode(rows[i]).Trim())] : [];
        }
        catch (DataFileException)
        {
            return [];
        }
    }

    private DataFileException NoHeader(TableKind kind, Reading? nearest)
    {
        if (nearest is null)
            return Error("it holds nothing but blanks. Download or export it again.");

        string header = TableLayout.Quoted(string.Join(", ", nearest.Header.Names), LongestHeaderQuoted);
        string known = string.Join(", ", AllColumns.Where(nearest.Header.Has).Select(ColumnNames.Usual));
        string recognised = known.Length > 0 ? ", where only these are recognised: " + known : "";
        string finding =
            $"a header with the columns {kind.Columns} is needed, but the nearest to one is {header}{recognised}.";
        return new DataFileException(FileName, nearest.Line.Number, new Diagnosis(finding, Remedy.NameColumn));
    }

    private DataFileException Error(string problem) => new(FileName, line: null, problem);

    [GeneratedRegex(
        @"^\s*<(!doctype|!--|\?xml|html|head|body|script|meta)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Markup();

    /// <param name="Number">Counted from 1.</param>
    /// <param name="Start">In bytes, as is the length.</param>
    private readonly record struct TextLine(int Number, int Start, int Length);

    /// <summary>A line, split in one way and taken as a header.</summary>
    private sealed record Reading(TextLine Line, char Separator, TableHeader Header);
}
