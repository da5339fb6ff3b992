using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Mortality.Tests.Reporting;

public partial class ReportTests
{
    private const string Hostile = "<script>alert(1)</script> & \"x^{2}\" \u0001\uD800";

    [Fact]
    public void A_projections_report_is_self_contained_and_says_how_to_repeat_it()
    {
        GraduatedRates rates = Simulated.Country.Graduate(new GraduationOptions { Lambda = 12345 });
        LeeCarterModel model = rates.FitLeeCarter(new LeeCarterOptions { SkipYears = [2020, 2021] });
        MortalityProjection projection = model.Project(20, new ProjectionOptions { JumpOff = JumpOff.Observed });
        SimulatedPaths paths = projection.Simulate(new SimulationOptions { Paths = 100, Seed = 77 });

        string html = paths.ToReport().ToHtml();

        html.Should().ContainAll("12345", "years 2020-2021", "observed rates of 2023", "100 paths, seed 77");
        html.Should().Contain("simulated by SampleData");
        html.Should().ContainAll(model.Notes.Select(note => WebUtility.HtmlEncode(note.Message)));
        html.Should().NotContainAny("<script", "src=", "href=\"http", "@import");
        Captures(Id(), html).Should().OnlyHaveUniqueItems().And.Contain(Captures(ReferenceToId(), html).Distinct());
    }

    [Fact]
    public void Users_text_stays_text_in_a_smoothings_report()
    {
        var axis = new Axis(Hostile, 0, 5);
        var values = new Surface(axis, axis, Grid(6, 6, (x, z) => Math.Sin(x * z)));

        Report report = new WeightedSurface(values).Smooth().ToReport(new ReportOptions { Title = Hostile });

        ShouldShowHostileTextHarmlessly(report);
    }

    [Fact]
    public void Users_text_stays_text_in_a_projections_report()
    {
        var counts = new ExperienceSurface(GappedPopulation.Data.ObservedDeaths, GappedPopulation.Data.Exposures);
        var origin = new MortalityDataOptions { Population = Hostile, Source = Hostile };
        MortalityProjection projection = MortalityData.FromExperience(counts, origin).FitLeeCarter().Project(2);

        Report report = projection.Simulate(new SimulationOptions { Paths = 10 }).ToReport();

        ShouldShowHostileTextHarmlessly(report);
    }

    [Fact]
    public void Reports_on_large_or_degenerate_fits_are_made_and_stay_under_2_MB()
    {
        Surface deaths = SurfaceOf(1000, 60, (x, z) => (x * z) % 17);
        Surface exposures = SurfaceOf(1000, 60, (_, _) => 1e3);
        SmoothingFit[] fits =
        [
            new ExperienceSurface(deaths, exposures).Smooth(new SmoothingOptions { Lambda = 10, Order = 1 }),
            new WeightedCurve(CurveOf(0, 150_000, x => Math.Sin(x))).Smooth(new SmoothingOptions { Lambda = 10 }),
            new WeightedCurve(CurveOf(0, 5, _ => 0)).Smooth(),
            SampleData.Annuitants().Smooth(new SmoothingOptions { Lambda = 0 }),
        ];

        IEnumerable<int> sizes = fits.Select(fit => Encoding.UTF8.GetByteCount(fit.ToReport().ToHtml()));

        sizes.Should().OnlyContain(bytes => bytes > 10_000 && bytes < 2_000_000);
    }

    private static void ShouldShowHostileTextHarmlessly(Report report)
    {
        string html = report.ToHtml();
        html.Should().NotContainAny("<script", "\u0001");
        html.Should().Contain("&lt;script&gt;alert(1)&lt;/script&gt;");

        // Half of a surrogate pair cannot be encoded.
        using var folder = new TempFolder();
        report.Invoking(each => each.SaveHtml(folder["report.html"])).Should().NotThrow();
    }

    private static string[] Captures(Regex pattern, string html) =>
        [.. pattern.Matches(html).Select(match => match.Groups[1].Value)];

    [GeneratedRegex(" id=\"([^\"]+)\"")]
    private static partial Regex Id();

    [GeneratedRegex(@"url\(#([^)]+)\)")]
    private static partial Regex ReferenceToId();
}
