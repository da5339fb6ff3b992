using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Mortality.Tests.Valuation;

/// <summary>Reading the members of a book.</summary>
public class BookFileTests
{
    internal const string Header = "id,sex,born,annual_amount,start_age,spouse_born,spouse_percent";

    private static readonly Member[] Clean =
    [
        new()
        {
            Id = "A",
            Sex = Sex.Male,
            Born = 1950,
            AnnualAmount = 1_200.5,
            StartAge = 65,
            SpouseBorn = 1953,
            SpousePercent = 50,
        },
        new()
        {
            Id = "B",
            Sex = Sex.Female,
            Born = 1970,
            AnnualAmount = 900,
            StartAge = 67,
        },
    ];

    [Theory]
    [InlineData(Header + "\nA,male,1950,1200.5,65,1953,50\nB,female,1970,900,67,,")]
    [InlineData(Header + "\nA,M,1950,\"£1,200.50\",65.0,1953.0,50%\nB,F,1970,£900,67,NA,0\nTotal,,,2100.5,,,")]
    [InlineData(
        "Members\nMember No;Gender;Date of birth;Pension (EUR p.a.);NRA;Spouse DOB;Spouse %\n"
            + "A;m;01.02.1950;1.200,50 €;65;03.04.1953;50\nB;w;05.06.1970;900 €;67;;"
    )]
    public void A_file_gives_its_members_however_it_was_saved(string text) =>
        PensionBook.Read(Streams.Of(text)).Members.Should().Equal(Clean);

    [Fact]
    public void A_book_is_read_from_text() =>
        PensionBook.Read(new StringReader($"{Header}\nA,M,1950,100,65,,")).Members.Single().Born.Should().Be(1950);

    [Theory]
    [InlineData("\"12,000\"")]
    [InlineData("\"$12,000\"")]
    [InlineData("12.000 €")]
    public void Three_digits_after_a_mark_in_money_are_thousands_with_a_note(string amount)
    {
        PensionBook book = PensionBook.Read(Streams.Of($"{Header}\nA,M,1950,{amount},65,,"));

        book.Members[0].AnnualAmount.Should().Be(12_000);
        book.Notes.NoteOf(NoteKind.InputAssumed).Should().Contain("taken to part thousands");
    }

    [Fact]
    public void A_workbook_and_a_query_give_the_same_members()
    {
        TestWorkbook workbook = new TestWorkbook().With(
            "Members",
            Header + "\nA,M,1950-02-01,1200.5,65,1953,0.5%\nB,F,1970,900,67,,"
        );
        PensionBook.Read(workbook.ToStream()).Members.Should().Equal(Clean);

        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText =
            $"WITH t({Header}) AS (VALUES ('A','M',1950,1200.5,65,1953,50), ('B','F',1970,900,67,NULL,NULL)) "
            + "SELECT * FROM t";
        using DbDataReader reader = command.ExecuteReader();
        PensionBook.Read(reader).Members.Should().Equal(Clean);
    }

    [Theory]
    [InlineData("C,male,,,,,", "born is empty, but every member needs it")]
    [InlineData("C,male,unknown,10,65,,", "born is 'unknown'")]
    [InlineData("C,,,10,,,", "sex is empty")]
    [InlineData("C,x,1950,10,65,,", "sex is 'x'")]
    [InlineData("C,total,1950,10,65,,", "the sex must be female or male")]
    [InlineData("C,male,50,10,65,,", "the year of birth must be from 1700")]
    [InlineData("C,male,1950,,65,,", "annual_amount is empty")]
    [InlineData("C,male,1950,-10,65,,", "must be an amount of 0 or more")]
    [InlineData("C,male,1950,10,62.5,,", "must be a whole number")]
    [InlineData("C,male,1950,10,2015,,", "the start age must be from 0 to 120")]
    [InlineData("C,male,1950,10,65,1950,", "a member with a spouse needs it")]
    [InlineData("C,male,1950,10,65,,50", "has no year of birth")]
    [InlineData("C,male,1950,10,65,1950,0.5", "For 50%, give 50")]
    [InlineData("C,male,1950,10,65,1950,150", "from 0 to 100")]
    [InlineData("C,male,1950", "the row has 3 cells")]
    public void A_faulty_member_is_reported_with_its_line_even_in_the_last_row(string row, string fault)
    {
        string text = $"{Header}\nA,male,1950,10,65,,\n{row}";

        Refuses<DataFileException>(() => PensionBook.Read(Streams.Of(text)), $"*line 3: *{fault}*");

        PensionBook rest = PensionBook.Read(Streams.Of(text), new() { Faulty = FaultyRecords.LeaveOut });
        rest.Members.Should().ContainSingle();
        rest.Faults.Should().ContainSingle().Which.Should().Match($"*line 3: *{fault}*");
        rest.Notes.NoteOf(NoteKind.RecordsLeftOut).Should().Contain("1 of 2");
    }

    [Theory]
    [InlineData("sex,born,pension (monthly)\nM,1950,10", "*plain amounts for a whole year*")]
    [InlineData("sex,born,amount,spouse_born,share\nM,1950,10,1950,50", "*need both*Not recognised: 'share'*")]
    [InlineData("sex,born,annual_amount (£000)\nM,1950,10", "*plain amounts for a whole year*")]
    [InlineData("sex,born,Pension (TEUR)\nM,1950,10", "*plain amounts for a whole year*")]
    [InlineData(Header, "*no rows*")]
    public void A_file_that_would_give_wrong_values_is_refused(string text, string message) =>
        Refuses<DataFileException>(() => PensionBook.Read(Streams.Of(text)), message);

    [Theory]
    [InlineData("sex,born,annual_amount,status\nM,1950,10,dead", "*nothing under 'status' is read*")]
    [InlineData("sex,born,annual_amount,entry_age\nM,1950,10,25", "*no column start_age*")]
    [InlineData("sex,born,amount\nM,1950,10", "*'amount' is read as the pension for a whole year*")]
    [InlineData("Pensions in £000\n" + Header + "\nA,M,1950,10,65,,", "*£000*")]
    [InlineData(Header + "\nA,M,1990,10,,,", "*no start age in line 2*")]
    [InlineData(Header + "\nA,M,1950,10,65,,\nA,M,1950,10,65,,", "*comes again in line 3*'A'*")]
    public void Every_guess_is_noted(string text, string note) =>
        PensionBook.Read(Streams.Of(text)).Notes.Select(each => each.Message).Should().ContainMatch(note);

    [Fact]
    public void A_faulty_member_of_a_list_is_named_by_its_place()
    {
        Member[] members = [.. Clean, Clean[0] with { Id = "C", AnnualAmount = double.NaN }];

        Refuses<ArgumentException>(() => PensionBook.FromMembers(members), "Record 3: for 'C', the amount*");
        PensionBook.FromMembers(members, new() { Faulty = FaultyRecords.LeaveOut }).Members.Should().Equal(Clean);
    }

    [Fact]
    public void An_id_stays_text_in_the_sheet()
    {
        PensionBook book = PensionBook.FromMembers([Clean[1] with { Id = "=1+1" }]);
        using var csv = new StringWriter();

        book.Value(ValuationCase.Open, ValuationCase.Open, new() { Year = 2025, Interest = 0 }).ToSheet().WriteCsv(csv);

        csv.ToString().Should().StartWith("id,value\n'=1+1,");
    }
}
