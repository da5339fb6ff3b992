using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>The choices of a forecast of life expectancy.</summary>
public sealed record LifeExpectancyOptions
{
    /// <summary>The probability that the interval is meant to hold; 0.95 by default.</summary>
    public double Level
    {
        get;
        init => field = Guard.Probability(value, nameof(Level));
    } = 0.95;

    /// <summary>How each year's life table is made.</summary>
    public LifeTableOptions LifeTable
    {
        get;
        init => field = Guard.NotNull(value, nameof(LifeTable));
    } = LifeTableOptions.Default;
}

/// <summary>Period life expectancy at one age, in each projected year.</summary>
public sealed class LifeExpectancyForecast
{
    internal LifeExpectancyForecast(SimulatedPaths paths, int age, LifeExpectancyOptions options, RunControl control)
    {
        MortalityProjection projection = paths.Projection;
        Closure closure = options.LifeTable.Closure;
        (Paths, Age, Options) = (
            paths,
            Guard.Between(age, projection.Ages.First, closure.IsKannisto ? closure.LastAge : projection.Ages.Last),
            options
        );

        Axis years = Axis.OfYears(projection.Years);
        Central = Curve.Own(years, [.. projection.Years.Select(year => Expectancy(projection.Central, year))]);
        double[][] samples = paths.ByYear(Expectancy, control);
        Fan = [.. FanLevels(options.Level).Select(level => IntervalAt(level, samples))];
        Notes =
        [
            .. paths.Notes.Union(projection.Central.PeriodFrom(projection.Years.Last, age, options.LifeTable).Notes),
        ];

        Interval<Curve> IntervalAt(double level, double[][] byYear)
        {
            (double[] lower, double[] upper) = OrderStatistics.Central(byYear, level);
            return new(level, Curve.Own(years, lower), Curve.Own(years, upper));
        }

        double Expectancy(Scenario scenario, int year) =>
            scenario.PeriodFrom(year, age, options.LifeTable).LifeExpectancy(age);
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
    public Curve Observed => field ??= History(Paths.Projection.Model.Data.AsObserved, Age, Options.LifeTable);

    /// <summary>The notes of the paths, and of the life table of the last year.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>
    /// The interval and the narrower ones that a chart shows inside it. The paths' values are too many to keep.
    /// </summary>
    internal Interval<Curve>[] Fan { get; }

    /// <summary>The forecast for the last year.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Life expectancy at {Age} in {Central.Axis.Labels.Last}: {Central.Cells[^1]:F2} "
                    + $"({Percent(Interval.Level)} from {Interval.Lower.Cells[^1]:F2} to {Interval.Upper.Cells[^1]:F2})"
            ),
            Notes
        );

    internal static double[] FanLevels(double level) =>
        [level, .. ((double[])[0.8, 0.5]).Where(inner => inner < level)];

    internal static Curve History(MortalityData data, int age, LifeTableOptions options)
    {
        return Curve.Own(Axis.OfYears(data.Years), [.. data.Years.Select(Expectancy)]);

        double Expectancy(int year)
        {
            try
            {
                return PeriodTables.FromData(data, year, age, options).LifeExpectancy(age);
            }
            catch (MortalityException)
            {
                return double.NaN;
            }
        }
    }
}
