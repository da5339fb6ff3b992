using Mortality.LeeCarter;
using Mortality.Models;

namespace Mortality.Reporting;

/// <summary>Draws one set of a model's parameters, with its bootstrap interval if there is one.</summary>
internal static class ParameterCharts
{
    public static Chart DrawTerm(AgePeriodCohortModel model, ModelTerm term, Interval<Curve>? interval)
    {
        Curve values = model[term];
        return term switch
        {
            ModelTerm.Ax => DrawAx(model, values, interval),
            ModelTerm.Bx => DrawBx(model, values, interval),
            ModelTerm.Kt => DrawKt(model, values, interval),
            ModelTerm.Gc => DrawGc(model, values, interval),
            _ => DrawFurtherIndex(model, ModelDefinition.IndexTerms.IndexOf(term), values, interval),
        };
    }

    public static Chart DrawAx(MortalityModel model, Curve a, Interval<Curve>? interval)
    {
        var canvas = new Canvas("a: the age pattern", Subjects.Of(model), Captions.Age, "Mean log death rate");
        DrawParameter(canvas, a, interval);
        return canvas.ToChart();
    }

    public static Chart DrawBx(MortalityModel model, Curve b, Interval<Curve>? interval)
    {
        const string Title = "b: how each age follows the index";
        var canvas = new Canvas(Title, Subjects.Of(model), Captions.Age, "Change of log rate per unit of k");
        DrawParameter(canvas, b, interval);
        canvas.HorizontalRule(0);

        // Where b is positive throughout, the axis would stop short of that rule.
        Curve lowestDrawn = interval?.Lower ?? b;
        if (lowestDrawn.Cells.Min() > 0)
            canvas.Y.Minimum = 0;
        return canvas.ToChart();
    }

    public static Chart DrawKt(MortalityModel model, Curve k, Interval<Curve>? interval)
    {
        var canvas = new Canvas("k: the mortality index", Subjects.Of(model), Captions.Year, Captions.MortalityIndex);
        DrawIndex(canvas, k, interval);
        return canvas.ToChart();
    }

    private static Chart DrawFurtherIndex(AgePeriodCohortModel model, int index, Curve k, Interval<Curve>? interval)
    {
        string name = Invariant($"k{index + 1}");
        string meaning = model.Cells.Definition.Loadings[index].Meaning;
        var canvas = new Canvas($"{name}: {meaning}", Subjects.Of(model), Captions.Year, name);
        DrawIndex(canvas, k, interval);
        return canvas.ToChart();
    }

    private static Chart DrawGc(MortalityModel model, Curve g, Interval<Curve>? interval)
    {
        var canvas = new Canvas("g: the cohort effect", Subjects.Of(model), "Year of birth", "Change of log rate");
        DrawIndex(canvas, g, interval);
        canvas.HorizontalRule(0);
        return canvas.ToChart();
    }

    private static void DrawIndex(Canvas canvas, Curve values, Interval<Curve>? interval)
    {
        DrawParameter(canvas, values, interval);

        // The dots show a year that stands alone between gaps.
        canvas.Dots(values.ToPoints(), Colours.Blue, size: 1.8);
    }

    private static void DrawParameter(Canvas canvas, Curve values, Interval<Curve>? interval)
    {
        if (interval is not null)
        {
            string name = Percent(interval.Level) + " bootstrap interval";
            canvas.Band(interval.Lower.ToPoints(), interval.Upper.ToPoints(), Colours.Blue, name);
        }

        canvas.Line(values.ToPoints(), Colours.Blue);
    }
}
