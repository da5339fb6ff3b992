using MathNet.Numerics.Distributions;
using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Projection;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>Charts of a history, and of its future as a central line within nested intervals.</summary>
internal static class FanCharts
{
    public static Chart DrawIndex(MortalityProjection projection, double level)
    {
        const string Title = "Forecast of the mortality index";
        var canvas = new Canvas(Title, Subtitle(projection, level), Captions.Year, Captions.MortalityIndex);
        LogRateForecast forecast = projection.Forecast;

        DrawFan(canvas, level, Colours.Blue, deviations => ExactBounds.IndexFromJumpOff(forecast, deviations));
        canvas.Line(ExactBounds.IndexFromJumpOff(forecast, deviations: 0).ToPoints(), Colours.Blue, "Central");
        DrawHistory(canvas, projection.Model.FirstIndex.ToPoints(), "Fitted");
        return canvas.ToChart();
    }

    public static Chart DrawRates(MortalityProjection projection, int[] ages, double level)
    {
        const string Title = "Observed and forecast death rates";
        var canvas = new Canvas(Title, Subtitle(projection, level), Captions.Year, Captions.DeathRate, isLogY: true);
        LogRateForecast forecast = projection.Forecast;

        // All the fans come first, so that none lies over another age's lines.
        foreach ((int i, int age) in ages.Index())
        {
            OxyColor colour = Colours.Series[i];
            DrawFan(canvas, level, colour, deviations => ExactBounds.RateFromJumpOff(forecast, age, deviations));
        }

        foreach ((int i, int age) in ages.Index())
            DrawRatesOfAge(canvas, projection, age, Colours.Series[i]);
        return canvas.ToChart();
    }

    public static Chart DrawLifeExpectancy(LifeExpectancyForecast forecast)
    {
        string title = Captions.LifeExpectancyAt(forecast.Age);
        string subtitle = Subtitle(forecast.Paths.Projection, forecast.Interval.Level);
        var canvas = new Canvas(title, subtitle, Captions.Year, Captions.PeriodLifeExpectancy);

        foreach (Interval<Curve> interval in forecast.Fan)
            canvas.Band(interval.Lower.ToPoints(), interval.Upper.ToPoints(), Colours.Blue);

        DataPoint[] observed = forecast.Observed.ToPoints();
        DataPoint[] central = forecast.Central.ToPoints();

        // The dotted link makes a jump from the data to the forecast plain to see.
        canvas.Line([observed[^1], central[0]], Colours.Blue, style: LineStyle.Dot);
        canvas.Line(central, Colours.Blue, "Central");
        DrawHistory(canvas, observed, "Observed");
        return canvas.ToChart();
    }

    /// <summary>Such as <c>Sweden, females. Fan: 50%, 80%, 95%</c>.</summary>
    private static string Subtitle(MortalityProjection projection, double level)
    {
        IEnumerable<string> levels = LifeExpectancyForecast.FanLevels(level).Order().Select(Percent);
        return $"{Subjects.Of(projection.Model.Data)}. Fan: {string.Join(", ", levels)}";
    }

    /// <param name="curveAt">The future that lies a number of standard deviations from the centre.</param>
    private static void DrawFan(Canvas canvas, double widestLevel, OxyColor colour, Func<double, Curve> curveAt)
    {
        foreach (double level in LifeExpectancyForecast.FanLevels(widestLevel))
        {
            double deviations = Normal.InvCDF(mean: 0, stddev: 1, (1 + level) / 2);
            canvas.Band(curveAt(-deviations).ToPoints(), curveAt(deviations).ToPoints(), colour);
        }
    }

    private static void DrawHistory(Canvas canvas, DataPoint[] history, string name)
    {
        canvas.Line(history, Colours.Ink, name);
        canvas.Dots(history, Colours.Ink, size: 1.5);
    }

    /// <summary>The observed rates, a thin line for the fitted ones, and the central forecast.</summary>
    private static void DrawRatesOfAge(Canvas canvas, MortalityProjection projection, int age, OxyColor colour)
    {
        MortalityRates data = projection.Model.Data;
        string name = "Age " + Captions.AgeGroup(age, data.Ages, data.HasOpenAgeGroup);
        Curve central = ExactBounds.RateFromJumpOff(projection.Forecast, age, deviations: 0);
        canvas.Dots(data.ObservedRates.Row(age).ToPoints(), colour, size: 1.7);
        canvas.Line(projection.Model.FittedRates.Row(age).ToPoints(), colour, thickness: 0.8);
        canvas.Line(central.ToPoints(), colour, name);
    }
}
