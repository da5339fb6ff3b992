using CsCheck;

namespace Mortality.Tests.Data;

public class PolicyRecordsTests
{
    private const string Header = "policy,status,issue_date,issue_age,term_date\n";

    private static readonly TallyOptions To2019 = new() { To = new DateOnly(2019, 12, 31) };

    [Fact]
    public void The_age_rises_on_each_anniversary_of_the_issue()
    {
        ExposureTally tally = Read("A,Death,2012-02-29,61,2016-02-28\nB,Active,2019-07-01,61,NA");

        // In a leap year the anniversary is on the 29th again, so the death on the 28th ends a whole year of age 64.
        tally.ToCurve().Deaths.ToArray().Should().Equal(0, 0, 0, 1);
        Near(tally.ToCurve().Exposures.ToArray(), [1 + 184 / 366.0, 1, 1, 1], 1e-15);
        tally.Notes.Single().Message.Should().Contain("has no dates of birth");
    }

    [Fact]
    public void A_policy_counts_as_a_life_that_was_born_on_an_anniversary()
    {
        ForAll(
            Gen.Select(Gen.Int[0, 3000], Gen.Int[0, 90], Gen.Int[0, 4000], OneOf(Enum.GetValues<TallyBy>())),
            200,
            each =>
            {
                (int offset, int age, int days, TallyBy by) = each;
                DateOnly issue = new DateOnly(2001, 1, 1).AddDays(offset);
                issue = issue is { Month: 2, Day: 29 } ? issue.AddDays(1) : issue;
                var life = new DatedLife
                {
                    BirthDate = issue.AddYears(-age),
                    EntryDate = issue,
                    ExitDate = issue.AddDays(days),
                    Died = true,
                };
                var options = new TallyOptions { By = by };

                ExposureTally tally = Records.Read(
                    new StringReader(Text($"{Header}A,Death,{issue:O},{age},{life.ExitDate:O}")),
                    options
                );

                CsvOf(tally).Should().Be(CsvOf(new[] { life }.Tally(options)));
            }
        );
    }

    [Theory]
    [InlineData("A,Active,2012-01-01,61.5,", "*line 2: issue_age is '61.5', but must be a whole age*")]
    [InlineData("A,Active,2012-01-01,,", "*line 2: issue_age is empty*")]
    [InlineData(
        "A,Lapsed,2012-01-01,61,",
        "*line 2: term_date is empty, but status is 'Lapsed', which needs its date*"
    )]
    [InlineData("A,Active,2012-01-01,199,", "*line 2: *past the limits of age 200*")]
    public void A_faulty_policy_is_refused(string row, string message) =>
        Refuses<DataFileException>(() => Read(row), message);

    [Fact]
    public void A_date_of_lapse_is_an_exit_and_any_other_date_that_might_be_is_noted()
    {
        const string Rows = ",death_date\n1950-01-01,2010-01-01,2010-12-31,";

        ExposureTally lapsed = Records.Read(new StringReader("birth_date,entry_date,lapse_date" + Rows), To2019);
        ExposureTally unknown = Records.Read(new StringReader("birth_date,entry_date,closing_date" + Rows), To2019);

        lapsed.ToCurve().Exposures.ToArray().Should().Equal(1);
        unknown.Notes.Single().Message.Should().Contain("the dates in 'closing_date' are not read");
    }

    [Fact]
    public void Records_whose_dates_cannot_be_read_never_join_the_header()
    {
        const string Lives =
            "birth_date,entry_date,exit_date,died\n1950-01,2010-01,2011-01,yes\n"
            + "01Jan1950:00:00:00,2010-01-01,2011-01-01,no";

        ExposureTally tally = Records.Read(new StringReader(Lives), new() { Faulty = FaultyRecords.LeaveOut });

        (tally.Lives, tally.LeftOut).Should().Be((1, 1));
    }

    [Fact]
    public void A_bare_age_is_not_guessed_to_be_that_at_issue()
    {
        var text = new StringReader("status,issue_date,age,term_date\nActive,2012-01-01,61,");

        Refuses<DataFileException>(() => Records.Read(text, To2019), "*head it issue_age*");
    }

    private static string CsvOf(ExposureTally tally)
    {
        using var text = new StringWriter();
        tally.ToSheet().WriteCsv(text);
        return text.ToString();
    }

    private static ExposureTally Read(string rows) => Records.Read(new StringReader(Header + rows), To2019);
}
