using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mortality.Tests.Reporting;

public partial class ChartAndReportTests
{
    private const string Hostile = "<script>alert(1)</script> & \"x^{2}\" \u0001\uD800";

    private static readonly MortalityData WithGap = Simulated.Population(
        Simulated.Walk(20, 1),
        seed: 1,
        change: (_, year, deaths) => year == 1995 ? double.NaN : deaths
    );

    internal static Dictionary<string, Chart> EveryChart()
    {
        SmoothedCurve curve = SampleData.Annuitants().Smooth().Extend(new(50, 110));
        SmoothedSurface surface = SampleData.LongTermCare().Smooth().Extend(new(70, 105), new(0, 15));
        MortalityProjection projection = Simulated.Model.Project(40);
        SimulatedPaths paths = projection.Simulate(new() { Paths = 300 });
        return new()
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
            ["rates"] = WithGap.PlotRates(),
            ["improvement"] = Simulated.Model.Data.PlotImprovement(),
            ["a"] = Simulated.Model.PlotAx(),
            ["b"] = Simulated.Model.Bootstrap(new() { Replicates = 20 }).PlotBx(),
            ["k"] = WithGap.FitLeeCarter().PlotKt(),
            ["residuals"] = Simulated.Model.PlotResiduals(),
            ["k fan"] = projection.PlotKt(),
            ["rate fans"] = projection.PlotRates([0, 65, 100]),
            ["expectancy"] = paths.LifeExpectancy(65).Plot(),
            ["backtest"] = Simulated
                .Country.Backtest(
                    [2000, 2010],
                    (past, horizon) => past.FitLeeCarter().Project(horizon),
                    new() { Simulation = paths.Options }
                )
                .Plot(),
            ["survival"] = projection.CohortLifeTable(1959, 65).PlotSurvival(projection.PeriodLifeTable(2024)),
            ["annuity"] = paths
                .Distribution(path => path.CohortLifeTable(1959, 65).AtInterest(0.03).AnnuityDue(65))
                .Plot("Annuity"),
        };
    }

    [Fact]
    public void Every_chart_is_well_formed_with_named_axes_and_no_missing_coordinate()
    {
        foreach ((string name, Chart chart) in EveryChart())
        {
            XElement svg = XElement.Parse(chart.ToSvg());
            chart.Model.Axes.Should().OnlyContain(axis => axis.Title.Length > 0, name);
            svg.Descendants()
                .Attributes()
                .Where(attribute => attribute.Name.LocalName != "href")
                .Should()
                .NotContain(attribute => attribute.Value.Contains("NaN", StringComparison.Ordinal), name);
            svg.Descendants()
                .Should()
                .Contain(
                    element =>
                        element.Name.LocalName == "polyline"
                        || element.Name.LocalName == "image"
                        || element.Name.LocalName == "ellipse",
                    name
                );
        }
    }

    [Fact]
    public void Residual_scales_centre_on_0_and_missing_cells_have_a_colour_of_their_own()
    {
        Chart chart = WithGap.FitLeeCarter().PlotResiduals();
        LinearColorAxis colours = chart.Model.Axes.OfType<LinearColorAxis>().Single();
        colours.Minimum.Should().Be(-colours.Maximum);
        colours.Palette.Colors.Should().NotContain(colours.InvalidNumberColor);
        chart.Model.Series.OfType<HeatMapSeries>().Single().Data[5, 0].Should().Be(double.NaN);
        chart.Model.Subtitle.Should().Contain("Grey: missing");
    }

    [Fact]
    public void A_chart_can_be_restyled_through_its_model()
    {
        Chart chart = Simulated.Model.PlotKt();
        (chart.Model.Title, chart.Width) = ("Our index", 900);
        chart.ToSvg().Should().Contain(">Our index<").And.Contain("viewBox=\"0 0 900 380\"");
    }

    [Fact]
    public void A_projections_report_is_self_contained_and_says_how_to_repeat_it()
    {
        LeeCarterModel model = Simulated
            .Country.Graduate(new() { Lambda = 12345 })
            .FitLeeCarter(new() { SkipYears = [2020, 2021] });
        Report report = model
            .Project(20, new() { JumpOff = JumpOff.Observed })
            .Simulate(new() { Paths = 100, Seed = 77 })
            .ToReport();
        string html = report.ToHtml();
        html.Should()
            .ContainAll(
                "12345",
                "years 2020-2021",
                "observed rates of 2023",
                "100 paths, seed 77",
                "simulated by SampleData"
            )
            .And.NotContainAny("<script", "src=", "href=\"http", "@import");
        html.Should().ContainAll(model.Notes.Select(note => System.Net.WebUtility.HtmlEncode(note.Message)));

        string[] ids = [.. Id().Matches(html).Select(match => match.Groups[1].Value)];
        ids.Should()
            .OnlyHaveUniqueItems()
            .And.Contain(Use().Matches(html).Select(match => match.Groups[1].Value).Distinct());
    }

    [Fact]
    public void Users_text_stays_text_in_pages_and_charts()
    {
        var grid = new WeightedSurface(
            new(new(Hostile, 0, 5), new Axis(Hostile, 0, 5), Grid(6, 6, (x, z) => Math.Sin(x * z)))
        );
        MortalityData data = MortalityData.FromExperience(
            new(WithGap.ObservedDeaths, WithGap.Exposures),
            new() { Population = Hostile, Source = Hostile }
        );
        foreach (
            Report report in (Report[])
                [
                    grid.Smooth().ToReport(new() { Title = Hostile }),
                    data.FitLeeCarter().Project(2).Simulate(new() { Paths = 10 }).ToReport(),
                ]
        )
        {
            report
                .ToHtml()
                .Should()
                .NotContainAny("<script", "\u0001")
                .And.Contain("&lt;script&gt;alert(1)&lt;/script&gt;");
            using var folder = new TempFolder();
            report.SaveHtml(folder["report.html"]);
        }
    }

    [Fact]
    public void Reports_on_large_or_degenerate_fits_are_made_and_stay_under_2_MB()
    {
        SmoothingFit[] fits =
        [
            new ExperienceSurface(
                SurfaceOf(1000, 60, (x, z) => (x * z) % 17),
                SurfaceOf(1000, 60, (_, _) => 1e3)
            ).Smooth(new() { Lambda = 10, Order = 1 }),
            new WeightedCurve(CurveOf(0, 150_000, x => Math.Sin(x))).Smooth(new() { Lambda = 10 }),
            new WeightedCurve(CurveOf(0, 5, _ => 0)).Smooth(),
            SampleData.Annuitants().Smooth(new() { Lambda = 0 }),
        ];
        fits.Select(fit => Encoding.UTF8.GetByteCount(fit.ToReport().ToHtml()))
            .Should()
            .OnlyContain(bytes => bytes > 10_000 && bytes < 2_000_000);
    }

    [GeneratedRegex(" id=\"([^\"]+)\"")]
    private static partial Regex Id();

    [GeneratedRegex(@"url\(#([^)]+)\)")]
    private static partial Regex Use();
}
