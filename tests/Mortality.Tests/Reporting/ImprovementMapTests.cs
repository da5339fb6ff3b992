using Mortality.Numerics;
using OxyPlot.Series;

namespace Mortality.Tests.Reporting;

public class ImprovementMapTests
{
    private const int FirstAge = 40;
    private const int FirstYear = 1960;

    [Fact]
    public void Chance_and_hard_winters_leave_a_steady_fall_steady()
    {
        double[,] map = MapOf(Population((_, year) => -0.02 * (year - FirstYear)));

        // Unsmoothed, these falls have a standard deviation of over 5 points.
        double[] errors = [.. map.Cast<double>().Select(fall => fall - 1.98)];
        Math.Sqrt(errors.Average(error => error * error)).Should().BeLessThan(0.3);
    }

    [Fact]
    public void A_cohort_that_gains_shows_along_its_diagonal()
    {
        // Those born about 1931 gain up to 2% a year on their elders.
        double[,] map = MapOf(Population((age, year) => -0.1 * Math.Tanh((year - age - 1931) / 5.0)));

        foreach (int age in new[] { 50, 65, 80 })
        {
            FallAt(map, age, 1931 + age).Should().BeInRange(1.3, 2.5);
            FallAt(map, age, 1916 + age).Should().BeInRange(-0.6, 0.6);
        }
    }

    [Fact]
    public void An_era_of_gains_shows_in_its_own_years()
    {
        double[,] map = MapOf(Population((_, year) => -0.03 * Math.Clamp(year - 1980, 0, 20)));

        FallAt(map, 65, 1990).Should().BeInRange(2.5, 3.5);
        FallAt(map, 65, 1970).Should().BeInRange(-0.6, 0.6);
        FallAt(map, 65, 2010).Should().BeInRange(-0.6, 0.6);
    }

    [Fact]
    public void A_skipped_crisis_is_grey_and_is_not_smeared_over_its_neighbours()
    {
        MortalityData data = Population((_, year) => year == 1990 ? 1 : 0);

        double[,] map = CellsOf(ImprovementChart.TryDrawSmoothed(data, skipYears: [1990], CancellationToken.None)!);

        FallAt(map, 65, 1990).Should().Be(double.NaN);
        FallAt(map, 65, 1987).Should().BeInRange(-0.6, 0.6);
    }

    [Fact]
    public void A_graduated_surface_is_drawn_as_it_is()
    {
        var options = new GraduationOptions { Method = GraduationMethod.Poisson, Layout = GraduationLayout.Surface };
        GraduatedRates rates = Population((_, _) => 0).ForYears(FirstYear, 1970).Graduate(options);

        Near(FallAt(MapOf(rates), 65, 1965), 100 * (1 - rates.Rates[65, 1965] / rates.Rates[65, 1964]), 1e-12);
    }

    /// <summary>Poisson deaths at ages 40-89 in 1960-2019, with each year's rates off by about 3%.</summary>
    private static MortalityData Population(Func<int, int, double> logChange)
    {
        const double Exposure = 50_000;
        RandomStream random = Simulated.Random(seed: 5);
        var winters = new double[60];
        for (int t = 0; t < winters.Length; t++)
            winters[t] = 0.03 * random.Normal();

        double[,] deaths = Grid(50, 60, (x, t) =>
            random.Poisson(Exposure * Math.Exp(-6 + 0.09 * x + winters[t] + logChange(FirstAge + x, FirstYear + t)))
        );
        return MortalityData.FromArrays(FirstAge, FirstYear, deaths, Grid(50, 60, (_, _) => Exposure));
    }

    private static double[,] MapOf(MortalityRates rates) => CellsOf(rates.PlotImprovement());

    private static double[,] CellsOf(Chart chart) => chart.Model.Series.OfType<HeatMapSeries>().Single().Data;

    private static double FallAt(double[,] map, int age, int year) => map[year - FirstYear - 1, age - FirstAge];
}
