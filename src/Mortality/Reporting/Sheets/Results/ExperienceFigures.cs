using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The figures of actual over expected, under the names that its sheet and its summary share.</summary>
internal static class ExperienceFigures
{
    public static OrderedDictionary<string, double> Of(ExperienceBand band)
    {
        OrderedDictionary<string, double> figures = [];
        Add(figures, prefix: "", band.ByLives);
        if (band.ByAmounts is not null)
            Add(figures, prefix: "amount_", band.ByAmounts);
        return figures;
    }

    private static void Add(OrderedDictionary<string, double> figures, string prefix, ExperienceRatio ratio)
    {
        figures[prefix + "actual"] = ratio.Actual;
        figures[prefix + "expected"] = ratio.Expected;
        figures[prefix + "ratio"] = ratio.Ratio;
        figures[prefix + "lower"] = ratio.Lower;
        figures[prefix + "upper"] = ratio.Upper;
        figures[prefix + "full_credibility_deaths"] = ratio.FullCredibilityDeaths;
        figures[prefix + "credibility"] = ratio.Credibility;
        figures[prefix + "credible_ratio"] = ratio.CredibleRatio;
    }
}
