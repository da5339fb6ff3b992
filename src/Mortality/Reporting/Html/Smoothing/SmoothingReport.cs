using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>The report on a Whittaker-Henderson fit: what it holds, and in which order.</summary>
internal static class SmoothingReport
{
    private const int MostRows = 2_500;

    public static Report Build(SmoothingFit fit, ReportOptions options)
    {
        GraduationTests? tests = fit.IsOfDeathRates() ? fit.Test() : null;
        var page = new Page(options.Title ?? SmoothingReportText.Title(fit), tests?.Notes ?? fit.Notes);

        page.Paragraph(SmoothingReportText.Introduction(fit));
        page.NotesSection();

        page.Section("The fit");
        page.Charts(SmoothingReportCharts.OfFit(fit, options.Level));

        page.Section("Diagnostics");
        page.Charts(SmoothingReportCharts.OfDiagnostics(fit));
        page.Facts(SmoothingReportFacts.Diagnostics(fit));
        if (tests is not null)
        {
            page.Paragraph(SmoothingReportText.AboutTests(tests));
            page.Table(SmoothingReportTables.Tests(tests), startsWithText: true);
        }

        page.Section("Data and choices");
        page.Facts(SmoothingReportFacts.DataAndChoices(fit, options.Level));

        page.Section(fit.IsOfDeathRates() ? "Graduated death rates" : "Smoothed values");
        if (fit.Shape.Count > MostRows)
            page.Paragraph(SmoothingReportText.RowsLeftOut(MostRows, fit.Shape.Count));
        page.Table(SmoothingReportTables.Cells(fit, options.Level, MostRows));

        return page.ToReport();
    }
}
