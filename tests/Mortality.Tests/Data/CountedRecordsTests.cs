namespace Mortality.Tests.Data;

public class CountedRecordsTests
{
    [Theory]
    [InlineData("entry_age,exit_age,entry_duration,died", "60.25,63.5,0.5,1", "61,61.75,0,0")]
    [InlineData(
        "birth_date,entry_date,exit_date,died",
        "1950-03-01,2010-06-01,2013-08-15,1",
        "1951-01-01,2012-01-01,2012-09-01,0"
    )]
    public void A_row_with_a_count_is_that_many_rows(string header, string one, string other)
    {
        var byDuration = new TallyOptions { By = TallyBy.AgeAndDuration };
        ExposureTally spelledOut = Read($"{header}\n{one}\n{one}\n{one}\n{other}\n{other}\n", byDuration);

        ExposureTally counted = Read($"{header},Lives\n{one},3\n{other},2\n{one},0\n", byDuration);

        Near(counted.ToSurface().Exposures.Cells(), spelledOut.ToSurface().Exposures.Cells(), 1e-14);
        counted.ToSurface().Deaths.Cells().Should().Equal(spelledOut.ToSurface().Deaths.Cells());
        counted.Lives.Should().Be(5);
        counted.Notes[^1].Message.Should().Contain("as many lives as its column 'Lives' says: 5 in 3 rows");
    }

    [Fact]
    public void A_vague_heading_is_noted_and_used_only_if_it_is_named()
    {
        const string Table = "entry_age,exit_age,died,n\n70,71,0,400\n";
        var named = new TableOptions { Columns = new Dictionary<TableColumn, string> { [TableColumn.Count] = "n" } };

        ExposureTally unnamed = Read(Table);

        unnamed.ToCurve().Exposures[70].Should().Be(1);
        unnamed.Notes.Single().Message.Should().Match("*taken as one life*'n' may be the count*TableOptions.Columns.");
        Read(Table, new TallyOptions { Table = named }).ToCurve().Exposures[70].Should().Be(400);
    }

    [Theory]
    [InlineData("", "count is empty, but must be a number of lives. *rename it. Have such records left out*")]
    [InlineData("-2", "count is '-2', but must be a number of lives*")]
    [InlineData("many", "count is 'many', but must be a number of lives*")]
    [InlineData("1e300", "*must be a number of lives*")]
    public void A_count_that_is_no_number_of_lives_is_a_fault(string count, string message) =>
        Refuses<DataFileException>(
            () => Read($"entry_age,exit_age,died,count\n70,71,0,{count}\n"),
            "the text, line 2: " + message
        );

    [Fact]
    public void All_the_lives_of_a_faulty_row_are_counted_as_left_out()
    {
        var leaveOut = new TallyOptions { Faulty = FaultyRecords.LeaveOut };

        ExposureTally tally = Read(
            "entry_age,exit_age,died,count\n70,71,0,400\n70,69,0,50\n70,71,?,7\n70,71,0,\n",
            leaveOut
        );

        (tally.Lives, tally.LeftOut, tally.Faults.Count).Should().Be((400, 58, 3));
    }

    private static ExposureTally Read(string text, TallyOptions? options = null) =>
        Records.Read(new StringReader(text), options);
}
