using CsCheck;

namespace Mortality.Tests.Data;

public class RecordsTests
{
    private const string Header = "birth_date,entry_date,exit_date,died\n";

    private static readonly Gen<TallyBy> Ways = OneOf(TallyBy.AgeAndDuration, TallyBy.AgeAndYear);

    [Fact]
    public void Dated_lives_agree_with_a_count_day_by_day() =>
        ForAll(
            Gen.Select(Ways, OneOf(0, 0, 1, 200, 307), Gen.Int[0, 900], Gen.Int[0, 1500], Gen.Int[0, 800], Gen.Bool),
            150,
            each =>
            {
                (TallyBy by, int afterLeapDay, int entered, int stayed, int started, bool died) = each;
                DateOnly birth = new DateOnly(1948, 2, 29).AddDays(afterLeapDay),
                    entry = new DateOnly(2011, 6, 1).AddDays(entered),
                    start = entry.AddDays(-started);
                var window = new TallyOptions
                {
                    By = by,
                    From = new(2012, 3, 1),
                    To = new(2015, 12, 31),
                };
                Dictionary<(int, int), (double Deaths, double Exposure)> cells = [];
                foreach (
                    DateOnly day in Enumerable
                        .Range(0, stayed + 1)
                        .Select(entry.AddDays)
                        .Where(day => day >= window.From && day <= window.To)
                )
                {
                    int age = Enumerable.Range(1, 99).Count(years => birth.AddYears(years) <= day);
                    (int, int) cell = (
                        age,
                        by == TallyBy.AgeAndYear
                            ? day.Year
                            : Enumerable.Range(1, 20).Count(years => start.AddYears(years) <= day)
                    );
                    double share = 1.0 / (birth.AddYears(age + 1).DayNumber - birth.AddYears(age).DayNumber);
                    cells[cell] = (
                        died && day == entry.AddDays(stayed) ? 1 : 0,
                        cells.GetValueOrDefault(cell).Exposure + share
                    );
                }

                ShouldHold(
                    new DatedLife[]
                    {
                        new()
                        {
                            BirthDate = birth,
                            EntryDate = entry,
                            ExitDate = entry.AddDays(stayed),
                            Died = died,
                            StartDate = start,
                        },
                    }.Tally(window),
                    cells
                );
            }
        );

    // In tenths of a year, so that birthdays, anniversaries and exits often coincide, and are never exact in binary.
    [Fact]
    public void Aged_lives_agree_with_a_count_tenth_by_tenth() =>
        ForAll(Gen.Select(Ways, Gen.Int[600, 720], Gen.Int[1, 60], Gen.Int[0, 30]), 1_000, each =>
        {
            (TallyBy by, int entry, int stayed, int clock) = each;
            clock += by == TallyBy.AgeAndYear ? 20_100 : 0;
            Dictionary<(int, int), (double Deaths, double Exposure)> cells = [];
            for (int step = 0; step < stayed; step++)
            {
                cells[((entry + step) / 10, (clock + step) / 10)] = (
                    step == stayed - 1 ? 1 : 0,
                    cells.GetValueOrDefault(((entry + step) / 10, (clock + step) / 10)).Exposure + 0.1
                );
            }

            AgedLife[] life =
            [
                new()
                {
                    EntryAge = entry / 10.0,
                    ExitAge = (entry + stayed) / 10.0,
                    Died = true,
                    EntryDuration = clock % 100 / 10.0,
                    EntryYear = clock / 10.0,
                },
            ];
            ShouldHold(life.Tally(new() { By = by }), cells);
            Near(
                life.Tally().ToCurve().Rates.ToArray(),
                life.Tally(new() { By = by }).ToCurve().Rates.ToArray(),
                1e-11
            );
        });

    [Fact]
    public void A_window_cuts_aged_lives_and_their_deaths()
    {
        AgedLife[] life =
        [
            new()
            {
                EntryAge = 60.25,
                ExitAge = 65,
                EntryYear = 2010.5,
                Died = true,
            },
        ];
        ExperienceCurve seen = life.Tally(new() { From = new(2011, 1, 1), To = new(2012, 12, 31) }).ToCurve();
        Near([.. seen.Exposures.ToArray(), seen.Deaths.ToArray().Sum()], [0.25, 1, 0.75, 0], 1e-11);
        life.Tally(new() { From = new(2020, 1, 1) }).IsEmpty.Should().BeTrue();
        Refuses<ArgumentException>(
            () => new[] { life[0] with { EntryYear = 0 } }.Tally(new() { By = TallyBy.AgeAndYear }),
            "Record 1: *needs the calendar time*"
        );
    }

