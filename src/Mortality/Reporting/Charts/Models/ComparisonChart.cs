using Mortality.Valuation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>A row for each model of a comparison, with a dot at its annuity and its backtest beside its name.</summary>
internal static class ComparisonChart
{
    private const string Doubtful = "Implausible, or unsuited to the ages";
    private const double DotSize = 5;
    private const int LongestName = 24;
    private const int PixelsForRow = 26;
    private const int PixelsBesideRows = 150;

    /// <param name="reported">The annuity of a report's own model, to mark among them.</param>
    public static Chart Draw(ModelComparison comparison, double? reported = null)
    {
        ComparisonOptions options = comparison.Options;
        var canvas = new Canvas(
            title: "The annuity that each model implies",
            subtitle: Subjects.Of(comparison.Data) + ". In brackets: backtest error in years",
            xTitle: Invariant($"Annuity of 1 a year from age {options.AnnuityAge}, {options.Interest.InWords}"),
            yTitle: ""
        );

        // The dearest model is drawn at the top, and any without an annuity at the bottom.
        ComparisonRow[] rows = [.. comparison.Rows.OrderBy(row => row.Annuity)];
        LabelRows(canvas, rows);
        if (reported is double annuity)
        {
            DataPoint[] upright = [new DataPoint(annuity, -0.5), new DataPoint(annuity, rows.Length - 0.5)];
            canvas.Line(upright, Colours.Ink, "This report", thickness: 1.2);
        }

        canvas.Dots(PointsOf(rows, arePlausible: true), Colours.Blue, size: DotSize);
        canvas.Dots(PointsOf(rows, arePlausible: false), Colours.Red, Doubtful, DotSize, MarkerType.Diamond);

        Chart chart = canvas.ToChart();
        chart.Height = Math.Max(chart.Height, PixelsBesideRows + PixelsForRow * rows.Length);
        return chart;
    }

    private static void LabelRows(Canvas canvas, ComparisonRow[] rows)
    {
        canvas.X.MinimumMajorStep = 0; // Unlike ages and years, these values need ticks between whole numbers.
        canvas.X.MinimumPadding = 0.08;
        canvas.X.MaximumPadding = 0.08;
        canvas.Y.Minimum = -0.5;
        canvas.Y.Maximum = rows.Length - 0.5;
        canvas.Y.MajorStep = 1;
        canvas.Y.LabelFormatter = position => LabelOf(rows.ElementAtOrDefault((int)Math.Round(position)));
    }

    private static string LabelOf(ComparisonRow? row)
    {
        if (row is null)
            return "";

        string error = row.Backtest is null ? "failed" : Invariant($"{row.MeanAbsoluteError:F2}");
        return $"{ChartText.Literal(row.Name, LongestName)} ({error})";
    }

    private static IEnumerable<DataPoint> PointsOf(ComparisonRow[] rows, bool arePlausible)
    {
        foreach ((int position, ComparisonRow row) in rows.Index())
        {
            if (row.Projection is not null && row.IsPlausible == arePlausible)
                yield return new DataPoint(row.Annuity, position);
        }
    }
}
