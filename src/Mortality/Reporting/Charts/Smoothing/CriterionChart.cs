using Mortality.Graduation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>A criterion against lambda, which shows how clearly the data choose one.</summary>
internal static class CriterionChart
{
    private const int StepsPerPowerOfTen = 8;
    private const int StepsEachWay = 20;

    /// <summary>Lambdas at even steps of a log scale, around the fit's own unless that is extreme.</summary>
    public static IEnumerable<double> LambdasAround(SmoothedCurve fit)
    {
        LambdaRange range = LambdaRange.For(fit.Solution.Problem, axis: 0);
        double highestMiddle = Math.Max(range.InnerLowest, range.InnerHighest);
        double middle = Math.Clamp(Math.Log(fit.Lambda), range.InnerLowest, highestMiddle);

        var steps = new InclusiveRange(-StepsEachWay, StepsEachWay);
        return steps.Select(step => Math.Exp(middle + step * Math.Log(10) / StepsPerPowerOfTen));
    }

    public static Chart Draw(CriterionProfile profile)
    {
        SmoothingFit fit = profile.Fit;
        string criterion = Captions.Of(fit.Options.Criterion);
        var canvas = new Canvas(
            title: $"{criterion} against lambda",
            subtitle: Subjects.Of(fit),
            xTitle: $"Lambda along {fit.Axes[0].Name} (log scale)",
            yTitle: $"{criterion} (lower is better)",
            isLogX: true
        );
        DrawLineForEachLambdaZ(canvas, profile);
        MarkFit(canvas, fit);
        return canvas.ToChart();
    }

    /// <summary>A curve has no second lambda, and so gives one line, without a name.</summary>
    private static void DrawLineForEachLambdaZ(Canvas canvas, CriterionProfile profile)
    {
        SmoothingFit fit = profile.Fit;
        IEnumerable<IGrouping<double?, CriterionPoint>> lines = profile
            .Points.Where(point => double.IsFinite(point.LambdaX))
            .OrderBy(point => point.LambdaX)
            .GroupBy(point => point.LambdaZ);

        foreach ((int i, IGrouping<double?, CriterionPoint> line) in lines.Index())
        {
            double? lambdaZ = line.Key;
            string? name = lambdaZ is null ? null : $"{Lambda.Describe(lambdaZ)} along {fit.Axes[1].Name}";

            // When the colours run out, they come round again, dashed.
            OxyColor colour = Colours.Series[i % Colours.Series.Count];
            LineStyle style = i < Colours.Series.Count ? LineStyle.Solid : LineStyle.Dash;
            canvas.Line(line.Select(point => Scored(point, fit.Options.Criterion)), colour, name, style);
        }
    }

    private static DataPoint Scored(CriterionPoint point, Criterion criterion) =>
        new(point.LambdaX, point.Statistics.Score(criterion));

    private static void MarkFit(Canvas canvas, SmoothingFit fit)
    {
        double lambda = fit.Solution.LambdaX;
        bool isOnLogScale = lambda > 0 && lambda < Canvas.TooLarge;
        if (!isOnLogScale)
            return;

        double score = fit.Solution.Statistics.Score(fit.Options.Criterion);
        canvas.Dots([new DataPoint(lambda, score)], Colours.Red, "The fit", size: 5);
    }
}