    [Fact]
    public void Tallies_of_parts_add_up_to_the_whole_even_through_CSV_and_feed_the_pipeline()
    {
        IReadOnlyList<DatedLife> lives = SampleData.Lives(30_000);
        var options = new TallyOptions { By = TallyBy.AgeAndYear };
        using var written = new StringWriter();
        lives.Take(10).Tally(options).ToSheet().WriteCsv(written);
        ExposureTally sum =
            ExposureTally.FromExperience(Observations.Read(new StringReader(written.ToString())))
            + lives.Skip(10).Tally(options)
            + lives.Take(0).Tally(options);
        Near(sum.ToSurface().Exposures.Cells(), lives.Tally(options).ToSurface().Exposures.Cells(), 1e-12);
        sum.ToSurface().Deaths.Cells().Sum().Should().Be(lives.Count(life => life.Died));
        sum.ToCurve().Smooth().Rates[80].Should().BeApproximately(0.052, 0.003);
        sum.ToMortalityData().ForAges(70, 88).ForYears(2013, 2024).FitLeeCarter().Kt.Axis.Labels.Count.Should().Be(12);
        Refuses<ArgumentException>(() => sum + lives.Take(1).Tally(), "*cannot be added*");
    }

    [Theory]
    [InlineData("1950-02-01,2010/1/13,20120304,1")]
    [InlineData("01/02/1950,13/01/2010,04/03/2012,yes")]
    [InlineData("2/1/1950,1/13/2010,3/4/2012 0:00,TRUE")]
    [InlineData("1.2.1950,13.1.2010,2012-03-04T00:00:00,1.0")]
    [InlineData("1 Feb 1950,13JAN2010,\"March 4, 2012\",dead")]
    public void Dates_are_read_in_the_usual_spellings(string row)
    {
        DatedLife[] life =
        [
            new()
            {
                BirthDate = new(1950, 2, 1),
                EntryDate = new(2010, 1, 13),
                ExitDate = new(2012, 3, 4),
                Died = true,
            },
        ];
        Records
            .Read(new StringReader(Header + row))
            .ToSheet()
            .ToString()
            .Should()
            .Be(life.Tally().ToSheet().ToString());
    }

    [Fact]
    public void A_late_row_or_the_option_settles_the_order_of_all_dates()
    {
        string open = Header + string.Concat(Enumerable.Repeat("01/02/1950,01/02/2010,01/03/2010,0\n", 5_000));
        Records
            .Read(new StringReader(open + "01/02/1950,01/13/2010,01/13/2010,0"))
            .ToCurve()
            .Exposures[60]
            .Should()
            .BeApproximately(10_001 / 365.0, 1e-9);
        Records
            .Read(new StringReader(open), new() { Table = new() { DateOrder = DateOrder.DayFirst } })
            .ToCurve()
            .Exposures[60]
            .Should()
            .BeApproximately(5_000 * 29 / 365.0, 1e-9);
        Refuses<DataFileException>(
            () => Records.Read(new StringReader(open), new() { Faulty = FaultyRecords.LeaveOut }),
            "the text, line 2: *TableOptions.DateOrder*"
        );
        Refuses<DataFileException>(
            () =>
                Records.Read(
                    new StringReader(Header + "13/02/1950,2010-01-01,2010-01-01,0\n02/13/1950,2010-01-01,2010-01-01,0")
                ),
            "the text, line 3: *day comes first in line 2*"
        );
    }

