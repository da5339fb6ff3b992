using MathNet.Numerics.Distributions;
using Mortality.Projection;
using OxyPlot;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>Charts of forecasts, and of what is computed from them.</summary>
public static class ForecastCharts
{
    private const int Bins = 40;

    /// <summary>The fitted k, and a fan of its future out to a level.</summary>
    public static Chart PlotKt(this MortalityProjection projection, double level = 0.95)
    {
        var canvas = new Canvas(
            "Forecast of the mortality index",
            SubjectOf(Guard.NotNull(projection), level),
            "Calendar year",
            ModelCharts.IndexUnit
        );
        Fan(canvas, level, IndexAt, Canvas.Blue);
        Curve history = projection.Model.FirstIndex;
        return canvas
            .Line(Canvas.Points(IndexAt(0)), Canvas.Blue, "Central")
            .Line(Canvas.Points(history), Canvas.Ink, "Fitted")
            .Dots(Canvas.Points(history), Canvas.Ink, size: 1.5)
            .ToChart();

        Curve IndexAt(double deviations) => ExactBounds.IndexFromJumpOff(projection.Forecast, deviations);
    }

    /// <summary>The observed rates of up to six ages, and a fan of each one's future out to a level.</summary>
    public static Chart PlotRates(this MortalityProjection projection, IEnumerable<int> ages, double level = 0.95)
    {
        int[] chosen = [.. Guard.NotNull(ages).Distinct().OrderDescending()];
        Guard.Between(chosen.Length, 1, Canvas.Colours.Count, "The number of ages");
        var canvas = new Canvas(
            "Observed and forecast death rates",
            SubjectOf(Guard.NotNull(projection), level),
            "Calendar year",
            RateCharts.RateUnit,
            isLogY: true
        );
        foreach ((int i, int age) in chosen.Index())
            Fan(canvas, level, RateOf(age), Canvas.Colours[i]);
        foreach ((int i, int age) in chosen.Index())
        {
            string name = Invariant(
                $"Age {age}{(age == projection.Ages.Last && projection.Model.Data.HasOpenAgeGroup ? "+" : "")}"
            );
            canvas
                .Dots(Canvas.Points(projection.Model.Data.ObservedRates.Row(age)), Canvas.Colours[i], size: 1.7)
                .Line(Canvas.Points(projection.Model.FittedRates.Row(age)), Canvas.Colours[i], thickness: 0.8)
                .Line(Canvas.Points(RateOf(age)(0)), Canvas.Colours[i], name);
        }

        return canvas.ToChart();

        Func<double, Curve> RateOf(int age)
        {
            projection.Model.Data.Shape.X.PositionOf(age);
            return deviations => ExactBounds.RateFromJumpOff(projection.Forecast, age, deviations);
        }
    }

    /// <summary>Observed life expectancy, and a fan of its future.</summary>
    public static Chart Plot(this LifeExpectancyForecast forecast)
    {
        var canvas = new Canvas(
            Expectancy(Guard.NotNull(forecast).Age),
            SubjectOf(forecast.Paths.Projection, forecast.Interval.Level),
            "Calendar year",
            "Period life expectancy (years)"
        );
        foreach (Interval<Curve> interval in forecast.Fan)
            canvas.Band(interval, Canvas.Blue);

        // The dotted link makes a jump from the data to the forecast plain to see.
        DataPoint[] history = [.. Canvas.Points(forecast.Observed)],
            central = [.. Canvas.Points(forecast.Central)];
        return canvas
            .Line([history[^1], central[0]], Canvas.Blue, style: LineStyle.Dot)
            .Line(central, Canvas.Blue, "Central")
            .Line(history, Canvas.Ink, "Observed")
            .Dots(history, Canvas.Ink, size: 1.5)
            .ToChart();
    }

    /// <summary>The forecast from each origin, and the interval of the first, against what happened.</summary>
    public static Chart Plot(this BacktestResult backtest)
    {
        string subject = Invariant(
            $"{RateCharts.SubjectOf(Guard.NotNull(backtest).Data)}. Mean absolute error {backtest.MeanAbsoluteError:F2} years"
        );
        var canvas = new Canvas(
            "Backtest: " + Expectancy(backtest.Age).ToLowerInvariant(),
            subject,
            "Calendar year",
            "Period life expectancy (years)"
        );
        (int Index, IGrouping<int, BacktestRow> Rows)[] origins = [.. backtest.Rows.GroupBy(row => row.Origin).Index()];
        string level = Percent(backtest.Options.LifeExpectancy.Level) + " interval";

        // Many bands would hide each other, so only the first origin's is drawn.
        IGrouping<int, BacktestRow> first = origins[0].Rows;
        canvas.Band(
            first.Select(row => new DataPoint(row.Year, row.Lower)),
            first.Select(row => new DataPoint(row.Year, row.Upper)),
            Canvas.Blue,
            Invariant($"{level} from {first.Key}")
        );
        foreach ((int i, IGrouping<int, BacktestRow> rows) in origins)
        {
            canvas.Line(
                rows.Select(row => new DataPoint(row.Year, row.Forecast)),
                Canvas.Blue,
                i == 0 ? "Forecast" : null,
                thickness: origins.Length > 3 ? 1 : 2
            );
        }

        // A long history would squeeze the comparison into a corner.
        DataPoint[] observed = [.. Canvas.Points(backtest.Observed).Where(point => point.X >= first.Key - 30)];
        return canvas
            .Rule(first.Key + 0.5, isVertical: true)
            .Line(observed, Canvas.Ink, thickness: 1)
            .Dots(observed, Canvas.Ink, "Observed")
            .ToChart();
    }

