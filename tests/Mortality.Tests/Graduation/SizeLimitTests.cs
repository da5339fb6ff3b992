namespace Mortality.Tests.Graduation;

public class SizeLimitTests
{
    private static readonly SmoothingOptions Given = new() { Lambda = 10 };

    [Fact]
    public void A_surface_with_an_empty_cell_takes_memory_as_its_band_does()
    {
        // A square of its 10,000 cells would take 800 MB, and the band takes 10.
        WeightedSurface surface = WithData(50, 200, (x, z) => (x, z) != (3, 3));
        long before = GC.GetAllocatedBytesForCurrentThread();

        surface.Smooth(Given);

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(40_000_000);
    }

    [Fact]
    public void Scattered_cells_fix_a_surface_unless_a_free_pattern_vanishes_on_them_all()
    {
        // One cell in each row and column, so that no line is fixed by itself.
        WeightedSurface scattered = WithData(7, 7, (x, z) => z == 3 * x % 7);
        WeightedSurface diagonal = WithData(7, 7, (x, z) => z == x);
        WeightedSurface cross = WithData(7, 7, (x, z) => x == 2 || z == 4);

        Near(scattered.Smooth(Given).Fitted[6, 0], Plane(6, 0), 1e-9);
        Refuses<FitException>(() => diagonal.Smooth(Given), "Too few cells*");
        Refuses<FitException>(() => cross.Smooth(Given), "Too few cells*");
    }

    [Fact]
    public void A_large_surface_with_a_few_stray_cells_is_refused() =>
        Refuses<FitException>(
            () => WithData(200, 1000, (x, z) => x % 66 == 0 && z % 333 == 0).Smooth(),
            "Only 16 of the 200,000 cells*mistyped*"
        );

    [Fact]
    public void So_is_a_long_curve_unless_its_lambda_is_given()
    {
        var curve = new WeightedCurve(CurveOf(0, 100_000, x => x % 50_000 == 0 ? x : double.NaN));

        Refuses<FitException>(() => curve.Smooth(), "Only 3 of the 100,001 cells*");
        Near(curve.Smooth(Given).Fitted[70_000], 70_000, 1e-9);
    }

    [Fact]
    public void A_long_series_at_a_high_order_is_refused_for_its_work()
    {
        double[] ones = [.. Enumerable.Repeat(1.0, 100_000)];

        Refuses<ArgumentException>(
            () => WhittakerHenderson.SmoothValues(ones, ones, 1, order: 30),
            "*at order 30*limit on work*"
        );
    }

    [Theory]
    [InlineData("smooth", "long-term-care.csv", "--extend 0-199,0-599")]
    [InlineData("smooth", "annuitants.csv", "--extend 0-9000000")]
    [InlineData("forecast", "population", "--paths 5000000")]
    [InlineData("fit", "population", "--bootstrap 100000")]
    public async Task Work_that_would_not_fit_in_the_process_is_refused_before_it_starts(
        string verb,
        string path,
        string flags
    )
    {
        ConsoleRun run = await ConsoleRun.WithHeapOf(megabytes: 256, verb, Places.Data(path), flags);

        run.Code.Should().Be(1);
        run.Errors.Should().Match("error: *would need * GB of memory, and the limit here is 0.2 GB*");
    }

    [SkippableFact]
    public async Task The_whole_history_of_every_real_population_fits_in_1_GB()
    {
        // Sweden's is the longest, and has empty cells.
        string flags = "--poisson --surface --max-age 110 --summary";

        ConsoleRun run = await ConsoleRun.WithHeapOf(megabytes: 1024, "graduate", Places.Shared("hmd", "SWE"), flags);

        run.Code.Should().Be(0, run.Errors);
        run.Output.Should().Contain("first_year,1751");
    }

    [Fact]
    public void A_cancelled_token_stops_an_extension_along_one_axis_or_two()
    {
        var cancelled = new CancellationToken(canceled: true);
        SmoothedCurve curve = SampleData.Annuitants().Smooth();
        SmoothedSurface surface = SampleData.LongTermCare().Smooth();

        Refuses<OperationCanceledException>(() => curve.Extend(new InclusiveRange(0, 120), cancelled), "*");
        Refuses<OperationCanceledException>(() => surface.Extend(new(0, 120), new(0, 20), cancelled), "*");
    }

    private static double Plane(int x, int z) => 1 + 0.1 * x - 0.01 * z;

    private static WeightedSurface WithData(int rows, int columns, Func<int, int, bool> hasData) =>
        new(SurfaceOf(rows, columns, (x, z) => hasData(x, z) ? Plane(x, z) : double.NaN));
}
