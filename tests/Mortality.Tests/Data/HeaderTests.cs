namespace Mortality.Tests.Data;

public class HeaderTests
{
    [Theory]
    [InlineData("age,dx,ex", "Counts")]
    [InlineData("age,lx,dx,ex", "LifeTable")]
    [InlineData("Age,Qx,Lx,Dx,Ex", "LifeTable")]
    [InlineData("age,mx,dx,Lx,Tx,ex", "LifeTable")]
    [InlineData("age,Dx,Ex,lx,dx,ex", "Counts")]
    [InlineData("age,lx,dx,exposure", "Counts")]
    [InlineData("x,lx,Dx,Nx,Ex", "LifeTable")]
    [InlineData("x,Dx,Nx,Cx,Mx", "Commutation")]
    [InlineData("status,issue_date,issue_age,term_date", "Records")]
    [InlineData("age,height", "Unknown")]
    public void A_table_is_known_by_its_whole_header(string header, string meaning) =>
        HeaderOf(header).Meaning.ToString().Should().Be(meaning);

    [Theory]
    [InlineData("age,qx_male,qx_female", "- qx:Male qx:Female")]
    [InlineData("age,deaths.female,MaleDeaths", "- deaths:Female deaths:Male")]
    [InlineData("age,qx,qy", "- qx:Male qx:Female")]
    [InlineData("age,l(x),l(y)", "- lx:Male lx:Female")]
    [InlineData("age,q_m,q_w", "- q:Male q:Female")]
    [InlineData("age,M,F", "- :Male :Female")]
    [InlineData("age,H,F", "- :Male :Female")]
    [InlineData("edad,H,M", "- :Male :Female")]
    [InlineData("age,m,q", "- m: q:")]
    [InlineData("x,y,w", "- y: w:")]
    [InlineData("age,m(x),Total deaths", "- mx: deaths:")]
    [InlineData("age,Number of survivors (lx),Mortality rate q(x)", "- lx: qx:")]
    [InlineData("age,m.e.(qx),Standard error (qx),log(qx),exposure_m", "- : : : :")]
    public void A_heading_has_a_name_and_a_sex_by_its_neighbours(string header, string expected)
    {
        IEnumerable<string> read = HeaderOf(header).Headings.Skip(1).Select(heading => $"{heading.Name}:{heading.Sex}");

        string.Join(' ', read.Prepend("-")).Should().Be(expected);
    }

    [Theory]
    [InlineData("Age,Males,,,Females,\nx,deaths,exposure,,deaths,exposure\n60,1,10,,2,20")]
    [InlineData(",,Hommes,,,Femmes\nage,deaths,exposure,,deaths,exposure\n60,1,10,,2,20")]
    [InlineData("Age,Deaths,,Exposure,\n,Male,Female,Male,Female\n60,1,2,10,20")]
    [InlineData(",Männer,,Frauen,\n,Dx,Ex,Dx,Ex\nAlter,Anzahl,Jahre,Anzahl,Jahre\n60,1,10,2,20")]
    [InlineData("Males,,,,Females,,\nage,deaths,exposure,,age,deaths,exposure\n59,1,10,,60,2,20\n60,1,10,,,,")]
    [InlineData("     Males     Females\nage deaths exposure deaths exposure\n60 1 10 2 20")]
    [InlineData("age,deaths,exposure\nMales,,\n60,1,10\nFemales,,\n60,2,20")]
    [InlineData("Table 1: men\nage,deaths,exposure\n60,1,10\n\nTable 2: women\nage,deaths,exposure\n60,2,20")]
    [InlineData("age,\"deaths\n(female)\",\"exposure\n(female)\"\n60,2,20")]
    public void A_sex_is_found_over_its_block(string text)
    {
        var read = (ExperienceCurve)Observations.Read(new StringReader(text), new() { Sex = Sex.Female });

        read.Axes[0].Labels.Should().Equal(60);
        (read.Deaths[60], read.Exposures[60]).Should().Be((2, 20));
    }

    [Theory]
    [InlineData("\"\",\"d\",\"ec\"\n\"60\",1,10\n\"61\",2,20")]
    [InlineData("\"d\" \"ec\"\n\"60\" 1 10\n\"61\" 2 20")]
    public void Ages_may_be_the_names_of_the_rows(string text)
    {
        var read = (ExperienceCurve)Observations.Read(new StringReader(text));

        read.Exposures[61].Should().Be(20);
        read.Notes.NoteOf(NoteKind.InputAssumed).Should().Contain("read as the ages 60-61");
    }

    [Theory]
    [InlineData(
        "years_old,deaths,exposure\n60,1,10",
        "*line 1*Recognised: deaths, exposure. Not recognised: 'years_old'*"
    )]
    [InlineData(",years_old,deaths,exposure\n0,60,1,10", "*Not recognised: 'years_old'*")]
    [InlineData("band,Study,\n,deaths,exposure\n60,1,10", "*Not recognised: 'band'*")]
    [InlineData("\"\",\"d\",\"ec\"\n\"1\",1,10\n\"2\",2,20", "*only numbers the rows*")]
    [InlineData("deaths exposure\n1 10\n2 20", "*line 1: a header with the columns*")]
    [InlineData("age,wave,deaths,exposure\n60,1,1,10\n60,2,1,10", "*already in line 2*Not recognised: 'wave'*")]
    [InlineData("age,lx,dx,ex\n60,100,1,20", "*That is a life table*LifeTable.Load*")]
    [InlineData(
        "age,deaths_male,deaths_female,exposure\n60,1,2,30",
        "*'deaths_female' and 'exposure' are not of the same sex*"
    )]
    [InlineData("Males\nage,deaths,exposure\n60,1,10", "*for the sex male, not female*")]
    [InlineData("age,deaths,exposure\n60,1,10\n---\nSex: Male", "*for the sex male, not female*")]
    public void What_cannot_be_settled_is_refused_and_never_guessed(string text, string message) =>
        Refuses<DataFileException>(
            () => Observations.Read(new StringReader(text), new() { Sex = Sex.Female }),
            message
        );

    [Fact]
    public void A_choice_among_columns_is_noted()
    {
        var read = (ExperienceCurve)Observations.Read(new StringReader("age,deaths,population,exposure\n60,1,11,10"));

        read.Exposures[60].Should().Be(10);
        read.Notes.Single()
            .Message.Should()
            .Match("*'exposure' is read as the exposure, and not 'population'*TableOptions.Columns*");
    }

    [Theory]
    [InlineData(
        "age,Deaths (expected),exposure\n60,1,10",
        "*'Deaths (expected)' is read as the deaths, whatever the words*"
    )]
    [InlineData(
        "age,deaths,exposure,Sex of life\n60,1,10,M",
        "*taken to be female. Its column 'Sex of life' is not read*"
    )]
    public void What_is_passed_over_in_a_header_and_may_matter_is_noted(string text, string note) =>
        Observations
            .Read(new StringReader(text), new() { Sex = Sex.Female })
            .Notes.Select(each => each.Message)
            .Should()
            .ContainMatch(note);

    private static TableHeader HeaderOf(string text)
    {
        string[] cells = text.Split(',');
        var line = new HeadLine(Number: 1, Start: 0, text, Separators: [','], _ => cells);
        return new TableHeader(new HeaderRow(line, ',', cells).Headings, new TableOptions());
    }
}
