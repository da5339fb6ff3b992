namespace Mortality.Tests.Data;

public class ExposureKindTests
{
    [Theory]
    [InlineData("exposure", ExposureKind.Detect, 100, null)]
    [InlineData("Central exposed to risk", ExposureKind.Detect, 100, null)]
    [InlineData(
        "Exposed to risk",
        ExposureKind.Detect,
        100,
        "*taken as central*'Exposed to risk' often means initial*Initial*"
    )]
    [InlineData("ETR", ExposureKind.Detect, 100, "*'ETR' often means initial*")]
    [InlineData("exposed_to_risk", ExposureKind.Central, 100, null)]
    [InlineData("exposed_to_risk", ExposureKind.Initial, 95, "*is initial, and is made central*")]
    [InlineData("Exposure (initial)", ExposureKind.Detect, 95, "*is initial, and is made central*")]
    [InlineData("initial_exposure", ExposureKind.Central, 100, null)]
    public void Initial_exposure_is_converted_or_noted_in_portfolios_and_populations(
        string heading,
        ExposureKind kind,
        double central,
        string? note
    )
    {
        string table = $"year,age,deaths,{heading}\n2000,80,10,100\n2000,81,0,0\n";
        var options = new TableOptions { Exposure = kind };

        var portfolio = (ExperienceCurve)Observations.Read(new StringReader(table), options);
        MortalityData population = Hmd.Read(new StringReader(table), Sex.Total, new HmdOptions { Table = options });

        portfolio.Exposures.ToArray().Should().Equal(central, 0);
        population.Exposures.Cells().Should().Equal(central, 0);
        population.Notes.Should().Equal(portfolio.Notes);
        if (note is null)
            portfolio.Notes.Should().BeEmpty();
        else
            portfolio.Notes.Single().Message.Should().Match(note);
    }

    [Fact]
    public void Beside_central_rates_it_is_converted_to_the_same_figures()
    {
        string table = Text($"year,age,mx,initial exposure\n2000,80,{10 / 95.0:R},100\n");

        MortalityData data = Hmd.Read(new StringReader(table));

        Near([data.ObservedDeaths[80, 2000], data.Exposures[80, 2000]], [10, 95], 1e-14);
    }

    [Fact]
    public void A_title_can_raise_the_doubt_but_HMDs_does_not()
    {
        const string Titled = "Deaths and initial exposures, 2020\nage,deaths,exposure\n80,10,100\n";
        var deaths = new StringReader(HmdText.File("Deaths"));
        var exposures = new StringReader(HmdText.File("Exposure to risk"));

        Observations.Read(new StringReader(Titled)).Notes.Single().Remedies.Should().Equal(Remedy.SetExposureKind);
        Hmd.Read(deaths, exposures).Notes.Should().BeEmpty();
    }

    [Fact]
    public void An_exposure_too_small_to_be_initial_is_refused() =>
        Refuses<DataFileException>(
            () => Observations.Read(new StringReader("age,deaths,initial exposure\n99,1,2\n100,1,0.4\n")),
            "*cannot be initial*1 cell (age 100)*"
        );
}
