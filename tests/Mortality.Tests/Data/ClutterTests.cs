namespace Mortality.Tests.Data;

public class ClutterTests
{
    private const string Table = "age,deaths,exposure\n60,1,10\n61,2,20\n";

    [Theory]
    [InlineData("Source: simulated, 2024")]
    [InlineData("1) Provisional figures,,")]
    [InlineData("1,These figures are provisional,")]
    [InlineData("* Rounded\n© Nobody 2024")]
    [InlineData("\"---\"\n\"3. The figures for 2021 are estimates\"")]
    public void Notes_below_a_table_are_left_out_and_named(string notes)
    {
        ExperienceCurve read = Read(Table + notes);

        read.Deaths.ToArray().Should().Equal(1, 2);
        read.Notes.Single()
            .Message.Should()
            .Match("the text: line* 4* taken for titles, units or notes, and left out.");
    }

    [Theory]
    [InlineData("Source: simulated,,\n62,3,30", "the text, line 4: *")]
    [InlineData("sixty-two,3,30", "the text, line 4: age is 'sixty-two'*")]
    [InlineData("62 years and beyond,3,30", "the text, line 4: age is '62 years and beyond'*")]
    [InlineData("62,three,thirty", "the text, line 4: deaths is 'three'*")]
    [InlineData("62,3", "the text, line 4: the row has 2 cells*")]
    [InlineData(",3,30", "the text, line 4: age is empty*")]
    public void A_damaged_row_is_never_taken_for_a_note(string rows, string message) =>
        Refuses<DataFileException>(() => Read(Table + rows), message);

    [Fact]
    public void A_last_row_that_opens_like_a_note_but_has_its_figures_is_data() =>
        Refuses<DataFileException>(
            () => Read("flow,age,deaths,exposure\nESTAT:X,Y99,1,10\nESTAT:X,Y_OPEN,2,10"),
            "*line 3: age is 'Y_OPEN'*100+*"
        );

    [Fact]
    public void The_word_total_starts_a_block_only_among_other_blocks()
    {
        const string Blocks = "age,deaths,exposure\nMales\n60,1,10\nTotal\n60,3,30";

        Observations total = Observations.Read(new StringReader(Blocks), new() { Sex = Sex.Total });

        ((ExperienceCurve)total).Deaths.ToArray().Should().Equal(3);
        Read("Males\n" + Table + "Total,,\n62,3,30").Deaths.ToArray().Should().Equal(1, 2, 3);
    }

    [Fact]
    public void Faulty_records_without_figures_are_all_counted_as_left_out()
    {
        const string Lives = "id,entry_age,exit_age,died\nA,60,61,1\nB,,,\nC,x,y,z\nD,60,62,0\n";

        ExposureTally tally = Records.Read(new StringReader(Lives), new() { Faulty = FaultyRecords.LeaveOut });

        (tally.Lives, tally.LeftOut).Should().Be((2, 2));
        tally.Faults[1].Should().StartWith("the text, line 4");
    }

    [Fact]
    public void Rows_of_an_unstated_age_and_marks_for_withheld_figures_are_noted()
    {
        ExperienceCurve read = Read(Table + "62,Suppressed,:\n63,-,40\nNot Stated,5,Not Applicable\n");

        read.Deaths.ToArray().Should().Equal(1, 2, double.NaN, double.NaN);
        read.Notes.NoteOf(NoteKind.InputAssumed).Should().Contain("line 6 left out, since the age is not stated");
        read.Notes.NoteOf(NoteKind.MissingCells).Should().ContainAll("':'", "'Suppressed'", "a dash stands for none");
    }

    [Fact]
    public void A_span_of_one_year_is_a_single_age_only_if_the_next_age_follows()
    {
        Read("age,deaths,exposure\n0–1,1,10\n1–2,2,20\n2 and over,3,30").Deaths.ToArray().Should().Equal(1, 2, 3);
        Refuses<DataFileException>(
            () => Read("age,deaths,exposure\n0-1,1,10\n2,2,20\n3,3,30"),
            "*line 2: age 0-1 is a group*"
        );
    }

    private static ExperienceCurve Read(string text) => (ExperienceCurve)Observations.Read(new StringReader(text));
}
