using Mortality.Projection;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>The share still alive at each age, with a line for each of a few life tables.</summary>
internal static class SurvivalChart
{
    private const double ShareDeadAtLastAge = 0.999;
    private const int MostYears = 200;

    private static readonly LineStyle[] Styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot];

    public static Chart Draw(LifeTable[] tables)
    {
        InclusiveRange ages = AgesToDraw(tables);
        bool isSimulated = tables.Any(table => Subjects.IsSimulated(table.Notes));
        var canvas = new Canvas(
            title: "Survival from " + Captions.BirthOrAge(ages.First),
            subtitle: isSimulated ? "Simulated data" : "",
            xTitle: Captions.Age,
            yTitle: "Still alive (%)"
        );
        canvas.Y.Minimum = 0;
        canvas.Y.Maximum = 102;

        foreach ((int i, LifeTable table) in tables.Index())
            canvas.Line(PercentAlive(table, ages), Colours.Series[i], table.Name, Styles[i % Styles.Length]);
        return canvas.ToChart();
    }

    /// <summary>From the first age that all tables have until nearly everyone has died, and at least a year.</summary>
    private static InclusiveRange AgesToDraw(LifeTable[] tables)
    {
        int first = tables.Max(table => table.Ages.First);
        double nearlyAllDead = tables.Max(table => table.AgeAtDeathQuantile(first, ShareDeadAtLastAge));
        int last = (int)Math.Min(first + MostYears, Math.Ceiling(nearlyAllDead));
        return new InclusiveRange(first, Math.Max(first + 1, last));
    }

    private static IEnumerable<DataPoint> PercentAlive(LifeTable table, InclusiveRange ages) =>
        ages.Select(age => new DataPoint(age, 100 * table.SurvivalProbability(ages.First, age - ages.First)));
}