    [Theory]
    [InlineData("1950-01-01,2010-01-01,2009-01-01,0", "exit on 2009-01-01 comes before entry on 2010-01-01*")]
    [InlineData("2011-01-01,2010-01-01,2012-01-01,0", "entry on 2010-01-01 comes before birth*")]
    [InlineData("1950-02-30,2010-01-01,2012-01-01,0", "birth_date is '1950-02-30', and the calendar has no such day*")]
    [InlineData("18264,2010-01-01,2012-01-01,0", "birth_date is '18264', which is not a date*")]
    [InlineData(
        "1/1/50,2010-01-01,2012-01-01,0",
        "birth_date is '1/1/50', which is not a date with a year of four digits*"
    )]
    [InlineData("1950-01-01,2010-01-01,2012-01-01,2", "died is '2', but must be 1 or 0*")]
    [InlineData("1950-01-01,2010-01-01,,0", "exit_date is empty*TallyOptions.To*")]
    [InlineData("1950-01-01,2010-01-01,9999-12-31,0", "exit on 9999-12-31 is past the limits*TallyOptions.To*")]
    [InlineData("1950-01-01,2010-01-01", "the row has 2 cells*")]
    public void A_faulty_record_is_an_error_with_its_line_or_is_left_out_and_reported(string row, string problem)
    {
        string text = Header + "1950-01-01,2010-01-01,2010-12-31,1\n" + row + "\n";
        Refuses<DataFileException>(() => Records.Read(new StringReader(text)), "the text, line 3: " + problem);
        ExposureTally tally = Records.Read(new StringReader(text), new() { Faulty = FaultyRecords.LeaveOut });
        (tally.Lives, tally.LeftOut, tally.ToCurve().Rates[60]).Should().Be((1, 1, 1));
        tally.Notes.NoteOf(NoteKind.RecordsLeftOut).Should().Contain("line 3");
    }

    [Fact]
    public void A_death_is_known_by_a_word_the_callers_label_or_its_date()
    {
        const string Dates = "1950-01-01,2010-01-01,2010-12-31,";
        Deaths($"DOB,Issue Date,Termination Date,Status\n{Dates}Death\n{Dates}Lapsed\n{Dates}Active").Should().Be(1);
        Deaths($"dob,entry,exit,death_date\n{Dates}2010-05-05\n{Dates}\n{Dates}2015-01-01").Should().Be(1);
        Deaths(
                $"dob,entry,exit,status\n{Dates}1\n{Dates}2\n{Dates}",
                new()
                {
                    DiedLabels = new Dictionary<string, bool>
                    {
                        ["1"] = false,
                        ["2"] = true,
                        [""] = false,
                    },
                }
            )
            .Should()
            .Be(1);
        Records
            .Read(new StringReader("dob,entry,exit,status\n1950-01-01,2010-01-01,2099-12-31,0"))
            .Notes.Select(note => note.Kind)
            .Should()
            .Equal(NoteKind.InputAssumed, NoteKind.ImplausibleRates);

        static double Deaths(string text, TableOptions? table = null) =>
            Records.Read(new StringReader(text), new() { Table = table ?? new() }).ToCurve().Deaths[60];
    }

    [Fact]
    public void A_life_without_an_exit_runs_to_the_end_of_the_study() =>
        Records
            .Read(
                new StringReader(Header + "1950-01-01,2010-01-01,,0\n1950-01-01,2010-01-01,9999-12-31,0"),
                new() { To = new(2011, 12, 31) }
            )
            .ToCurve()
            .Exposures.ToArray()
            .Should()
            .Equal(2, 2);

    [Fact]
    public void Ten_times_the_records_take_no_more_memory_and_can_be_cancelled()
    {
        using var folder = new TempFolder();
        Allocated(1_000);
        (Allocated(200_000) - Allocated(20_000)).Should().BeLessThan(100_000);

        using var source = new CancellationTokenSource();
        Refuses<OperationCanceledException>(
            () => Records.Load(folder["200000.csv"], null, new Watcher(source.Cancel), source.Token),
            "*"
        );

        long Allocated(int count)
        {
            string path = folder.Write(
                $"{count}.csv",
                Header + string.Concat(Enumerable.Repeat("1950-01-01,2010-01-01,2012-12-31,1\n", count))
            );
            long before = GC.GetAllocatedBytesForCurrentThread();
            Records.Load(path).Lives.Should().Be(count);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static void ShouldHold(
        ExposureTally tally,
        Dictionary<(int Age, int Z), (double Deaths, double Exposure)> cells
    )
    {
        tally.IsEmpty.Should().Be(cells.Count == 0);
        if (tally.IsEmpty)
            return;
        ExperienceSurface grid = tally.ToSurface();
        grid.Exposures.Cells().Count(exposure => exposure != 0).Should().Be(cells.Count);
        Near(
            cells.Keys.SelectMany(cell => (double[])[grid.Deaths[cell.Age, cell.Z], grid.Exposures[cell.Age, cell.Z]]),
            cells.Values.SelectMany(cell => (double[])[cell.Deaths, cell.Exposure]),
            1e-11
        );
    }
}
