using System.Text;
using static Mortality.Tests.Gompertz;

namespace Mortality.Tests.Projection;

/// <summary>Opening published tables, and which of them give life tables.</summary>
public class PublishedFileTests
{
    private static readonly InclusiveRange Ages = new(FirstAge, LastAge);
    private static readonly string Rates = Xtbml.ByAge(Ages, age => Q(age));

    public static TheoryData<string, string> Unopenable =>
        new()
        {
            { Xtbml.File(Rates)[..900], "*line 4: the XML is damaged or cut off*" },
            { "<!DOCTYPE XTbML [<!ENTITY a 'b'>]><XTbML>&a;</XTbML>", "*declares a document type*" },
            { "<html><p>XTbML</p></html>", "*holds no XTbML table*" },
            {
                Xtbml.File(Rates).Replace("Factor>0<", "Factor>3<", StringComparison.Ordinal),
                "*scaling factor is '3'*"
            },
            { Xtbml.File(Xtbml.Part("", "<Axis><Y t='1'>0,5</Y></Axis>", "Age")), "*line 4: '0,5' is not a finite*" },
            { Xtbml.File(Xtbml.Part("", "<Axis><Y t='1.5'>0</Y></Axis>", "Age")), "*key '1.5' is not a whole*" },
            { Xtbml.File(Xtbml.ByAge([60, 60], _ => 0.1)), "*second value for row 60*" },
            { Xtbml.File(Xtbml.Part("", "<Axis t='1'><Axis t='1'><Axis/></Axis></Axis>")), "*not on one axis or two*" },
            { "<XTbML>" + string.Concat(Enumerable.Repeat("<a>", 100_000)), "*limit of 32 levels*" },
        };

    public static TheoryData<string, string> NoLifeTables =>
        new()
        {
            { Xtbml.File(Rates, content: 5), "*is not a table of mortality*" },
            { Xtbml.File(Rates, content: 22), "*is not a table of mortality*" },
            { Xtbml.File(Xtbml.ByAge(new InclusiveRange(20, 64), _ => 0.8)), "*so it holds factors*" },
            { Xtbml.File(Xtbml.ByAge(Ages, age => 3.0 / age / age / age * 1e4)), "*values fall with age*" },
            { Xtbml.File(Xtbml.ByAge(Ages, age => 1_000 * Q(age))), "*q must be from 0 to 1*at age 60*" },
            { Xtbml.File(Xtbml.ByAge(Ages, age => age == 70 ? double.NaN : Q(age))), "*no rate at age 70*" },
            { Xtbml.File(Xtbml.ByAge([60, 65, 70], age => Q(age))), "*go in steps (60, 65, ...)*" },
            { Xtbml.File(Xtbml.ByAge([0, 1], _ => 0.1) + Xtbml.ByAge([5, 10], _ => 0.1)), "*part 2 go in steps*" },
            { Xtbml.File(Xtbml.Part("", "<Axis><Y t='1'>0.5</Y></Axis>", "Duration")), "*is by 'Duration'*" },
            { Xtbml.File(Xtbml.ByAge([60, 999_999_999], _ => 0.1)), "*keys outside 0-200*" },
        };

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Xtbml_gives_the_rates_under_its_keys_in_any_encoding(string encoding)
    {
        var text = Encoding.GetEncoding(encoding);
        byte[] bytes = [.. text.GetPreamble(), .. text.GetBytes(Xtbml.File(Rates, name: "Québec - Female"))];

        LifeTable table = LifeTable.Read(new MemoryStream(bytes));

        table.DeathProbabilities.ToArray().Should().Equal(Ages.Select(age => Q(age)));
        (table.Name, table.Sex, table.Ages).Should().Be(("Québec - Female", Sex.Female, Ages));
    }

    [Theory]
    [MemberData(nameof(Unopenable))]
    public void A_faulty_file_is_refused_with_its_place(string text, string message) =>
        Refuses<DataFileException>(() => Xtbml.Open(text), message);

    [Theory]
    [MemberData(nameof(NoLifeTables))]
    public void What_is_not_yearly_mortality_opens_but_gives_no_life_table(string text, string message)
    {
        PublishedTable table = Xtbml.Open(text);

        Refuses<DataFileException>(() => table.ToLifeTable(), message);
    }

    [Fact]
    public void Among_several_parts_the_caller_chooses()
    {
        string text = Xtbml.File(
            Xtbml.ByAge(Ages, age => Q(age, Sex.Female), "Employees") + Xtbml.ByAge(Ages, age => Q(age), "Retirees")
        );

        Refuses<DataFileException>(
            () => Xtbml.Open(text).ToLifeTable(),
            "*1: 'Employees'; 2: 'Retirees'. Choose a part*"
        );
        Refuses<DataFileException>(() => Xtbml.Open(text, new() { Part = 3 }), "*has no part 3*");
        Xtbml.Open(text, new() { Part = 2 }).ToLifeTable().DeathProbabilities[70].Should().Be(Q(70));
    }

    [Fact]
    public void Zeros_after_the_last_rate_are_padding_and_an_early_end_is_noted()
    {
        LifeTable padded = Xtbml.Open(Xtbml.File(Xtbml.ByAge(Ages, age => age > 95 ? 0 : Q(age)))).ToLifeTable();
        LifeTable early = Xtbml.Open(Xtbml.File(Xtbml.ByAge(Ages.Take(11), age => Q(age)))).ToLifeTable();

        padded.Ages.Last.Should().Be(96);
        early.Notes.Should().Contain(note => note.Message.Contains("stops at age 70", StringComparison.Ordinal));
    }

