using Mortality.Graduation;
using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>The way into reports.</summary>
public static class Reports
{
    /// <summary>A report on a projection, with intervals from 10,000 paths.</summary>
    public static Report ToReport(
        this MortalityProjection projection,
        ReportOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Guard.NotNull(projection).Simulate().ToReport(options, cancellationToken);

    /// <summary>A report on a projection, with intervals from these paths, and from their bootstrap if they have one.</summary>
    public static Report ToReport(
        this SimulatedPaths paths,
        ReportOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new ProjectionReport(Guard.NotNull(paths), options ?? new(), cancellationToken).Build();

    /// <summary>A report on a smoothed portfolio, series or grid.</summary>
    public static Report ToReport(this SmoothingFit fit, ReportOptions? options = null) =>
        SmoothingReport.Build(Guard.NotNull(fit), options ?? new());
}
