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
    )
    {
        ArgumentNullException.ThrowIfNull(projection);

        return projection.Simulate().ToReport(options, cancellationToken);
    }

    /// <summary>
    /// A report on a projection, with intervals from these paths, and from their bootstrap if they have one.
    /// </summary>
    public static Report ToReport(
        this SimulatedPaths paths,
        ReportOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(paths);

        return ProjectionReport.Build(paths, options ?? new ReportOptions(), cancellationToken);
    }

    /// <summary>A report on a smoothed portfolio, series or grid.</summary>
    public static Report ToReport(this SmoothingFit fit, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fit);

        return SmoothingReport.Build(fit, options ?? new ReportOptions());
    }
}