    [Fact]
    public void Survivors_give_their_probabilities()
    {
        LifeTable table = Xtbml.Open(Xtbml.File(Xtbml.ByAge(Ages, age => L(age)), content: 57)).ToLifeTable();

        Near(table.DeathProbabilities.ToArray(), Ages.Select(age => Q(age)), 1e-14);
    }

    [Fact]
    public void Rates_by_year_give_periods_and_the_cohorts_that_they_cover()
    {
        using var folder = new TempFolder();
        string path = folder.Write(
            "t.xml",
            Xtbml.File(Xtbml.Grid(Ages, "Year", new(1950, 2000), Improved), content: 3)
        );
        MortalityBasis basis = MortalityBasis.Load(path);

        LifeTable.Load(path, table: new() { Year = 1970 }).DeathProbabilities[80].Should().Be(Improved(80, 1970));
        basis.CohortLifeTable(born: 1895, fromAge: 65).DeathProbabilities[80].Should().Be(Improved(80, 1975));
        Refuses<DataFileException>(() => basis.CohortLifeTable(1920, 65), "*no rate at age 100 under 2020*");
        Refuses<DataFileException>(() => LifeTable.Load(path), "*rates for the years 1950-2000. Give the year*");

        static double Improved(int age, int year) => Q(age) * Math.Pow(0.99, year - 1950);
    }

    [Fact]
    public void The_French_generational_tables_are_survivors_by_year_of_birth()
    {
        using var folder = new TempFolder();
        string grid = Xtbml.Grid(Ages, "Year", new(1950, 1951), (age, born) => L(age, SexOf(born)) / 1e5);
        MortalityBasis basis = MortalityBasis.Load(folder.Write("t.xml", Xtbml.File(grid, content: 3, id: 1577)));

        Near(basis.CohortLifeTable(born: 1951, fromAge: 70).DeathProbabilities[80], Q(80, Sex.Female), 1e-14);
        Near(basis.PeriodLifeTable(2030).DeathProbabilities[80], Q(80), 1e-14);

        static Sex SexOf(int born) => born == 1950 ? Sex.Male : Sex.Female;
    }

    [Theory]
    [InlineData(',', '.')]
    [InlineData(';', ',')]
    public void The_Societys_csv_reads_as_it_was_exported_or_saved_again(char separator, char mark)
    {
        const string Labels =
            "Table Name:,Mine,\nTable Identity:,7,\nContent Type:,CSO / CET,\n,,\nTable # ,1,\n"
            + "\"Row (if applicable)->AxisName:\",Age,\nScaling Factor:,0,\n\nRow\\Column,1,";
        string text = Table(Labels, age => $"{age},{Q(age)},").Replace(',', separator).Replace('.', mark);

        PublishedTable table = Xtbml.Open(text);

        (table.Id, table.Name, table.Parts[0].ColumnName).Should().Be((7, "Mine", null));
        Refuses<InvalidOperationException>(() => table.Parts[0][60, 1], "Part 1 has one axis, so give a row alone.");
        table.ToLifeTable().DeathProbabilities.ToArray().Should().Equal(Ages.Select(age => Q(age)));
        Refuses<DataFileException>(
            () => Xtbml.Open(text.Replace("CSO / CET", "Claim Incidence", StringComparison.Ordinal)).ToLifeTable(),
            "*its content is 'Claim Incidence'*"
        );
    }

    [Fact]
    public void A_written_table_reads_back_with_its_sex_and_its_name_as_text()
    {
        using var folder = new TempFolder();
        string csv = folder.Write("<a> & females.csv", Table("age,qx", age => $"{age},{Q(age)}"));
        LifeTable table = LifeTable.Load(csv);

        table.SaveXtbml(folder["t.xml"]);
        LifeTable again = LifeTable.Load(folder["t.xml"]);

        again.DeathProbabilities.ToArray().Should().Equal(table.DeathProbabilities.ToArray());
        (again.Name, again.Sex).Should().Be(("<a> & females", Sex.Female));
    }

    [Fact]
    public void An_open_last_age_is_written_out_to_120_and_stays_marked_as_simulated()
    {
        using var folder = new TempFolder();
        LifeTable open = Simulated.Country.PeriodLifeTable(2020);

        open.SaveXtbml(folder["t.xml"]);
        LifeTable again = LifeTable.Load(folder["t.xml"]);

        again.Ages.Last.Should().Be(120);
        again.Notes.NoteOf(NoteKind.SimulatedData).Should().NotBeNull();

        // What is lost is the few who would outlive 120.
        Near(again.AtInterest(0.03).AnnuityDue(65), open.AtInterest(0.03).AnnuityDue(65), 1e-7);
    }

    [SkippableFact]
    public void Every_real_table_opens_and_lists_its_values()
    {
        string[] files = Directory.GetFiles(Places.Shared("published"));

        files.Should().NotBeEmpty().And.OnlyContain(file => PublishedTable.Load(file, null).ToSheet().Rows.Count > 30);
    }

    [SkippableTheory]
    [InlineData("t2718.xml", "*must never rise, but at age 15*")]
    [InlineData("t3123.xml", "*several parts*Employee*Healthy Annuitant*Disabled*")]
    [InlineData("t2583.xml", "*its content is 'Projection Scale'*")]
    public void Irregular_real_tables_say_why_they_give_no_life_table(string file, string message)
    {
        string path = Places.Shared("published", file);

        Refuses<DataFileException>(() => LifeTable.Load(path), message);
    }
}
