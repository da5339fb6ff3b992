using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>Charts of a portfolio's experience, and of a book.</summary>
public static class PortfolioCharts
{
    /// <summary>Actual over expected in each band of age, with its bounds: by lives, and by any amounts.</summary>
    public static Chart Plot(this ExperienceStudy study) => ExperienceChart.Draw(Guard.NotNull(study));

    /// <summary>What a book is expected to pay in each year.</summary>
    public static Chart PlotCashFlows(this BookValuation valuation) =>
        BookCharts.DrawCashFlows(Guard.NotNull(valuation));
}
