using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The report on actual over expected deaths: what it holds, and in which order.</summary>
internal static class ExperienceReport
{
    public static Report Build(ExperienceStudy study, ReportOptions options)
    {
        var page = new Page(options.Title ?? ExperienceReportText.Title(study), study.Notes);

        page.Paragraph(ExperienceReportText.Introduction(study));
        page.Headlines(ExperienceReportText.Headlines(study));
        page.NotesSection();

        page.Section("By age");
        page.Charts([study.Plot(), DeathsChart.Draw(study)]);

        page.Section("By lives");
        page.Paragraph(ExperienceReportText.AboutCredibility(study));
        page.Table(TableOf(study, band => band.ByLives, expectedFormat: "N1"), startsWithText: true);
        if (study.ByAmounts is not null)
        {
            page.Section("By amounts");
            page.Paragraph(ExperienceReportText.AboutAmounts(study.ByAmounts));
            page.Table(TableOf(study, band => band.ByAmounts!, expectedFormat: "N0"), startsWithText: true);
        }

        page.Section("Data and choices");
        page.Facts(ExperienceReportText.DataAndChoices(study));

        return page.ToReport();
    }

    /// <summary>A row for each band, and one for them all.</summary>
    private static SheetRows TableOf(
        ExperienceStudy study,
        Func<ExperienceBand, ExperienceRatio> ratioOf,
        string expectedFormat
    )
    {
        return SheetBuilder
            .ByItem(study.Bands.Append(study.Whole))
            .Column("Ages", band => band == study.Whole ? "All" : band.Ages.ToString())
            .Column("Actual", band => Page.Number(ratioOf(band).Actual, "N0"))
            .Column("Expected", band => Page.Number(ratioOf(band).Expected, expectedFormat))
            .Column("Ratio", band => Page.Number(ratioOf(band).Ratio, "0.0%"))
            .Column("Lower", band => Page.Number(ratioOf(band).Lower, "0.0%"))
            .Column("Upper", band => Page.Number(ratioOf(band).Upper, "0.0%"))
            .Column("Credibility", band => Page.Number(ratioOf(band).Credibility, "F2"))
            .Column("Credible ratio", band => Page.Number(ratioOf(band).CredibleRatio, "0.0%"))
            .ToRows();
    }
}
