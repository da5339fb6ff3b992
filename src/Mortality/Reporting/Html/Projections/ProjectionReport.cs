using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>The report on a projection: what it holds, and in which order.</summary>
internal static class ProjectionReport
{
    public static Report Build(SimulatedPaths paths, ReportOptions options, CancellationToken cancellationToken)
    {
        MortalityProjection projection = paths.Projection;
        ReportedForecast forecast = ReportedForecast.Compute(paths, options, cancellationToken);
        ModelParticulars particulars = ModelParticulars.Of(paths, options.Level);
        var record = TrackRecord.Compute(paths, forecast, options, cancellationToken);
        var page = new Page(options.Title ?? ProjectionReportText.Title(projection), forecast.Notes);

        page.Paragraph(ProjectionReportText.Introduction(projection, particulars.RecordInBacktests));
        page.Headlines(ProjectionReportText.Headlines(forecast, options.Level));
        page.Headlines(TrustText.Headlines(record));
        page.NotesSection();

        page.Section("The forecast");
        page.Charts(ProjectionReportCharts.OfForecast(forecast, options));

        TrustSection.Write(page, record);

        page.Section("The model and its fit");
        page.Charts([.. particulars.Charts, .. ProjectionReportCharts.OfFit(projection.Model, cancellationToken)]);
        page.Facts([.. particulars.Diagnostics, .. ProjectionReportFacts.Diagnostics(projection)]);

        page.Section("Data and choices");
        page.Facts(ProjectionReportFacts.DataAndChoices(paths, particulars.Choices, options.LifeTable));

        page.Section("Life expectancy by year");
        page.Table(ProjectionReportTables.LifeExpectancies(forecast));

        page.Section(forecast.LastLifeTable.Name + ", on the central forecast");
        page.Table(ProjectionReportTables.LifeTable(forecast.LastLifeTable));

        return page.ToReport();
    }
}
