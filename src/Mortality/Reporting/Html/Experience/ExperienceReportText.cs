using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The sentences and the facts of the report on actual over expected deaths.</summary>
internal static class ExperienceReportText
{
    public static string Title(ExperienceStudy study) => "Mortality experience: " + Subjects.Of(study);

    public static string Introduction(ExperienceStudy study)
    {
        string subject =
            $"The deaths at ages {study.Whole.Ages}, against those expected on the basis {study.Basis.Name}.";
        return $"{subject} {Verdict(study.ByLives, study.Options.Level)}".TrimEnd();
    }

    public static IEnumerable<Headline> Headlines(ExperienceStudy study)
    {
        ExperienceRatio lives = study.ByLives;
        yield return new Headline(
            "Deaths",
            Page.Number(lives.Actual, "N0"),
            $"{Page.Number(lives.Expected, "N1")} expected"
        );
        yield return RatioHeadline("lives", lives, study.Options.Level);
        if (study.ByAmounts is not null)
            yield return RatioHeadline("amounts", study.ByAmounts, study.Options.Level);

        ExperienceRatio forValues = study.ByAmounts ?? lives;
        string measure = study.ByAmounts is null ? "lives" : "amounts";
        string weight =
            $"The experience has the weight {Page.Number(forValues.Credibility, "F2")}, and the basis the rest";
        yield return new Headline(
            $"Credible ratio, by {measure}",
            Page.Number(forValues.CredibleRatio, "0.0%"),
            weight
        );
    }

    public static string AboutCredibility(ExperienceStudy study) =>
        $"Every life counts once, and the bounds are exact for independent deaths. Experience is believed in full from "
        + $"{Page.Number(study.ByLives.FullCredibilityDeaths, "N0")} deaths, which pin a ratio down to within 5%. With "
        + "fewer, the credible ratio lies between the observed one and 100%.";

    public static string AboutAmounts(ExperienceRatio amounts) =>
        "Every life counts by its amount, as it does in a reserve. Unequal amounts widen the bounds, and full "
        + $"credibility takes {Page.Number(amounts.FullCredibilityDeaths, "N0")} deaths.";

    public static IEnumerable<ReportFact> DataAndChoices(ExperienceStudy study)
    {
        ExperienceOptions options = study.Options;
        yield return new ReportFact("Source", study.Experience.Origin.Source);
        yield return new ReportFact("Its experience", $"{study.Experience.Totals}, over {study.Experience.Shape}");
        yield return new ReportFact(
            "Ages studied",
            $"{study.Whole.Ages}, in bands of {Counted(options.BandWidth, "year")}"
        );
        yield return new ReportFact("Expected on", study.Basis.NameAndSource);
        if (options.Year is int year)
            yield return new ReportFact("Year of the basis, unless the experience is by year", Invariant($"{year}"));
        if (options.FirstDuration is int duration)
            yield return new ReportFact("Duration of a policy's first year", Invariant($"{duration}"));
        yield return new ReportFact("Level of the bounds", Percent(options.Level));
    }

    private static Headline RatioHeadline(string measure, ExperienceRatio ratio, double level)
    {
        string bounds = $"{Page.Number(ratio.Lower, "0.0%")} to {Page.Number(ratio.Upper, "0.0%")}";
        string figure = Page.Number(ratio.Ratio, "0.0%");
        return new Headline($"Actual over expected, by {measure}", figure, $"{Percent(level)} bounds {bounds}");
    }

    private static string Verdict(ExperienceRatio lives, double level)
    {
        if (double.IsNaN(lives.Ratio))
            return "";
        if (lives.Upper < 1)
            return $"Fewer died than expected, by more than chance explains at the level of {Percent(level)}.";
        if (lives.Lower > 1)
            return $"More died than expected, by more than chance explains at the level of {Percent(level)}.";
        return $"By lives, chance can explain the difference in all, at the level of {Percent(level)}.";
    }
}
