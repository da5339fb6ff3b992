using Mortality.Graduation;
using static Mortality.Reporting.Page;

namespace Mortality.Reporting;

/// <summary>The report on a Whittaker-Henderson fit.</summary>
internal static class SmoothingReport
{
    private const int MostRows = 2_500,
        MostCellsProfiled = 100_000;

    public static Report Build(SmoothingFit fit, ReportOptions options)
    {
        GraduationTests? tests = fit.Counts is null ? null : fit.Test();
        IReadOnlyList<Note> notes = tests?.Notes ?? fit.Notes;
        var page = new Page(
            options.Title
                ?? (fit.Counts is null ? "Smoothing of " : "Graduation of ")
                    + Canvas.Subject(fit.Observations.Name, fit.Notes)
        );
        page.Paragraph(
            Invariant(
                $"{fit.Observations.Totals}, over {fit.Observations.Shape}, smoothed by Whittaker-Henderson with "
                    + $"{fit.Edf:F1} effective degrees of freedom."
            )
        );
        page.Notes(notes).Section("The fit").Charts(FitCharts(fit, options.Level));
        page.Section("Diagnostics").Charts(DiagnosticCharts(fit)).Facts(Diagnostics(fit));
        if (tests is not null)
            Tests(page, tests);
        page.Section("Data and choices")
            .Facts([
                ("Source", fit.Observations.Source),
                ("Range", fit.Observations.Shape.ToString()),
                ("Total", fit.Observations.Totals),
                (
                    "Method",
                    fit.Observations.AreCounts ? "Poisson likelihood, on log death rates" : "Weighted least squares"
                ),
                .. Choices(fit.Options, fit.Solution.Statistics.IsDispersionEstimated),
                ("Extended to", fit.Shape == fit.Observations.Shape ? "not extended" : fit.Shape.ToString()),
                ("Level of the band", Percent(options.Level)),
            ]);
        Table(page, fit, options.Level);
        return page.Finish(notes);
    }

    public static (string, string)[] Choices(SmoothingOptions options, bool isDispersionEstimated) =>
        [
            ("Order of the differences", options.Order.ToString()),
            .. options.Lambda is { X: not null, Z: not null }
                ? [("Lambda", options.Lambda + ", as given")]
                : ((string, string)[])
                    [
                        (
                            "Lambda",
                            (options.Lambda.IsByAxis ? options.Lambda + ": " : "")
                                + "chosen by "
                                + options.Criterion.ToString().ToUpperInvariant()
                        ),
                    ],
            ("Dispersion", isDispersionEstimated ? "estimated" : "known"),
        ];

    public static (string, string)[] Lambdas(SmoothingFit fit) =>
        [
            .. fit.Axes.Select(
                (axis, i) =>
                    (
                        Invariant($"Lambda along {axis.Name}"),
                        Lambda.Describe(i == 0 ? fit.Solution.LambdaX : fit.Solution.LambdaZ)
                    )
            ),
        ];

    private static Chart?[] FitCharts(SmoothingFit fit, double level) =>
        fit switch
        {
            SmoothedSurface surface =>
            [
                surface.PlotFit(),
                SurfaceCharts.PlotSlices(surface, level),
                surface.PlotStandardErrors(),
                surface is { Counts: not null, Axes: [_, { Name: "year", Labels.Count: > 1 }] }
                    ? surface.PlotImprovement()
                    : null,
            ],
            _ => [((SmoothedCurve)fit).PlotFit(level), ((SmoothedCurve)fit).PlotResiduals()],
        };

    private static Chart?[] DiagnosticCharts(SmoothingFit fit) =>
        fit switch
        {
            SmoothedSurface surface => [surface.PlotResiduals(), surface.PlotEdf()],
            _ => [((SmoothedCurve)fit).PlotEdf(), Criterion((SmoothedCurve)fit)],
        };

