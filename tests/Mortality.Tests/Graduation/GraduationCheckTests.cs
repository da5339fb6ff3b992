namespace Mortality.Tests.Graduation;

public class GraduationCheckTests
{
    private static readonly GraduationOptions Surface = new() { Layout = GraduationLayout.Surface };

    [Fact]
    public void A_surface_takes_inverse_variance_weights_only_where_its_lambda_is_chosen_and_none_are_named()
    {
        Surface.Weights.Should().Be(GraduationWeights.InverseVariance);
        (Surface with { Lambda = 100 }).Weights.Should().Be(GraduationWeights.Exposure);
        (Surface with { Weights = GraduationWeights.Exposure }).Weights.Should().Be(GraduationWeights.Exposure);
        (Surface with { Method = GraduationMethod.Poisson }).Weights.Should().Be(GraduationWeights.Exposure);
        new GraduationOptions { Lambda = Lambda.Auto }
            .Weights.Should()
            .Be(GraduationWeights.Exposure);
    }

    [Fact]
    public void Those_weights_are_used_and_noted()
    {
        MortalityData data = Simulated.Country.ForYears(2010, 2019).ForAges(50, 80);

        GraduatedRates byDefault = data.Graduate(Surface);

        GraduatedRates named = data.Graduate(Surface with { Weights = GraduationWeights.InverseVariance });
        byDefault.Rates.Cells().Should().Equal(named.Rates.Cells());
        byDefault.Notes.NoteOf(NoteKind.WeightsChosen).Should().Contain("inverse-variance");
        named.Notes.NoteOf(NoteKind.WeightsChosen).Should().BeNull();
    }

    [Fact]
    public void Rates_that_explode_where_there_are_no_data_are_implausible_until_they_are_dropped()
    {
        double[] exposures = [.. Enumerable.Range(0, 30).Select(x => x < 10 ? 1e4 : 0)];
        double[] deaths = [.. exposures.Select((exposure, x) => exposure * 0.1 * Math.Exp(0.2 * x))];
        MortalityData data = Simulated.OneYear(80, deaths, exposures, isOpen: false);

        GraduatedRates rates = data.Graduate();

        // 0.1 exp(0.2 x) passes 10 at x = 23.03.
        rates.ToString().Should().StartWith("The smoothed rates are implausible in 6 cells (ages 104-109; year 2000)");
        rates.PeriodLifeTable(2000).Notes[0].Kind.Should().Be(NoteKind.ImplausibleRates);
        rates.ForAges(80, 103).Notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
    }

    [Fact]
    public void An_extension_to_such_rates_is_implausible()
    {
        SmoothedCurve fit = SampleData.Annuitants().Smooth();

        fit.Extend(new InclusiveRange(55, 120)).Notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
        fit.Extend(new InclusiveRange(55, 150)).Notes[0].Message.Should().Match("*implausible*-150)*exceed 10*");
    }

    [Fact]
    public void An_extension_whose_rates_collapse_is_implausible()
    {
        // The log rate is a parabola that peaks at 100, and has fallen by ln 2 at 118.6.
        Curve deaths = CurveOf(70, 95, age => 1e4 * 0.3 * Math.Exp(-0.002 * (age - 100) * (age - 100)));
        SmoothedCurve fit = new ExperienceCurve(deaths, CurveOf(70, 95, _ => 1e4)).Smooth(
            new SmoothingOptions { Order = 3, Lambda = 1e6 }
        );

        fit.Extend(new InclusiveRange(70, 118)).Notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
        fit.Extend(new InclusiveRange(70, 120))
            .Notes[0]
            .Message.Should()
            .Match("*implausible*(ages 119-120)*fall with age*");
    }

    [Fact]
    public void A_graduation_that_moves_life_expectancy_says_by_how_much()
    {
        MortalityData data = Simulated.Country.ForYears(2000, 2001);
        var flat = new GraduationOptions { Order = 1, Lambda = 1e8 };

        data.Graduate(flat).Notes.NoteOf(NoteKind.GraduationBias).Should().Match("In years 2000-2001*by up to*");
        data.Graduate().Notes.NoteOf(NoteKind.GraduationBias).Should().BeNull();
    }

    [SkippableFact]
    public void The_default_is_noted_as_biased_for_old_Iceland_and_not_for_the_United_States()
    {
        IReadOnlyList<Note> iceland = Places.Real("ISL", Sex.Male, 1877, 1877).Graduate().Notes;
        IReadOnlyList<Note> usa = Places.Real("USA", Sex.Male, 1933, 2023).Graduate().Notes;

        iceland.NoteOf(NoteKind.GraduationBias).Should().Contain("up to 2.4");
        usa.NoteOf(NoteKind.GraduationBias).Should().BeNull();
    }
}
