using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Period life expectancy at one age, in each projected year.</summary>
public sealed class LifeExpectancyForecast
{
    // The narrower intervals that a chart shows inside the one that was asked for.
    private static readonly double[] InnerLevels = [0.8, 0.5];

    internal LifeExpectancyForecast(SimulatedPaths paths, int age, LifeExpectancyOptions options, RunControl control)
    {
        MortalityProjection projection = paths.Projection;
        var expectancy = new PeriodExpectancyOnPaths(paths, projection.Years, age, options.LifeTable);
        Age = age;
        Paths = paths;
        Options = options;

        LifeTable[] tables = [.. projection.Years.Select(year => expectancy.TableIn(projection.Central, year))];
        double[] central = Array.ConvertAll(tables, table => table.LifeExpectancy(age));
        Central = Curve.Own(Axis.OfYears(projection.Years), central);

        paths.RequireRoomForEveryYear();
        double[][] samples = expectancy.Samples(control);
        Fan = Array.ConvertAll(FanLevels(options.Level), level => IntervalOf(samples, level, Central.Axis, control));

        Notes = [.. paths.Notes.Union(tables[^1].Notes)];
    }

    /// <summary>The paths that give the interval.</summary>
    public SimulatedPaths Paths { get; }

    /// <summary>The age at which life expectancy is taken.</summary>
    public int Age { get; }

    /// <summary>The choices that were made.</summary>
    public LifeExpectancyOptions Options { get; }

    /// <summary>Life expectancy along the central forecast.</summary>
    public Curve Central { get; }

    /// <summary>The central share of the paths' life expectancies.</summary>
    public Interval<Curve> Interval => Fan[0];

    /// <summary>
    /// Life expectancy by the observed rates, in each year of the data. Missing in years that give no life table.
    /// </summary>
    public Curve Observed =>
        field ??= DataPeriodTable.LifeExpectancyByYear(Paths.Projection.Model.Data.AsObserved, Age, Options.LifeTable);

    /// <summary>The notes of the paths, and of the life table of the last year.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>
    /// The interval and the narrower ones that a chart shows inside it. The paths' values are too many to keep.
    /// </summary>
    internal Interval<Curve>[] Fan { get; }

    /// <summary>The forecast for the last year.</summary>
    public override string ToString()
    {
        int year = Central.Axis.Labels.Last;
        string ends = Invariant(
            $"{Percent(Interval.Level)} from {Interval.Lower[year]:F2} to {Interval.Upper[year]:F2}"
        );
        return Summary(Invariant($"Life expectancy at {Age} in {year}: {Central[year]:F2} ({ends})"), Notes);
    }

    /// <summary>The levels of a fan, from the widest inward.</summary>
    internal static double[] FanLevels(double level) => [level, .. InnerLevels.Where(inner => inner < level)];

    private static Interval<Curve> IntervalOf(double[][] samples, double level, Axis years, RunControl control)
    {
        (double[] lower, double[] upper) = OrderStatistics.CentralIntervals(samples, level, control.CancellationToken);
        return new Interval<Curve>(level, Curve.Own(years, lower), Curve.Own(years, upper));
    }
}
