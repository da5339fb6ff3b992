namespace Mortality.Tests.Data;

public class SpellingTests
{
    [Theory]
    [InlineData("Less than 1 year", "0")]
    [InlineData("< 1 year", "0")]
    [InlineData("Moins d'un an", "0")]
    [InlineData("unter 1 Jahr", "0")]
    [InlineData("Y_LT1", "0")]
    [InlineData("65 years", "65")]
    [InlineData("65 años", "65")]
    [InlineData("Y65", "65")]
    [InlineData("0–1", "0-1")]
    [InlineData("Under 5", "0-4")]
    [InlineData("1- 4 years", "1-4")]
    [InlineData("De 5 à 9 ans", "5-9")]
    [InlineData("5 bis unter 10 Jahre", "5-9")]
    [InlineData("100+ years", "100+")]
    [InlineData("100 years and over", "100+")]
    [InlineData("100 ans et plus", "100+")]
    [InlineData("85 Jahre und älter", "85+")]
    [InlineData("100 y más años", "100+")]
    [InlineData("100 and over (1)", "100+")]
    [InlineData("≥ 85", "85+")]
    [InlineData("Y_GE85", "85+")]
    public void Ages_are_read_in_words(string text, string label) =>
        Label.Parse(NumberText.Tidy(text)).ToString().Should().Be(label);

    [Theory]
    [InlineData("3 months")]
    [InlineData("Under 28 days")]
    [InlineData("Over 85")]
    [InlineData("> 85")]
    [InlineData("<= 4")]
    [InlineData("60.5 years")]
    [InlineData("9-5")]
    [InlineData("2024-05-09")]
    [InlineData("1) Provisional")]
    public void What_may_be_another_age_or_none_is_not_read(string text) => Label.Parse(text).Should().BeNull();

    [Theory]
    [InlineData("Annuitants: Males", Sex.Male)]
    [InlineData("Table de mortalité, sexe féminin", Sex.Female)]
    [InlineData("Sterbetafel, Männer", Sex.Male)]
    [InlineData("Tablas de mortalidad. Mujeres", Sex.Female)]
    [InlineData("Tables for males and females\nFemales", Sex.Female)]
    [InlineData("Life table, both sexes", Sex.Total)]
    [InlineData("Simland, Life tables (period 1x1), Total", Sex.Total)]
    [InlineData("Men and women", null)]
    [InlineData("Isle of Man, total deaths by manner of death", null)]
    public void A_title_states_a_sex_only_if_it_names_one(string title, Sex? sex) =>
        SexWords.InTitle(title).Should().Be(sex);

    [Theory]
    [InlineData("Exposure (months)", null, TableUnit.Months)]
    [InlineData("exposure_days", null, TableUnit.Days)]
    [InlineData("Population ('000)", TableUnit.PerThousand, TableUnit.Thousands)]
    [InlineData("1000 qx", TableUnit.PerThousand, TableUnit.Thousands)]
    [InlineData("qx_per_1000", TableUnit.PerThousand, null)]
    [InlineData("Quotient pour 100 000", TableUnit.PerHundredThousand, null)]
    [InlineData("rate per 100k", TableUnit.PerHundredThousand, null)]
    [InlineData("q (%)", TableUnit.Percent, null)]
    [InlineData("Deaths per 500", null, null)]
    public void A_unit_means_one_thing_for_rates_and_another_for_counts(
        string heading,
        TableUnit? ofRates,
        TableUnit? ofCounts
    )
    {
        UnitMention unit = UnitMention.In(heading)!;

        (unit.OfRates, unit.OfCounts).Should().Be((ofRates, ofCounts));
    }

    [Theory]
    [InlineData("Exposure (years)")]
    [InlineData("qx 2000")]
    [InlineData("Age last birthday")]
    [InlineData("Upper 95")]
    public void Other_words_and_numbers_are_no_unit(string heading) => UnitMention.In(heading).Should().BeNull();
}
