using Mortality.Graduation;
using Mortality.Projection;
using Mortality.Valuation;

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

    /// <summary>A report on actual over expected deaths.</summary>
    public static Report ToReport(this ExperienceStudy study, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(study);

        return ExperienceReport.Build(study, options ?? new ReportOptions());
    }

    /// <summary>A report on a book: its value, its cash flows, and what would move them. It names no member.</summary>
    public static Report ToReport(this BookValuation valuation, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(valuation);

        return BookReport.Build(valuation, capital: null, options ?? new ReportOptions());
    }

    /// <summary>The same, with the longevity capital from the book's distribution over paths.</summary>
    /// <param name="distribution">Of the same book, on the same terms.</param>
    public static Report ToReport(
        this BookValuation valuation,
        PathDistribution distribution,
        ReportOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(valuation);
        ArgumentNullException.ThrowIfNull(distribution);

        var capital = new LongevityCapital(valuation, distribution);
        return BookReport.Build(valuation, capital, options ?? new ReportOptions());
    }
}
