using System.Globalization;

namespace Mortality.Tests.Projection;

public class ClosureTests
{
    private static readonly LifeTableOptions Closed = new() { Closure = Closure.Kannisto };

    [Fact]
    public void A_closed_table_that_is_still_implausible_is_not_told_to_close()
    {
        double[] deaths = [.. Enumerable.Range(0, 10).Select(x => 200.0 + x)];
        MortalityData flat = Simulated.OneYear(80, deaths, [.. deaths.Select(_ => 1e4)], isOpen: false);

        LifeTable table = flat.PeriodLifeTable(2000, new() { Closure = Closure.Kannisto });

        table.Notes.Single(note => note.Kind == NoteKind.ImplausibleRates).Remedies.Should().Equal(Remedy.EndTable);
    }

    [Fact]
    public void Kannistos_closure_recovers_its_own_curve_and_starts_where_deaths_are_few()
    {
        MortalityData data = KannistoData();
        int firstWithFewDeaths = Enumerable.Range(80, 21).First(age => data.ObservedDeaths[age, 2000] <= 100);

        LifeTable table = data.PeriodLifeTable(2000, Closed);

        Near(table.Rates.ToArray(), Enumerable.Range(70, 51).Select(x => KannistoRate(x) * (x < 80 ? 1.5 : 1)), 1e-10);
        table.Notes.NoteOf(NoteKind.Closure).Should().Contain(Text($"from age {firstWithFewDeaths} to 120"));
    }

    [Fact]
    public void The_curve_takes_over_no_later_than_the_data_end()
    {
        var options = new LifeTableOptions { Closure = Closure.Kannisto.From(95).To(110) };
        LifeTable table = KannistoData().ForAges(70, 89).PeriodLifeTable(2000, options);

        table.Notes.NoteOf(NoteKind.Closure).Should().Contain("from age 90 to 110");
    }

    [Fact]
    public void Too_few_ages_and_falling_rates_are_refused()
    {
        MortalityData tooShort = KannistoData().ForAges(70, 83);
        Refuses<FitException>(() => tooShort.PeriodLifeTable(2000, Closed), "*needs 5 single ages*has 4*");

        MortalityData falling = Simulated.OneYear(80, deaths: [9, 8, 7, 6, 5, 4], exposures: [99, 99, 99, 99, 99, 99]);
        Refuses<FitException>(() => falling.PeriodLifeTable(2000, Closed), "*do not rise*");
    }

    [Fact]
    public void A_closed_cohort_is_the_diagonal_of_closed_years()
    {
        MortalityProjection projection = Simulated.Country.ForAges(55, 89).FitLeeCarter().Project(60);
        Curve diagonal = CurveOf(65, 120, age => projection.PeriodLifeTable(1930 + age, Closed).Rates[age]);

        LifeTable cohort = projection.CohortLifeTable(1930, 65, Closed);

        Near(cohort.Rates.ToArray(), diagonal.ToArray(), 1e-12);
        cohort.LifeExpectancy(65).Should().BeLessThan(projection.CohortLifeTable(1930, 65).LifeExpectancy(65));
        cohort.Notes.NoteOf(NoteKind.TableEnd).Should().BeNull();
    }

    [SkippableTheory]
    [InlineData(Sex.Female, "fltper_1x1.txt")]
    [InlineData(Sex.Male, "mltper_1x1.txt")]
    public void Every_table_that_HMD_publishes_for_Estonia_is_rebuilt(Sex sex, string file)
    {
        string folder = Places.Shared("hmd", "EST");
        MortalityData data = Hmd.Load(folder, sex);
        MortalityData[] bothSexes = [Hmd.Load(folder, Sex.Female), Hmd.Load(folder, Sex.Male)];
        ILookup<int, double> published = LifeExpectanciesByYear(Path.Combine(folder, file));

        published.Should().HaveCount(66);
        foreach (IGrouping<int, double> year in published)
        {
            LifeTable table = data.PeriodLifeTable(year.Key, HmdOptions(bothSexes, year.Key));
            double[] errors = [.. table.LifeExpectancies.ToArray().Zip(year, (ours, theirs) => ours - theirs)];
            Near(errors, new double[111], 0.02);
        }
    }

    private static double KannistoRate(int age) => 1 / (1 + Math.Exp(2.8 - 0.12 * (age + 0.5 - 80)));

    /// <summary>Ages 70-100+ on the curve, but half as high again at the ages that the fit must leave out.</summary>
    private static MortalityData KannistoData()
    {
        Curve exposures = CurveOf(70, 100, x => 2e4 * Math.Exp(-0.25 * (x - 70)));
        Curve deaths = CurveOf(70, 100, x => exposures[x] * KannistoRate(x) * (x is < 80 or 100 ? 1.5 : 1));
        return Simulated.OneYear(70, deaths.ToArray(), exposures.ToArray());
    }

    /// <summary>HMD closes from the first age in 80-95 at which either sex has at most 100 deaths.</summary>
    private static LifeTableOptions HmdOptions(MortalityData[] bothSexes, int year)
    {
        int from = 80;
        while (from < 95 && !bothSexes.Any(data => data.ObservedDeaths[from, year] <= 100))
            from++;

        Closure closure = Closure.Kannisto.From(from).To(110);
        return new LifeTableOptions { Assumption = DeathAssumption.UniformDeaths, Closure = closure };
    }

    private static ILookup<int, double> LifeExpectanciesByYear(string path)
    {
        IEnumerable<string[]> rows = File.ReadLines(path)
            .Skip(3)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return rows.ToLookup(
            cells => int.Parse(cells[0], CultureInfo.InvariantCulture),
            cells => double.Parse(cells[^1], CultureInfo.InvariantCulture)
        );
    }
}