    /// <summary>
    /// The share still alive at each age, for this table and any others, from the first age that they all have.
    /// </summary>
    public static Chart PlotSurvival(this LifeTable table, params IEnumerable<LifeTable> others)
    {
        LifeTable[] tables = [Guard.NotNull(table), .. Guard.NotNull(others)];
        Guard.Between(tables.Length, 1, Canvas.Colours.Count, "The number of tables");
        int first = tables.Max(each => each.Ages.First),
            last = (int)Math.Min(first + 200, Math.Ceiling(tables.Max(each => each.AgeAtDeathQuantile(first, 0.999))));
        string subject = tables.Any(each => each.Notes.Any(note => note.Kind == NoteKind.SimulatedData))
            ? "Simulated data"
            : "";
        var canvas = new Canvas(
            Invariant($"Survival from {(first == 0 ? "birth" : Invariant($"age {first}"))}"),
            subject,
            "Age (years)",
            "Still alive (%)"
        );
        (canvas.Y.Minimum, canvas.Y.Maximum) = (0, 102);
        foreach ((int i, LifeTable each) in tables.Index())
        {
            IEnumerable<DataPoint> alive = new InclusiveRange(first, Math.Max(first + 1, last)).Select(
                age => new DataPoint(age, 100 * each.SurvivalProbability(first, age - first))
            );
            canvas.Line(alive, Canvas.Colours[i], each.Name, (LineStyle)(i % 3));
        }

        return canvas.ToChart();
    }

    /// <summary>A histogram over the paths, with the mean and the 99.5% quantile marked.</summary>
    /// <param name="quantity">What the values are, with their unit, for the axis.</param>
    public static Chart Plot(this PathDistribution distribution, string quantity = "Value")
    {
        double[] values = Guard.NotNull(distribution).ToArray();
        var canvas = new Canvas(
            "Distribution over simulated futures",
            Canvas.Subject(Counted(values.Length, "path"), distribution.Notes),
            Guard.NotNull(quantity),
            "Share of the paths (%)"
        );
        (canvas.Y.Minimum, canvas.X.MinimumMajorStep) = (0, 0);
        double low = values.Min(),
            width = Math.Max(values.Max() - low, 1e-6 * Math.Max(1, Math.Abs(low))) / Bins;
        var bars = new RectangleBarSeries
        {
            FillColor = OxyColor.Interpolate(OxyColors.White, Canvas.Blue, 0.45),
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
        };
        foreach ((int bin, int count) in values.CountBy(value => Math.Min(Bins - 1, (int)((value - low) / width))))
            bars.Items.Add(new(low + bin * width, 0, low + (bin + 1) * width, 100.0 * count / values.Length));
        canvas.Model.Series.Add(bars);

        double top = 1.03 * bars.Items.Max(bar => bar.Y1),
            tail = distribution.Quantile(0.995);
        return canvas
            .Line(
                [new(distribution.Mean, 0), new(distribution.Mean, top)],
                Canvas.Ink,
                Invariant($"Mean {distribution.Mean:G4}")
            )
            .Line([new(tail, 0), new(tail, top)], Canvas.Red, Invariant($"99.5% quantile {tail:G4}"), LineStyle.Dash)
            .ToChart();
    }

    private static string SubjectOf(MortalityProjection projection, double level) =>
        RateCharts.SubjectOf(projection.Model.Data)
        + ". Fan: "
        + string.Join(", ", LifeExpectancyForecast.FanLevels(Guard.Probability(level)).Reverse().Select(Percent));

    private static string Expectancy(int age) =>
        age == 0 ? "Life expectancy at birth" : Invariant($"Life expectancy at age {age}");

    private static void Fan(Canvas canvas, double level, Func<double, Curve> at, OxyColor colour)
    {
        foreach (double each in LifeExpectancyForecast.FanLevels(level))
        {
            double deviations = Normal.InvCDF(0, 1, (1 + each) / 2);
            canvas.Band(Canvas.Points(at(-deviations)), Canvas.Points(at(deviations)), colour);
        }
    }
}
