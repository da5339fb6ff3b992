namespace Mortality.Tests.Data;

/// <summary>An extract that records the deaths of 2015-2024, tallied over the right window and over wrong ones.</summary>
public class StudyWindowTests
{
    private const string Header = "birth_date,entry_date,exit_date,died\n";

    private static readonly DateOnly First = new(2015, 1, 1);
    private static readonly DateOnly Last = new(2024, 12, 31);
    private static readonly TallyOptions Right = new() { From = First, To = Last };

    [Fact]
    public void The_right_window_earns_no_note_and_is_named_in_the_source()
    {
        ExposureTally tally = Read(Extract(day => day), Right);

        tally.Notes.Should().BeEmpty();
        tally.ToCurve().Source.Should().EndWith(", from 2015-01-01, up to 2024-12-31");
    }

    [Fact]
    public void A_study_that_runs_past_the_last_deaths_is_implausible()
    {
        ExposureTally tally = Read(Extract(day => day), Right with { To = Last.AddYears(1) });

        tally
            .Notes.NoteOf(NoteKind.ImplausibleRates)
            .Should()
            .Match("*nobody dies after December 2024*TallyOptions.To.");
    }

    [Fact]
    public void A_study_that_starts_at_issue_before_deaths_were_recorded_is_implausible()
    {
        ExposureTally tally = Read(Extract(day => day), Right with { From = null });

        // Five years of 2,000 lives, against ten of 1,800 on average.
        tally
            .Notes.NoteOf(NoteKind.ImplausibleRates)
            .Should()
            .Match("*before January 2015, in 36% of the exposure*From.");
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(12, 31)]
    public void Deaths_that_are_all_put_on_one_day_of_their_year_leave_no_suspect_stretch(int month, int day)
    {
        ExposureTally tally = Read(Extract(death => new DateOnly(death.Year, month, day)), Right);

        tally.Notes.Should().BeEmpty();
    }

    [Fact]
    public void Survivors_are_not_offered_for_leaving_out_and_rates_without_them_are_implausible()
    {
        string extract = Extract(day => day);
        var noEnd = new TallyOptions { From = First };

        ExposureTally tally = Read(extract, noEnd with { Faulty = FaultyRecords.LeaveOut });

        Refuses<DataFileException>(
            () => Read(extract, noEnd),
            "*needs an end to the study. End the study with TallyOptions.To."
        );
        tally.Notes.NoteOf(NoteKind.ImplausibleRates).Should().Contain("80% of the lives were left out");
    }

    [Fact]
    public void A_cell_that_cannot_be_read_offers_to_leave_its_record_out()
    {
        Refuses<DataFileException>(
            () => Read(Header + "1940-02-31,2010-01-01,2016-01-01,1", Right),
            "*line 2*FaultyRecords.LeaveOut."
        );
    }

    [Fact]
    public void A_life_of_no_known_sex_is_faulty_but_letters_that_may_be_spanish_stop_the_file()
    {
        TallyOptions ofMen = Right with
        {
            Faulty = FaultyRecords.LeaveOut,
            Table = new TableOptions { Sex = Sex.Male },
        };

        ExposureTally tally = Read(OfSexes("M", "U", "F", "", "M"), ofMen);

        (tally.Lives, tally.LeftOut).Should().Be((2, 2));
        tally.ToCurve().Source.Should().Contain(", males, from");
        Refuses<DataFileException>(() => Read(OfSexes("M", "H", "H"), ofMen), "*M may stand for mujeres*");

        static string OfSexes(params string[] labels) =>
            "sex," + Header + string.Concat(labels.Select(label => $"{label},1950-01-01,2010-01-01,,0\n"));
    }

    /// <summary>2,000 lives that entered in 2010. One in five dies, at even steps, and the rest have no exit.</summary>
    private static string Extract(Func<DateOnly, DateOnly> recorded)
    {
        int days = Last.DayNumber - First.DayNumber;
        IEnumerable<string> dead = Enumerable
            .Range(0, 400)
            .Select(life => recorded(First.AddDays(life * days / 399)))
            .Select(death => Text($"1950-01-01,2010-01-01,{death:O},1\n"));
        return Header + string.Concat(dead.Concat(Enumerable.Repeat("1950-01-01,2010-01-01,,0\n", 1_600)));
    }

    private static ExposureTally Read(string text, TallyOptions options) =>
        Records.Read(new StringReader(text), options);
}