    // The profile refits 41 times, and may stray to a lambda that has no fit. The report is whole without it.
    private static Chart? Criterion(SmoothedCurve fit)
    {
        try
        {
            return fit.Observations.Shape.Count <= MostCellsProfiled && fit.Lambda > 0 ? fit.PlotCriterion() : null;
        }
        catch (FitException)
        {
            return null;
        }
    }

    private static (string, string)[] Diagnostics(SmoothingFit fit) =>
        [
            .. Lambdas(fit),
            ("Cells with data", Invariant($"{fit.Solution.Statistics.Cells:N0}")),
            ("Effective degrees of freedom", Number(fit.Edf, "N2")),
            ("Deviance", Number(fit.Deviance, "G6")),
            ("Dispersion", Number(fit.Dispersion, "G4")),
            (
                "REML, AIC, BIC, GCV",
                string.Join(", ", new[] { fit.Reml, fit.Aic, fit.Bic, fit.Gcv }.Select(score => Number(score, "G6")))
            ),
        ];

    private static void Tests(Page page, GraduationTests tests)
    {
        page.Paragraph(
            Invariant(
                $"Actual over expected deaths: {tests.ActualOverExpected:F4}. "
                    + $"The tests use the {Counted(tests.CellsTested, "cell")} with at least 5 expected deaths, "
                    + $"on {tests.DegreesOfFreedom:F1} degrees of freedom. "
                    + $"A p-value below 0.05 is evidence against the graduation."
            )
        );
        page.Rows(
            ["Test", "Statistic", "p-value"],
            tests
                .Named.Where(test => test.Result is not null)
                .Select(test =>
                    (string[])
                        [
                            test.Name,
                            Number(test.Result!.Statistic, "G4"),
                            test.Result.PValue < 0.001 ? "< 0.001" : Number(test.Result.PValue, "F3"),
                        ]
                ),
            startsWithText: true
        );
    }

    private static void Table(Page page, SmoothingFit fit, double level)
    {
        (double[] lower, double[] upper) = fit.Bounds(level);
        Shape data = fit.Observations.Shape;
        Dictionary<int, int> own =
            fit.Shape == data ? [] : Enumerable.Range(0, data.Count).ToDictionary(i => fit.Shape.PositionOf(data, i));
        page.Section(fit.Counts is null ? "Smoothed values" : "Graduated death rates");
        if (fit.Shape.Count > MostRows)
        {
            page.Paragraph(
                Invariant(
                    $"These are the first {MostRows:N0} of {Counted(fit.Shape.Count, "row")}. The CSV of the fit has them all."
                )
            );
        }

        page.Rows(
            [
                .. fit.Axes.Select(axis => char.ToUpperInvariant(axis.Name[0]) + axis.Name[1..]),
                .. fit.Counts is null ? ["Value", "Weight"] : (string[])["Deaths", "Exposure"],
                fit.Counts is null ? "Fit" : "Rate",
                "Lower",
                "Upper",
                "Residual",
            ],
            Enumerable
                .Range(0, Math.Min(MostRows, fit.Shape.Count))
                .Select(i =>
                    (string[])
                        [
                            Invariant($"{fit.Shape.XAt(i)}"),
                            .. fit.Shape.ZAt(i) is int z ? [Invariant($"{z}")] : (string[])[],
                            Given(fit.Counts?.Deaths ?? fit.Observations.Amounts, i, "#,0.##"),
                            Given(fit.Counts?.Exposures ?? fit.Observations.Bases, i, "N2"),
                            Shown(fit.Extension.Fitted[i]),
                            Shown(lower[i]),
                            Shown(upper[i]),
                            Number(fit.ResidualCells[i], fit.Observations.AreCounts ? "F2" : "G3"),
                        ]
                )
        );

        string Given(double[] cells, int i, string format) =>
            Number(
                fit.Shape == data ? cells[i]
                    : own.TryGetValue(i, out int at) ? cells[at]
                    : double.NaN,
                fit.Counts is null ? "G6" : format
            );

        string Shown(double value) => fit.Counts is null ? Number(value, "G6") : Number(fit.Counts.Rate(value), "F6");
    }
}
