using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The report on a book of pensions: what it holds, and in which order.</summary>
internal static class BookReport
{
    public static Report Build(BookValuation valuation, LongevityCapital? capital, ReportOptions options)
    {
        BookBand[] bands = BookBand.AllOf(valuation);
        IReadOnlyList<Note> notes = capital?.Notes ?? valuation.Notes;
        var page = new Page(options.Title ?? BookReportText.Title(valuation), notes);

        page.Paragraph(BookReportText.Introduction(valuation));
        page.Headlines(BookReportText.Headlines(valuation, capital));
        page.NotesSection();

        page.Section("What is owed, and to whom");
        page.Charts([valuation.PlotCashFlows(), BookCharts.DrawValueByAge(valuation, bands)]);
        page.Table(BookReportTables.ByAge(valuation, bands), startsWithText: true);

        page.Section("What would move it");
        page.Paragraph(BookReportText.AboutSensitivities);
        page.Table(BookReportTables.Sensitivities(valuation), startsWithText: true);
        if (capital is not null)
        {
            page.Section("Longevity risk");
            page.Paragraph(BookReportText.AboutPaths(capital.Distribution, options.Level));
            page.Charts([BookCharts.DrawDistribution(capital.Distribution)]);
        }

        page.Section("Data and choices");
        page.Facts(BookReportText.DataAndChoices(valuation));

        page.Section("Expected payments");
        page.Table(BookReportTables.CashFlows(valuation), startsWithText: true);

        return page.ToReport();
    }
}
