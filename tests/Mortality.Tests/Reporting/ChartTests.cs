using System.Xml.Linq;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mortality.Tests.Reporting;

public class ChartTests
{
    [Fact]
    public void Text_that_XML_cannot_hold_is_our_own_error_if_the_caller_puts_it_in_the_model()
    {
        Chart chart = Simulated.Model.PlotKt();
        chart.Model.Title = "A\u0001B";

        Refuses<MortalityException>(chart.ToSvg, "The chart cannot be drawn*");
    }

    [Fact]
    public void Every_chart_is_well_formed_with_named_axes_and_no_missing_coordinate()
    {
        KeyValuePair<string, Chart>[] charts = [.. SmoothingCharts(), .. DataAndModelCharts(), .. ForecastCharts()];
        string[] marks = ["polyline", "image", "ellipse"];
        foreach ((string name, Chart chart) in charts)
        {
            XElement[] elements = [.. XElement.Parse(chart.ToSvg()).Descendants()];

            // An image is encoded in its href, where the letters NaN can occur by chance.
            IEnumerable<XAttribute> attributes = elements.Attributes().Where(each => each.Name.LocalName != "href");

            chart.Model.Axes.Should().OnlyContain(axis => axis.Title.Length > 0, name);
            attributes.Should().NotContain(each => each.Value.Contains("NaN", StringComparison.Ordinal), name);
            elements.Select(element => element.Name.LocalName).Should().IntersectWith(marks, name);
        }
    }

    [Fact]
    public void Residual_scales_centre_on_0_and_missing_cells_have_a_colour_of_their_own()
    {
        Chart chart = GappedPopulation.Data.FitLeeCarter().PlotResiduals();
        LinearColorAxis colours = chart.Model.Axes.OfType<LinearColorAxis>().Single();
        double[,] cells = chart.Model.Series.OfType<HeatMapSeries>().Single().Data;

        colours.Minimum.Should().Be(-colours.Maximum);
        colours.Palette.Colors.Should().NotContain(colours.InvalidNumberColor);
        cells[GappedPopulation.MissingYear - Simulated.FirstYear, 0].Should().Be(double.NaN);
        chart.Model.Subtitle.Should().Contain("Grey: missing");
    }

    [Fact]
    public void A_chart_can_be_restyled_through_its_model()
    {
        Chart chart = Simulated.Model.PlotKt();
        chart.Model.Title = "Our index";
        chart.Width = 900;

        chart.ToSvg().Should().Contain(">Our index<").And.Contain("viewBox=\"0 0 900 380\"");
    }

    private static Dictionary<string, Chart> SmoothingCharts()
    {
        SmoothedCurve curve = SampleData.Annuitants().Smooth().Extend(new InclusiveRange(50, 110));
        SmoothedSurface surface = SampleData
            .LongTermCare()
            .Smooth()
            .Extend(new InclusiveRange(70, 105), new InclusiveRange(0, 15));
        return new Dictionary<string, Chart>
        {
            ["curve"] = curve.PlotFit(),
            ["curve residuals"] = curve.PlotResiduals(),
            ["curve edf"] = curve.PlotEdf(),
            ["criterion"] = curve.PlotCriterion(),
            ["criteria"] = surface.Profile([1e2, 1e3, 1e4, 1e5], [10, 100]).Plot(),
            ["surface"] = surface.PlotFit(),
            ["errors"] = surface.PlotStandardErrors(),
            ["surface residuals"] = surface.PlotResiduals(),
            ["surface edf"] = surface.PlotEdf(),
            ["surface improvement"] = surface.PlotImprovement(),
        };
    }

    private static Dictionary<string, Chart> DataAndModelCharts()
    {
        return new Dictionary<string, Chart>
        {
            ["rates"] = GappedPopulation.Data.PlotRates(),
            ["improvement"] = Simulated.Model.Data.PlotImprovement(),
            ["a"] = Simulated.Model.PlotAx(),
            ["b"] = Simulated.Model.Bootstrap(new BootstrapOptions { Replicates = 20 }).PlotBx(),
            ["k"] = GappedPopulation.Data.FitLeeCarter().PlotKt(),
            ["residuals"] = Simulated.Model.PlotResiduals(),
        };
    }

    private static Dictionary<string, Chart> ForecastCharts()
    {
        MortalityProjection projection = Simulated.Model.Project(40);
        SimulatedPaths paths = projection.Simulate(new SimulationOptions { Paths = 300 });
        BacktestResult backtest = Simulated.Country.Backtest(
            [2000, 2010],
            (past, horizon) => past.FitLeeCarter().Project(horizon),
            new BacktestOptions { Simulation = paths.Options }
        );
        static double Annuity(Scenario path) => path.CohortLifeTable(1959, 65).AtInterest(0.03).AnnuityDue(65);

        return new Dictionary<string, Chart>
        {
            ["k fan"] = projection.PlotKt(),
            ["rate fans"] = projection.PlotRates([0, 65, 100]),
            ["expectancy"] = paths.LifeExpectancy(65).Plot(),
            ["backtest"] = backtest.Plot(),
            ["survival"] = projection.CohortLifeTable(1959, 65).PlotSurvival(projection.PeriodLifeTable(2024)),
            ["annuity"] = paths.Distribution(Annuity).Plot("Annuity"),
        };
    }
}
