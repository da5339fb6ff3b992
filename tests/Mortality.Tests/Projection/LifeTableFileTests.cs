using static Mortality.Tests.Gompertz;

namespace Mortality.Tests.Projection;

public class LifeTableFileTests
{
    private const Sex F = Sex.Female;

    private static readonly TableOptions Female = new() { Sex = F };

    public static TheoryData<string> Layouts =>
        [
            Table("age,qx,qy", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table("x,lx,y,ly", x => $"{x},{L(x)},{x},{L(x, F)}"),
            Table("Age,M,F", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table("Edad,Hombres,Mujeres", x => $"{x} años,{L(x)},{L(x, F)}"),
            Table("Edad;qx_M;qx_V", x => $"{x};{Q(x, F)};{Q(x)}"),
            Table("Edad;V;M", x => $"{x};{Q(x)};{Q(x, F)}"),
            Table(",Männliches Geschlecht,,Weibliches Geschlecht,\nAlter,qx,lx,qx,lx", x =>
                $"{x},{Q(x)},{L(x)},{Q(x, F)},{L(x, F)}"
            ),
            Table("age,qx", x => $"{x},{Q(x, F)}") + "Note: the oldest ages follow the trend of males",
            Table("age,mx_male,qx_female", x => $"{x},{M(x)},{Q(x, F)}"),
            Table(",Males,,Females,\n,lx,qx,lx,qx\nAge,no.,rate,no.,rate", x =>
                $"{x},{L(x):F0},{Q(x)},{L(x, F):F0},{Q(x, F)}"
            ),
            Table("Age (years),Probability of dying,Number surviving\n,qx,lx", x =>
                $"{x}–{x + 1},{Q(x, F)},{L(x, F):F0}"
            ),
            Table("x,qx,lx,Dx,Nx,Mx", x => $"{x},{Q(x, F)},{L(x, F)},{200 - x},{999 - x},{(101 - x) / 50.0}"),
            Table("age,rate,qx", x => $"{x},0.03,{Q(x, F)}"),
            Table("age,mx,qx", x => $"{x},,{Q(x, F)}"),
            Table("age,qx,lx", x => $"{x},{Q(x, F)},see note"),
            Table("Table Name:,\"Each rate is by age, from age 60\"\nRow\\Column,1", x => $"{x},{Q(x, F)}"),
            Table("age,qx,qy 2020", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table("Death probabilities, in per cent\nage,qx (%)", x => $"{x},{100 * Q(x, F)}%"),
            Table("Table,,,,Unisex table,\nage,qx,,,qu,trend", x => $"{x},{Q(x, F)},,,{Q(x)},0"),
            Table("sex,male,female\nfunction,qx,qx\nage,,", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table("Males, 2020\nage,qx_male", x => $"{x},{Q(x)}")
                + Table("Females, 2020\nage,qx_female", x => $"{x},{Q(x, F)}"),
            Table("age,AF92", x => $"{x},{Q(x, F)}"),
            Table("age,year,qx", x => $"{x},{1960 + x},{Q(x, F)}"),
            Table("age,qx,,age,qx", x =>
                x <= 80
                    ? $"{x},{Q(x, F)},,{(x < 80 ? x + 21 : null)},{(x < 80 ? Q(x + 21, F) : null)}"
                    : (FormattableString)$""
            ),
        ];

    public static TheoryData<string> ManyYears =>
        [
            Table("year,age,qx", x => $"2018,{x},{Q(x)}\n2019,{x},{Q(x, F)}"),
            Table("period,age,qx", x => $"2016-2018,{x},{Q(x)}\n2018/20,{x},{Q(x, F)}"),
            Table("Year,Age,qx", x => $"2019-,{x},{Q(x)}\n2019+,{x},{Q(x, F)}"),
            Table("age,qx_2018,qx_2019", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table(",qx,\nage,2018,2019", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table("age,2015/17,2018/20", x => $"{x},{Q(x)},{Q(x, F)}"),
            Table("age,2018,2019", x => $"{x},{Q(x)},{Q(x, F)}"),
            Text($"year,{Across(x => x)}\n2018,{Across(x => Q(x))}\n2019,{Across(x => Q(x, F))}"),
        ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_published_table_gives_its_own_probabilities(string text) => ShouldBeFemale(Read(text, Female));

    [Theory]
    [InlineData("age,qx\n60,1\n61,2%\n62,3\n63,100")]
    [InlineData("age,qx\n60,1%\n61,2%\n62,3\n63,100%")]
    [InlineData("age,qx (%)\n60,1%\n61,2%\n62,3\n63,100%")]
    public void A_stated_unit_converts_just_the_cells_without_a_percent_sign(string text)
    {
        LifeTable table = Read(text, new() { Unit = TableUnit.Percent });

        table.DeathProbabilities.ToArray().Should().Equal([0.01, 0.02, 0.03, 1], (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Fact]
    public void A_period_of_two_digits_may_cross_a_century()
    {
        string text = Gompertz.Table("period,age,qx", age => $"1996/98,{age},0.5\n1999/01,{age},{Gompertz.Q(age)}");

        LifeTable table = LifeTable.Read(new StringReader(text), table: new() { Year = 2000 });

        table.DeathProbabilities[70].Should().BeApproximately(Gompertz.Q(70), 1e-12);
    }

    [Fact]
    public void One_bare_figure_among_percentages_needs_the_unit_of_its_heading()
    {
        const string Mixed = "age,qx (%)\n60,0.4%\n61,0.5\n62,0.6%\n63,100%";

        Refuses<DataFileException>(() => Read(Mixed), "*TableOptions.Unit*");
    }

    [Fact]
    public void The_number_of_a_unit_is_not_the_year_of_a_heading()
    {
        const string TwoYears = "age,qx per 1000 2018,qx per 1000 2019\n60,11,10\n61,1000,1000";

        LifeTable table = Read(TwoYears, new() { Year = 2019, Unit = TableUnit.PerThousand });

        table.DeathProbabilities[60].Should().BeApproximately(0.01, 1e-15);
    }

    [Theory]
    [MemberData(nameof(ManyYears))]
    public void Of_many_years_the_caller_chooses_one(string text)
    {
        ShouldBeFemale(Read(text, new() { Year = 2019 }));
        Refuses<DataFileException>(() => Read(text), "*a table for each of*201*TableOptions.Year*");
        Refuses<DataFileException>(() => Read(text, new() { Year = 1990 }), "*no one table for 1990*");
    }

    [Theory]
    [InlineData("age,rate\n60,1000\n61,900\n62,0", "the survivors l, since it falls from a radix", 0.1)]
    [InlineData("age,rate\n60,0.1\n61,1", "the probability q, since it ends in exactly 1", 0.1)]
    [InlineData("Probabilities of death\nage,rate\n60,0.1\n61,0.2", "the probability q, since the title", 0.1)]
    [InlineData("age,rate\n60,0.1\n61,0.2", "the central rate m, since nothing shows", 0.09516258196404043)]
    [InlineData(
        "age,deaths,exposure,rate\n60,1,10,0.1\n61,1,1,1",
        "the central rate m, since it stands beside",
        0.09516258196404043
    )]
    public void A_vague_column_is_read_by_its_numbers_with_a_note(string text, string reading, double q)
    {
        LifeTable table = Read(text);

        Near(table.DeathProbabilities[60], q, 1e-15);
        table
            .Notes.NoteOf(NoteKind.InputAssumed)
            .Should()
            .Match($"*the column 'rate' is read as {reading}*TableOptions.Columns*");
    }

    [Fact]
    public void The_sex_of_the_infant_rule_chooses_no_column_and_a_note_says_so()
    {
        string text = Table("age,qx_total,qx_female", x => $"{x},{Q(x)},{Q(x, F)}");
        var options = new LifeTableOptions { Sex = F };

        LifeTable ofBoth = LifeTable.Read(new StringReader(text), options);
        LifeTable ofWomen = LifeTable.Read(new StringReader(text), options, Female);

        ofBoth.Notes.Should().Contain(note => note.Finding.Contains("are for the sex total"));
        ofWomen.Notes.Should().NotContain(note => note.Finding.Contains("infant rule"));
        ofWomen.LifeExpectancy(65).Should().BeGreaterThan(ofBoth.LifeExpectancy(65));
    }

    [Fact]
    public void Beside_Nx_only_the_numbers_tell_a_rate_from_a_commutation_column()
    {
        Read(Table("age,Dx,Nx,Mx", x => $"{x},{1000 * M(x)},1000,{M(x)}")).Rates[70].Should().Be(M(70));
        Refuses<DataFileException>(
            () => Read(Table("age,Dx,Nx,Mx", x => $"{x},1,1,{101 - x}")),
            "*'Mx' is a commutation column*"
        );
    }

    [Theory]
    [InlineData(DeathAssumption.ConstantForce)]
    [InlineData(DeathAssumption.UniformDeaths)]
    public void Columns_agree_to_their_rounding_under_either_assumption(DeathAssumption assumption)
    {
        var own = LifeTable.FromRates(CurveOf(FirstAge, LastAge, x => M(x)), new() { Assumption = assumption });

        LifeTable table = Read(
            Table("age,mx,qx,lx", x => $"{x},{M(x):F5},{own.DeathProbabilities[x]:F4},{own.Survivors[x]:F0}")
        );

        table
            .Notes.NoteOf(NoteKind.InputAssumed)
            .Should()
            .Contain("'mx' is read as the central rate m. It agrees with 'qx' and 'lx'");
        table.Notes.NoteOf(NoteKind.ColumnsDisagree).Should().BeNull();
    }

    [Fact]
    public void Columns_that_differ_are_noted_and_those_far_apart_refused_until_one_is_named()
    {
        string misprinted = Table("age,qx,lx", x => $"{x},{Q(x) + (x == 70 ? 0.0002 : 0):F5},{L(x):F0}");
        string scaled = Table("age,mx,qx", x => $"{x},{10 * M(x)},{Q(x, F)}");
        var named = new TableOptions
        {
            Columns = new Dictionary<TableColumn, string> { [TableColumn.DeathProbability] = "qx" },
        };

        Read(misprinted)
            .Notes.NoteOf(NoteKind.ColumnsDisagree)
            .Should()
            .Contain("'lx' does not agree with the column 'qx', which is read, at age 70:");
        Refuses<DataFileException>(
            () => Read(scaled),
            "*'mx' as the central rate m, and the column 'qx'*quite different*"
        );
        ShouldBeFemale(Read(scaled, named));
    }

    [Fact]
    public void A_table_that_cannot_be_real_shows_a_wrong_unit_or_column()
    {
        string perThousand = Table("age,mx", x => $"{x},{1000 * M(x)}");
        string survival = Table("age,rate", x => $"{x},{0.99 - Q(x) / 2}");
        var named = new TableOptions { Columns = new Dictionary<TableColumn, string> { [TableColumn.Rate] = "mx" } };

        Refuses<DataFileException>(
            () => Read(perThousand),
            "*implausible: life expectancy at age 60 is 0.1 years*TableOptions.Unit*"
        );
        Refuses<DataFileException>(
            () => Read(survival),
            "*implausible: mortality falls all the way from age 60 to 90*"
        );
        Read(perThousand, named).ToString().Should().StartWith("The table of the text is implausible");
        Near(Read(perThousand, new() { Unit = TableUnit.PerThousand }).Rates[70], M(70), 1e-15);
    }

    [Fact]
    public void Blank_ends_of_a_column_are_left_out_with_notes()
    {
        LifeTable table = Read("age,qx\n59,\n60,0.1\n61,0.2\n62,NA\n63,NA");

        table.DeathProbabilities.ToArray().Should().Equal(0.1, 0.2, 1);
        string.Concat(table.Notes).Should().ContainAll("no figures below age 60", "read up to age 61");
    }

    [Fact]
    public void Observed_rates_end_at_the_last_positive_one_before_any_gap()
    {
        const string Rates =
            "Simland, Death rates (period 1x1)\nYear Age Female Male Total\n"
            + "2019 104 0.5 0 1\n2019 105 0 1 1\n2019 106 1 0 1\n2019 107 0 . 1\n2019 108+ . 3 1\n";

        LifeTable females = Read(Rates, Female);

        females.Rates.ToArray().Should().Equal(0.5, 0, 1);
        females.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("read up to age 106");
        females.Notes.Should().NotContain(note => note.Remedies.Contains(Remedy.CloseTable));
        Read(Rates, new() { Sex = Sex.Male }).Rates.ToArray().Should().Equal(0, 1);
    }

    [Theory]
    [InlineData("Annuitants: Males\nage,qx\n60,1", "*for the sex male, not female*")]
    [InlineData("Simland, Life tables (period 1x1), Total\nYear Age mx\n2000 60+ 1", "*for the sex total, not female*")]
    [InlineData(
        "Simland, Deaths (period 1x1)\nYear Age Female Male\n2000 60 1 1",
        "*neither a life table nor death rates*"
    )]
    [InlineData("age,mx\n104,0.6\n105,0", "the text, line 3: the rate at the last age, 105, is 0*give it a rate.")]
    [InlineData("age,qx\n0,0.01\n1-4,0.01", "*line 3*An abridged life table cannot be ungrouped*")]
    [InlineData("age,qx,age,qx\n60,0.1,60,0.2", "*the columns 'qx' and 'qx' hold the same thing*")]
    [InlineData("Row\\Column,1,2\n60,0.1,0.2", "*the columns '1' and '2' hold the same thing*")]
    [InlineData("Gender: M\nage,qx\n60,1", "*for the sex male, not female*")]
    [InlineData("Males\nage,mx\n60,0.1\nFemales\nage,qx\n60,0.1", "*line 5: 'age qx' is no row of data*")]
    [InlineData("edad,sexo,qx\n60,M,0.1\n60,H,0.2", "*line 3: *M may stand for mujeres*")]
    [InlineData("leeftijd,qx_V,qx_M\n60,0.1,0.2", "*Not recognised: 'qx_V' and 'qx_M'*")]
    [InlineData("edad,qx_M\n60,0.1\n61,0.2", "*Not recognised: 'qx_M'*")]
    [InlineData("age,qx\n60,1\nMales only", "*for the sex male, not female*")]
    [InlineData("age,qx\n60,1\nNote: these rates are for men.", "*for the sex male, not female*")]
    [InlineData("age,height\n60,1.8\n61,1.7", "*Not recognised: 'height'*")]
    [InlineData("age,deaths,exposure\n60,1,9", "*Those are deaths and exposures*")]
    public void What_is_no_life_table_of_the_sex_asked_for_is_refused(string text, string message) =>
        Refuses<DataFileException>(() => Read(text, Female), message);

    [Fact]
    public void A_folder_gives_the_table_of_the_sex_asked_for()
    {
        using var folder = new TempFolder();
        folder.Write("mltper_1x1.txt", Table("Year Age qx", x => $"2019 {x} {Q(x)}"));
        folder.Write("fltper_1x1.txt", Table("Year Age qx", x => $"2019 {x} {Q(x, F)}"));

        ShouldBeFemale(LifeTable.Load(folder.Path, table: Female));
        Refuses<DataFileException>(
            () => LifeTable.Load(folder.Path),
            "*the files 'fltper_1x1.txt' and 'mltper_1x1.txt'*"
        );
    }

    [Fact]
    public void An_M_under_a_Spanish_heading_is_doubted_until_it_is_explained()
    {
        const string Text = "Edad,Sexo,qx\n60,M,0.1\n61,M,1";
        var explained = new TableOptions { SexLabels = new Dictionary<string, Sex> { ["m"] = F } };

        Read(Text).Notes.Single().Message.Should().Contain("may stand for mujeres");
        Read(Text, explained).Notes.Should().BeEmpty();
        Read(Text + "\n60,F,1", new() { Sex = Sex.Male }).Notes.Should().BeEmpty();
    }

    [Theory]
    [InlineData("value", "as the probability q, since a line under the table")]
    [InlineData("rate", "as the central rate m, since it is called a rate, though a line under the table")]
    public void A_footnote_on_probabilities_settles_only_a_column_that_is_not_called_a_rate(
        string heading,
        string reading
    ) =>
        Read($"age,{heading}\n60,0.1\n61,0.2\nNote: probabilities of dying")
            .Notes.Should()
            .Contain(note => note.Message.Contains(reading));

    [Fact]
    public void Rates_per_cent_are_refused_although_the_young_would_expect_years()
    {
        string text = Table("age,mx", x => $"{x - 20},{30 * M(x)}");

        Refuses<DataFileException>(() => Read(text), "*implausible: life expectancy at age 5? is*another unit*");
    }

    [Fact]
    public void A_named_column_of_one_year_is_not_read_for_another()
    {
        string text = Table("age,2018,2019", x => $"{x},{Q(x)},{Q(x, F)}");
        var named = new TableOptions
        {
            Columns = new Dictionary<TableColumn, string> { [TableColumn.DeathProbability] = "2019" },
        };

        Read(text, named with { Year = 2019 }).Notes.Should().BeEmpty();
        Refuses<DataFileException>(() => Read(text, named with { Year = 2018 }), "*no one table for 2018*2019*");
    }

    [Fact]
    public void A_column_can_be_named_by_the_lowest_row_of_its_heading()
    {
        string text = Table(",2019,\nage,select,ultimate", x => $"{x},{Q(x)},{Q(x, F)}");
        var named = new TableOptions
        {
            Columns = new Dictionary<TableColumn, string> { [TableColumn.DeathProbability] = "ultimate" },
        };

        ShouldBeFemale(Read(text, named));
    }

    [Fact]
    public void A_table_that_speaks_of_another_year_says_so() =>
        Read("Table of 2020\nage,qx\n60,0.1\n61,1", new() { Year = 2010 })
            .Notes.Single()
            .Message.Should()
            .Contain("speaks of 2020, not of 2010");

    [Fact]
    public void A_year_at_which_a_file_of_HMD_is_cut_off_is_refused()
    {
        const string Tables =
            "Simland, Life tables (period 1x1)\nYear Age mx\n2000 99 0.4\n2000 100+ 0.5\n2001 99 0.4\n";

        Read(Tables, new() { Year = 2000 }).Rates[100].Should().Be(0.5);
        Refuses<DataFileException>(() => Read(Tables, new() { Year = 2001 }), "the text, line 5: *cut off*");
    }

    [Fact]
    public void An_open_group_of_q_is_ended_with_a_note() =>
        Read("age,qx\n84,0.1\n85 and over,1")
            .Notes.NoteOf(NoteKind.TableEnd)
            .Should()
            .Contain("understates life expectancy");

    private static string Across(Func<int, double> value) =>
        string.Join(',', new InclusiveRange(FirstAge, LastAge).Select(age => Text($"{value(age)}")));

    private static LifeTable Read(string text, TableOptions? options = null) =>
        LifeTable.Read(new StringReader(text), table: options);

    private static void ShouldBeFemale(LifeTable table) =>
        Near(table.DeathProbabilities.ToArray(), new InclusiveRange(FirstAge, LastAge).Select(age => Q(age, F)), 1e-12);
}
