using System.Globalization;
using System.Text;
using CsCheck;

namespace Mortality.Tests.Data;

public class TableReaderTests
{
    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false),
        new UTF8Encoding(true),
        new UnicodeEncoding(false, true),
        new UnicodeEncoding(false, false),
        new UnicodeEncoding(true, true),
        new UnicodeEncoding(true, false),
        Encoding.UTF32,
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        CodePagesEncodingProvider.Instance.GetEncoding(1251)!,
    ];

    [Fact]
    public void A_table_in_any_supported_form_reads_back_the_same()
    {
        var looks = Gen.Select(
            OneOf(Encodings),
            OneOf("\n", "\r\n", "\r"),
            OneOf(",", ";", "\t", "   ", "|"),
            OneOf(".", ","),
            OneOf("", ".", ",", "\u00A0", "'"),
            OneOf("N2", "E9")
        );
        ForAll(Gen.Select(looks, Gen.Int[0, 63], Gen.Int[1, 99_999_999].Array[6]), 1_500, each =>
        {
            (
                (Encoding encoding, string newLine, string separator, string mark, string thousands, string format),
                int extras,
                int[] cents
            ) = each;
            var numbers = new NumberFormatInfo
            {
                NumberDecimalSeparator = mark,
                NumberGroupSeparator = thousands == mark ? "" : thousands,
            };
            List<string[]> rows =
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(i =>
                        (string[])
                            [
                                Text($"{60 + i}"),
                                (cents[i] / 100.0).ToString(format, numbers),
                                "née;x,y",
                                (cents[3 + i] / 100.0).ToString(format, numbers),
                            ]
                    ),
            ];
            if (Has(1))
                rows.Reverse();
            rows.Insert(0, Has(2) ? ["AGE", "Deaths", "Remark", "EXPOSURE"] : ["age", "deaths", "remark", "exposure"]);
            IEnumerable<string> lines = rows.Select(row =>
                string.Join(
                    separator,
                    (Has(4) ? Enumerable.Reverse(row) : row).Select(cell =>
                        Has(8) || cell.Contains(separator, StringComparison.Ordinal) ? $"\"{cell}\"" : cell
                    )
                )
            );
            string text =
                (Has(16) ? $"Décès, \"2024{newLine}{newLine}" : "")
                + string.Join(Has(32) ? newLine + newLine : newLine, lines);

            var read = (ExperienceCurve)
                Observations.Read(HmdText.Trickle([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));
            read.Axes[0].Should().Be(new Axis("age", 60, 62));
            read.Deaths.ToArray()
                .Concat(read.Exposures.ToArray())
                .Should()
                .Equal(cents.Select(amount => amount / 100.0));

            bool Has(int extra) => (extras & extra) != 0;
        });
    }

    [Fact]
    public void Damaged_bytes_give_a_result_or_one_of_our_errors()
    {
        byte[] exposures = Encoding.UTF8.GetBytes(HmdText.File("Exposure to risk"));
        (byte[] Bytes, Func<Stream, object> Read)[] samples =
        [
            (Encoding.UTF8.GetBytes(HmdText.File("Deaths")), stream => Hmd.Read(stream, new MemoryStream(exposures))),
            (
                HmdText.Zip(
                    ("Deaths_1x1.txt", HmdText.File("Deaths")),
                    ("Exposures_1x1.txt", HmdText.File("Exposure to risk"))
                ),
                stream => Hmd.Read(stream)
            ),
            (
                "country,year,age,sex,deaths,exposure\nA,2000,0,f,1,\"9,5\"\nA,2000,1+,f,1,9\nA,2000,0,m,1,9\nA,2000,1+,m,1,9\n"u8.ToArray(),
                stream => Hmd.Read(stream)
            ),
            ("age,2000,2001\n0,1,2\n1,3,4\n2,5,6\n3+,7,8\n"u8.ToArray(), stream =>
                Hmd.Read(stream, new MemoryStream(exposures))
            ),
            (
                [
                    .. Encoding.Unicode.GetPreamble(),
                    .. Encoding.Unicode.GetBytes("x\tz\ty\tweight\r\n1\t1\t1,5\t2\r\n1\t2\t2,5\t1\r\n"),
                ],
                stream => Observations.Read(stream)
            ),
            ("\"age\" \"deaths\" \"exposure\"\n\"1\" 60 1 9.5\n\"2\" 61 2 8\n"u8.ToArray(), stream =>
                Observations.Read(stream)
            ),
            ("age;qx;lx;sex\n60;0,5;100;male\n61;0,75;50;male\n62;1;12;male\n"u8.ToArray(), stream =>
                LifeTable.Read(stream).LifeExpectancies
            ),
            ("age,mx,open_age\n0,0.5,false\n1,0.25,false\n2,2,false\n"u8.ToArray(), stream =>
                LifeTable.Read(stream).LifeExpectancies
            ),
            (
                "birth_date,entry_date,exit_date,died\n01/02/1950,13/01/2010,2020-02-29,1\n2 Mar 1940,20100101,2011-01-01,no\n"u8.ToArray(),
                stream => Records.Read(stream, new() { By = TallyBy.AgeAndYear })
            ),
            ("entry_age,exit_age,entry_duration,died\n60.5,62,0.25,1\n70,70,1e0,0\n"u8.ToArray(), stream =>
                Records.Read(stream, new() { By = TallyBy.AgeAndDuration, Faulty = FaultyRecords.LeaveOut })
            ),
        ];
        Gen<byte> bytes = Gen.Select(
            Gen.Bool,
            Gen.Byte,
            OneOf("0129,;.\t\"\r\n -+e/#\0"u8.ToArray()),
            (isAny, any, likely) => isAny ? any : likely
        );
        int results = 0,
            refusals = 0;
        ForAll(
            Gen.Select(OneOf(samples), Gen.Select(Gen.Int[0, 3], Gen.Double[0.0, 0.999], bytes).Array[1, 3]),
            12_000,
            each =>
            {
                List<byte> damaged = [.. each.Item1.Bytes];
                foreach ((int kind, double place, byte value) in each.Item2)
                {
                    int at = (int)(place * damaged.Count);
                    damaged.RemoveRange(
                        at,
                        Math.Min(
                            damaged.Count - at,
                            kind == 3 && value % 4 == 0 ? int.MaxValue
                                : kind == 0 ? 0
                                : 1
                        )
                    );
                    damaged.InsertRange(at, kind < 2 ? [value] : (byte[])[]);
                }

                try
                {
                    results += each.Item1.Read(new MemoryStream([.. damaged])) is null ? 0 : 1;
                }
                catch (MortalityException)
                {
                    refusals++;
                }
            }
        );
        Math.Min(results, refusals).Should().BeGreaterThan(1_000);
    }

    [Theory]
    [InlineData("age;deaths;exposure\n60;1;1.234\n61;2;2,5", 1234)]
    [InlineData("age;deaths;exposure\n60;1;1.234\n61;2.5;2", 1.234)]
    [InlineData("age;deaths;exposure\n60;1;1,234\n61;2;0,123", 1.234)]
    [InlineData("age;deaths;exposure\n60;1;1,234\n61;2;1,234,567", 1234)]
    [InlineData("age;deaths;exposure;rate\n60;1;1.234;0,0008\n61;2;2;1", 1234)]
    [InlineData("age,deaths,exposure\n60,1,1.234\n61,2,2", 1.234)]
    [InlineData("sep=;\nage;deaths;exposure;\nyears;count;years;\n60.0;1;１２;\n;;;\n61;2;2;\nTotal;3;14;", 12)]
    [InlineData("Deaths and exposure by age\nExported on 1 May 2024\nage,deaths,exposure\n60,1,12\n61,2,2", 12)]
    [InlineData("Age, deaths, exposure, by age\n\nage deaths exposure\n60 1 12\n61 2 2", 12)]
    [InlineData("year,age,deaths,exposure\n2020,60,1,12\n2020,61,2,2\nTotal,121,3,14", 12)]
    [InlineData("```\nage,deaths,exposure\n60,1,12\nage,deaths,exposure\n61,2,2\n```", 12)]
    [InlineData("\"age\" \"deaths\" \"exposure\"\n\"1\" 60 1 12\n\"2\" 61 2 2", 12)]
    [InlineData("\"\",\"X\",\"age\",\"deaths\",\"exposure\",\"year\"\n\"1\",1,60,1,12,2020\n\"2\",2,61,2,2,2020", 12)]
    public void The_number_format_is_settled_from_the_whole_file_and_clutter_is_passed_over(
        string text,
        double exposure
    ) => ((ExperienceCurve)Observations.Read(new StringReader(text))).Exposures[60].Should().Be(exposure);

    [Theory]
    [InlineData(
        "age;deaths;exposure\n60;1;1.234\n61;2;2",
        "the text, line 2: exposure is '1.234', and no number shows*TableOptions.DecimalMark*"
    )]
    [InlineData(
        "age;deaths;exposure\n60;1;1.5\n61;2;2,5",
        "the text, line 3: exposure is '2,5', but the decimal mark is a point in line 2*"
    )]
    [InlineData("age,deaths,exposure\n60,1,12,5\n", "the text, line 2: the row has 4 cells, but the header has 3*")]
    [InlineData("age,deaths,exposure,\n60,1,12,5,\n", "the text, line 2: the row has 5 cells*")]
    [InlineData(
        "age,deaths,exposure\n60,1,\"12\n61,2,2\n",
        "the text, line 2: a quote is out of place or never closed*"
    )]
    [InlineData(
        "age,deaths,exposure\n60,1,Infinity\n",
        "the text, line 2: exposure is 'Infinity', which is not a finite number*"
    )]
    [InlineData("age,deaths,exposure\n60.5,1,1\n", "the text, line 2: age is '60.5', but must be a whole number*")]
    [InlineData(
        "age,deaths,Deaths,exposure\n60,1,2,3\n",
        "the text, line 1: the columns 'deaths' and 'Deaths' hold the same thing*"
    )]
    [InlineData("age,deaths,exposure\n", "the text, line 1: there are no rows under the header*")]
    [InlineData(
        "age,deaths\n60,1\n",
        "the text, line 1: a header with the columns age, deaths and exposure*'age, deaths'*"
    )]
    [InlineData("x,y\n1,1\n900000000,1\n", "the text, line 3: *past the limit of 2,000,000 cells*")]
    [InlineData("x,y,weight\n1,1,\n", "the text, line 2: weight is empty*")]
    public void What_cannot_be_read_safely_is_refused(string text, string message) =>
        Refuses<DataFileException>(() => Observations.Read(new StringReader(text)), message);

    [Fact]
    public void An_optional_column_that_may_have_been_missed_is_noted()
    {
        Observations
            .Read(new StringReader("x,y,wgt\n1,1,5\n"))
            .Notes.NoteOf(NoteKind.InputAssumed)
            .Should()
            .Contain("every value weighs 1");
        Records
            .Read(new StringReader("entry_age,exit_age,died\n1,2,0"), new() { By = TallyBy.AgeAndDuration })
            .Notes.NoteOf(NoteKind.InputAssumed)
            .Should()
            .Contain("entry_duration");
        LifeTable
            .Read(new StringReader("Age,Lx\n1,5\n2,0"))
            .Notes.NoteOf(NoteKind.InputAssumed)
            .Should()
            .Contain("survivors");
    }

    [Fact]
    public void A_sex_is_chosen_by_row_or_by_heading()
    {
        var female = new TableOptions { Sex = Sex.Female };
        LifeTable
            .Read(new StringReader("age,qx (male),qx (female)\n60,0.2,0.1"), null, female)
            .DeathProbabilities[60]
            .Should()
            .Be(0.1);
        Refuses<DataFileException>(
            () => LifeTable.Read(new StringReader("age,qx (male)\n60,0.2"), null, female),
            "*for the sex male, not female*"
        );
        ((ExperienceCurve)Observations.Read(new StringReader("age,sex,deaths,exposure\n60,M,1,9\n60,F,2,9"), female))
            .Deaths[60]
            .Should()
            .Be(2);

        const string Lives = "entry_age,exit_age,died,sex\n60,61,1,M\n60,61,0,F\n60,61,0,F";
        Records.Read(new StringReader(Lives), new() { Table = female }).Lives.Should().Be(2);
        Records.Read(new StringReader(Lives)).Notes.NoteOf(NoteKind.InputAssumed).Should().Contain("counted together");
    }

    [Fact]
    public void Figures_that_may_be_in_other_units_are_refused_or_noted()
    {
        Refuses<DataFileException>(
            () => Hmd.Read(new StringReader("year,age,deaths,Exposure (thousands)\n2000,0,5,1")),
            "*scaled*"
        );
        Observations
            .Read(new StringReader("Lives in thousands\nage,deaths,exposure,share (%)\n60,50,3,1"))
            .Notes.Select(note => note.Kind)
            .Should()
            .Equal(NoteKind.InputAssumed, NoteKind.ImplausibleRates);
    }

    [Fact]
    public void The_option_settles_an_ambiguous_number() =>
        (
            (ExperienceCurve)
                Observations.Read(
                    new StringReader("age;deaths;exposure\n60;1;1.234"),
                    new() { DecimalMark = DecimalMark.Comma }
                )
        )
            .Exposures[60]
            .Should()
            .Be(1234);

    [Fact]
    public void Cells_without_a_row_have_no_exposure_and_a_note()
    {
        var book = (ExperienceSurface)
            Observations.Read(new StringReader("age,duration,deaths,exposure\n60,0,1,9\n61,0,1,9\n61,1,1,9\n"));
        book.Exposures[60, 1].Should().Be(0);
        book.Notes.NoteOf(NoteKind.MissingCells).Should().Contain("age 60; duration 1");
        Refuses<DataFileException>(
            () => ExperienceCurve.Load(Places.Data("long-term-care.csv")),
            "*Load it as ExperienceSurface*"
        );
    }

    [Theory]
    [InlineData("age,lx,qx,mx\n60,10,0.5,0.1\n61+,1,1,0.5", 0.1)]
    [InlineData("x;Lx;lx;q(x)\n60;1;10;50%\n61;1;1;1", 0.6931471805599453)]
    [InlineData("Age,Lx,lx\n60,7,\"1,000.0\"\n61,7,500\n62,0,0", 0.6931471805599453)]
    public void A_life_table_takes_m_before_q_before_l(string text, double rate) =>
        Near(LifeTable.Read(new StringReader(text)).Rates[60], rate, 1e-15);

    [Theory]
    [InlineData("age,qx\n60,0.1\n62,1", "the text, line 2: there is no row for age 61*")]
    [InlineData("age,qx\n60,0.1\n61,12.5", "the text, line 3: q must be from 0 to 1*12.5*")]
    [InlineData("age,qx\n59,0.1\n60,\n61,1", "the text, line 3: *at age 60 it is missing*")]
    [InlineData("age,sex,qx\n60,f,0.1\n60,m,0.2", "the text, line 3: *several sexes*TableOptions.Sex*")]
    [InlineData("age,qx (%)\n60,0.9", "the text, line 1: 'qx (%)' says that the figures are scaled*")]
    [InlineData("age,mx (per 1000)\n60,0.9", "the text, line 1: *scaled*")]
    [InlineData("age,qx\nyears,per mille\n60,0.9", "the text, line 2: 'qx per mille' says*")]
    [InlineData(
        "age,qx (male),qx (female)\n60,0.2,0.1",
        "the text, line 1: *'qx (male)' and 'qx (female)'*Choose one sex*"
    )]
    public void A_faulty_life_table_is_refused_with_its_line(string text, string message) =>
        Refuses<DataFileException>(() => LifeTable.Read(new StringReader(text)), message);
}
