using System.Text;
using CsCheck;

namespace Mortality.Tests.Data;

/// <summary>The quick ways through a text, against the careful ones that quotes call for.</summary>
public class PlainRowsTests
{
    private static readonly Gen<string> OddCells = OneOf(
        "",
        ".",
        "-1",
        "2",
        "1.5",
        "1,5",
        "1e1",
        "007",
        "110+",
        "250",
        "99999999",
        "1.2345678901234567",
        "Total"
    );

    private static readonly Gen<Form> Forms = Gen.Select(OneOf(",", ";", "\t", "   "), OneOf("\n", "\r\n", "\r"))
        .Select((separator, lineBreak) => new Form(separator, lineBreak));

    [Fact]
    public void Delimited_text_is_split_as_CsvHelper_splits_it()
    {
        Gen<string> pieces = OneOf("1", "22.5", "é", "a b", " ", ",", ",", ",", "\n", "\n", "\r\n", "\r", "\t");
        Gen<string> quoted = OneOf(
            ",\"x\",",
            ",\"\"\n",
            ", \" y \" ,",
            ",\"a,b\",",
            ",\"a\nb\",",
            ",\"a\"\"b\",",
            "\""
        );
        ForAll(Gen.Frequency((15, pieces), (1, quoted)).Array[0, 60].Select(string.Concat), count: 3_000, text =>
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            var source = new TextCells(ByteSource.Of(new MemoryStream(bytes)), hasSizeLimit: true);

            string ours = Outcome(() => ByOurSplitter(source, bytes));

            ours.Should().Be(Outcome(() => ByCsvHelper(source, bytes)));
        });
    }

    [Fact]
    public void A_population_has_the_same_counts_notes_and_errors_with_and_without_quotes()
    {
        List<string[]> rows =
        [
            ["year", "age", "deaths", "exposure"],
        ];
        for (int i = 0; i < 300; i++)
            rows.Add([Text($"{2000 + i / 50}"), Text($"{i % 50}"), Text($"{i % 7 * 1.25}"), Text($"{1000 + i}.75")]);

        CheckWithOneOddCell(rows, text =>
        {
            MortalityData data = Hmd.Read(new StringReader(text), Sex.Total);
            return CsvOf(data.ToSheet()) + string.Join('\n', data.Notes);
        });
    }

    [Theory]
    [InlineData(FaultyRecords.Refuse, TallyBy.AgeAndDuration)]
    [InlineData(FaultyRecords.LeaveOut, TallyBy.AgeAndDuration)]
    [InlineData(FaultyRecords.LeaveOut, TallyBy.AgeAndYear)]
    public void Records_have_the_same_tally_notes_and_errors_with_and_without_quotes(FaultyRecords faulty, TallyBy by)
    {
        List<string[]> rows =
        [
            ["entry_age", "id", "exit_age", "entry_duration", "entry_year", "died"],
        ];
        for (int i = 0; i < 300; i++)
        {
            double entry = 60 + i % 13 * 0.25;
            double exit = entry + i % 17 * 0.375;
            rows.Add([Text($"{entry}"), "A", Text($"{exit}"), Text($"{i % 3}"), "2010.5", i % 5 == 0 ? "1" : "0"]);
        }

        CheckWithOneOddCell(rows, text =>
        {
            ExposureTally tally = Records.Read(new StringReader(text), new() { By = by, Faulty = faulty });
            return $"{tally}{CsvOf(tally.ToSheet())}{string.Join('\n', tally.Notes)}";
        });
    }

    [Fact]
    public void Bare_lines_are_read_in_runs_up_to_the_first_that_is_not_plain()
    {
        byte[] bytes = Encoding.UTF8.GetBytes("1,x,2.5\n3,y z,4\r\n5,,6.25\n7,x,-8\n9,x,9\n");
        var stream = new MemoryStream(bytes);
        var source = new TextCells(ByteSource.Of(stream), hasSizeLimit: true);
        using var rows = TextRows.For(source, new OpenText(stream, stream, bytes.Length), ',', linesBefore: 10);
        var plain = new PlainRows([new(2, PlainKind.Decimal), new(0, PlainKind.Whole)], width: 3);
        rows.Next();

        rows.NextPlain(plain, decimalMark: '.').Should().BeTrue();

        plain.FirstLine.Should().Be(12);
        plain[2].ToArray().Should().Equal(4, 6.25);
        plain[0].ToArray().Should().Equal(3, 5);
        rows.Next().Should().BeTrue();
        rows.Line.Should().Be(14);
    }

    private static void CheckWithOneOddCell(List<string[]> rows, Func<string, string> read)
    {
        Gen<int> anyRow = Gen.Int[1, rows.Count - 1];
        Gen<int> anyColumn = Gen.Int[0, rows[0].Length - 1];
        int sound = 0;
        ForAll(Gen.Select(Forms, anyRow, anyColumn, OddCells), count: 150, each =>
        {
            (Form form, int row, int column, string odd) = each;
            List<string[]> changed = rows.ConvertAll(cells => cells.ToArray());
            bool keepsItsCells = !odd.Contains(form.Separator, StringComparison.Ordinal) && odd.Length > 0;
            if (keepsItsCells)
                changed[row][column] = odd;

            string bare = Outcome(() => read(form.TextOf(changed, quote: "")));

            bare.Should().Be(Outcome(() => read(form.TextOf(changed, quote: "\""))));
            sound += bare.StartsWith("Error", StringComparison.Ordinal) ? 0 : 1;
        });

        sound.Should().BeInRange(20, 150);
    }

    private static string CsvOf(Sheet sheet)
    {
        using var text = new StringWriter();
        sheet.WriteCsv(text);
        return text.ToString();
    }

    private static string Outcome(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (DataFileException error)
        {
            return "Error: " + error.Message;
        }
    }

    private static string ByOurSplitter(CellSource source, byte[] bytes)
    {
        // A few bytes at a time, so that lines and their breaks are cut between reads.
        var stream = new MemoryStream(bytes);
        var trickle = new CursorStream((_, buffer) => stream.Read(buffer[..Math.Min(3, buffer.Length)]));
        using var rows = TextRows.For(source, new OpenText(trickle, trickle, bytes.Length), ',', linesBefore: 0);

        var found = new StringBuilder();
        while (rows.Next())
            found.AppendLine(RowOf(rows.Line, rows.Count, cell => Encoding.UTF8.GetString(rows[cell])));
        return found.ToString();
    }

    private static string ByCsvHelper(CellSource source, byte[] bytes)
    {
        using var rows = new QuotedRecords(source, new MemoryStream(bytes), ',', linesBefore: 0);

        var found = new StringBuilder();
        while (rows.Next())
            found.AppendLine(RowOf(rows.Line, rows.Count, cell => Encoding.UTF8.GetString(rows[cell])));
        return found.ToString();
    }

    private static string RowOf(long line, int cells, Func<int, string> cell) =>
        Text($"{line}: [{string.Join("][", Enumerable.Range(0, cells).Select(cell))}]");

    private sealed record Form(string Separator, string LineBreak)
    {
        public string TextOf(List<string[]> rows, string quote) =>
            string.Concat(
                rows.Select(cells => quote + string.Join(quote + Separator + quote, cells) + quote + LineBreak)
            );
    }
}
