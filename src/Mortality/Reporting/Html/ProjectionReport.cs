using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;
using static Mortality.Reporting.Page;

namespace Mortality.Reporting;

/// <summary>The report on a projection.</summary>
internal sealed class ProjectionReport(SimulatedPaths paths, ReportOptions options, CancellationToken cancellationToken)
{
    private MortalityProjection Projection => paths.Projection;

    private LeeCarterModel Model => (LeeCarterModel)Projection.Model;

    private MortalityRates Data => Model.Data;

    private int AnnuityAge => Math.Clamp(options.AnnuityAge, Model.Ages.First, Model.Ages.Last);

    private int Born => Projection.Years.First - AnnuityAge;

    public Report Build()
    {
        var expectancy = new LifeExpectancyOptions { Level = options.Level, LifeTable = options.LifeTable };
        LifeExpectancyForecast[] forecasts =
        [
            .. new[] { Model.Ages.First, AnnuityAge }
                .Distinct()
                .Select(age => paths.LifeExpectancy(age, expectancy, null, cancellationToken)),
        ];
        SimulatedPaths longer = ToEndOfCohort();
        PathDistribution annuity = longer.Distribution(Annuity, null, cancellationToken);
        LifeTable last = Projection.PeriodLifeTable(Projection.Years.Last, options.LifeTable);
        IReadOnlyList<Note> notes =
        [
            .. forecasts
                .SelectMany(forecast => forecast.Notes)
                .Union(longer.Projection.CohortLifeTable(Born, AnnuityAge, options.LifeTable).Notes),
        ];

        var page = new Page(options.Title ?? "Mortality projection: " + RateCharts.SubjectOf(Data));
        page.Paragraph(
            Invariant(
                $"A Lee-Carter model of {Model.Years}, projected to {Projection.Years.Last}. "
                    + $"The intervals show the uncertainty within the model. "
                    + $"They leave out the risk that the model is wrong, and in backtests they have held fewer outcomes "
                    + $"than their level."
            )
        );
        page.Facts([.. forecasts.Select(Headline), .. AnnuityFacts(annuity, Annuity(longer.Projection.Central))])
            .Notes(notes);
        page.Section("The forecast").Charts(ForecastCharts(forecasts, annuity, longer.Projection));
        page.Section("The model and its fit").Charts(ModelCharts()).Facts(Diagnostics());
        page.Section("Data and choices").Facts([.. DataFacts(), .. GraduationFacts(), .. ModelFacts()]);
        ForecastTable(page, forecasts);
        LifeTableSection(page, last);
        return page.Finish(notes);
    }

    private static (string, string) Headline(LifeExpectancyForecast forecast)
    {
        (int now, int then) = (forecast.Observed.Axis.Labels.Last, forecast.Central.Axis.Labels.Last);
        return (
            forecast.Age == 0 ? "Life expectancy at birth" : Invariant($"Life expectancy at age {forecast.Age}"),
            Invariant(
                $"{Number(forecast.Observed[now], "F1")} years observed in {now}; {forecast.Central[then]:F1} "
                    + $"forecast for {then} "
                    + $"({Percent(forecast.Interval.Level)} interval {forecast.Interval.Lower[then]:F1} to "
                    + $"{forecast.Interval.Upper[then]:F1})"
            )
        );
    }

    private static void ForecastTable(Page page, LifeExpectancyForecast[] forecasts) =>
        page.Section("Life expectancy by year")
            .Rows(
                [
                    "Year",
                    "k",
                    .. forecasts.SelectMany(forecast =>
                        (string[])[Invariant($"At age {forecast.Age}"), "Lower", "Upper"]
                    ),
                ],
                forecasts[0]
                    .Central.Axis.Labels.Select(year =>
                        (string[])
                            [
                                Invariant($"{year}"),
                                Number(forecasts[0].Paths.Projection.Kt[year], "F2"),
                                .. forecasts
                                    .SelectMany(forecast =>
                                        (Curve[])[forecast.Central, forecast.Interval.Lower, forecast.Interval.Upper]
                                    )
                                    .Select(curve => Number(curve[year], "F2")),
                            ]
                    )
            );

    private static void LifeTableSection(Page page, LifeTable table) =>
        page.Section(table.Name + ", on the central forecast")
            .Rows(
                ["Age", "Rate m", "Probability q", "Survivors l", "Deaths d", "Years lived L", "Expectancy e"],
                table.Ages.Select(age =>
                    (string[])
                        [
                            Invariant($"{age}{(age == table.Ages.Last && table.HasOpenAgeGroup ? "+" : "")}"),
                            Number(table.Rates[age], "F6"),
                            Number(table.DeathProbabilities[age], "F6"),
                            Number(table.Survivors[age], "N0"),
                            Number(table.Deaths[age], "N0"),
                            Number(table.PersonYears[age], "N0"),
                            Number(table.LifeExpectancies[age], "F2"),
                        ]
                )
            );

    private double Annuity(Scenario scenario) =>
        scenario
            .CohortLifeTable(Born, AnnuityAge, options.LifeTable)
            .AtInterest(options.Interest)
            .AnnuityDue(AnnuityAge);

    // The same paths, drawn further if the cohort outlives the horizon.
    private SimulatedPaths ToEndOfCohort()
    {
        int needed =
            Born
            + (options.LifeTable.Closure.IsKannisto ? options.LifeTable.Closure.LastAge : Model.Ages.Last)
            - Model.Years.Last;
        return needed <= Projection.Years.Count
            ? paths
            : new(Model.Project(needed, Projection.Options), paths.Options, paths.Bootstrap);
    }

    private (string, string)[] AnnuityFacts(PathDistribution annuity, double central) =>
        [
            (
                Invariant($"Life annuity of 1 a year from age {AnnuityAge}"),
                Invariant(
                    $"{central:F2} on the central forecast; {annuity.Quantile(0.995):F2} at the 99.5% quantile, "
                        + $"{100 * (annuity.Quantile(0.995) / central - 1):F1}% more. "
                        + $"Paid yearly in advance from {Projection.Years.First}, at {Percent(options.Interest)} "
                        + $"interest, on the cohort's table"
                )
            ),
        ];

    private Chart[] ForecastCharts(
        LifeExpectancyForecast[] forecasts,
        PathDistribution annuity,
        MortalityProjection longer
    )
    {
        int[] ages =
        [
            .. ((double[])[0.25, 0.5, 0.7, 0.9]).Select(share =>
                Math.Clamp(
                    5
                        * (int)
                            Math.Round(
                                (Model.Ages.First + share * (Math.Min(100, Model.Ages.Last) - Model.Ages.First)) / 5
                            ),
                    Model.Ages.First,
                    Model.Ages.Last
                )
            ),
        ];
        return
        [
            .. forecasts.Select(forecast => forecast.Plot()),
            Projection.PlotKt(options.Level),
            Projection.PlotRates(ages, options.Level),
            longer
                .CohortLifeTable(Born, AnnuityAge, options.LifeTable)
                .PlotSurvival(Projection.PeriodLifeTable(Projection.Years.First, options.LifeTable)),
            annuity.Plot(Invariant($"Annuity of 1 a year from age {AnnuityAge}, at {Percent(options.Interest)}")),
        ];
    }

    private Chart?[] ModelCharts() =>
        [
            .. paths.Bootstrap is LeeCarterBootstrap bootstrap
                ? [bootstrap.PlotAx(options.Level), bootstrap.PlotBx(options.Level), bootstrap.PlotKt(options.Level)]
                : (Chart[])[Model.PlotAx(), Model.PlotBx(), Model.PlotKt()],
            Model.PlotResiduals(),
            Data.PlotRates(),
            Improvement(),
        ];

    // From year to year, raw rates show little but noise.
    private Chart? Improvement()
    {
        if (Data is GraduatedRates { SurfaceFit: not null })
            return Data.PlotImprovement();
        try
        {
            var surface = new GraduationOptions
            {
                Method = GraduationMethod.Poisson,
                Layout = GraduationLayout.Surface,
            };
            GraduatedRates smooth = Data.AsObserved.Graduate(surface, null, cancellationToken);
            Surface known = smooth.Rates.With([
                .. smooth.Rates.Cells.Select((rate, i) => smooth.IsObserved(i) ? rate : double.NaN),
            ]);
            return RateCharts.Improvement(
                known.Slice(smooth.SurfaceFit!.Axes[0].Labels, Data.Years),
                RateCharts.SubjectOf(Data) + ". Smoothed for this chart"
            );
        }
        catch (Exception error) when (error is FitException or ArgumentException)
        {
            return null;
        }
    }

    private (string, string)[] Diagnostics() =>
        [
            ("Variance explained", Invariant($"{100 * Model.ExplainedVariance:F1}%")),
            (
                "Deviance",
                Invariant(
                    $"{Model.Deviance:N0}, on {Counted(Model.DevianceResiduals.Cells.Count(double.IsFinite), "cell")} "
                        + $"with {Counted(Model.Parameters, "parameter")}"
                )
            ),
            ("Log-likelihood; AIC; BIC", Invariant($"{Model.LogLikelihood:N1}; {Model.Aic:N1}; {Model.Bic:N1}")),
            ("Drift of k", Invariant($"{Projection.Drift:G6} a year")),
            ("Standard deviation of its step", Number(Projection.Sigma, "G6")),
        ];

    private (string, string)[] DataFacts() =>
        [
            ("Population", RateCharts.SubjectOf(Data)),
            ("Source", Data.Source),
            ("Years", Data.Years.ToString()),
            (
                "Ages",
                Data.Ages + (Data.HasOpenAgeGroup ? ", the last pooled with all above it" : ", with any others dropped")
            ),
            ("Total", Data.Counts.Totals),
        ];

    private (string, string)[] GraduationFacts()
    {
        if (Data is not GraduatedRates { Options: var graduation } rates)
            return [("Graduation", "none")];
        bool isPoisson = graduation.Method == GraduationMethod.Poisson;
        string weights = graduation.Weights switch
        {
            GraduationWeights.Exposure => "exposure",
            GraduationWeights.Equal => "equal",
            _ => "inverse-variance",
        };
        return
        [
            (
                "Graduation",
                Invariant(
                    $"Whittaker-Henderson over {rates.Whole.Shape}, "
                        + $"{(rates.SurfaceFit is null ? "each year alone" : "as one surface")}, from age "
                        + $"{graduation.SmoothFromAge}, by "
                )
                    + (
                        isPoisson
                            ? "Poisson likelihood"
                            : Invariant($"least squares on the {Lower(graduation.Scale)} scale with {weights} weights")
                    )
            ),
            .. SmoothingReport.Choices(graduation.Smoothing, graduation.Smoothing.EstimatesDispersion(isPoisson)),
            .. rates.SurfaceFit is { } fit ? SmoothingReport.Lambdas(fit) : [],
        ];
    }

    private (string, string)[] ModelFacts()
    {
        (LeeCarterOptions fit, ProjectionOptions projection) = (Model.Options, Projection.Options);
        return
        [
            (
                "Lee-Carter fit",
                fit.Method == LeeCarterMethod.Poisson ? "Poisson likelihood"
                : fit.Adjustment == IndexAdjustment.Deaths ? "SVD, with k then matched to the deaths"
                : "SVD, with k not adjusted"
            ),
            ("Years skipped", fit.SkipYears.Count == 0 ? "none" : Labelled("year", fit.SkipYears)),
            ("Projection", Invariant($"random walk with drift, for {Projection.Years}")),
            ("Drift; sigma", Invariant($"{Given(projection.Drift)}; {Given(projection.Sigma)}")),
            ("Drift uncertainty", projection.DriftUncertainty ? "included" : "not included"),
            ("Jump-off", Invariant($"{Lower(projection.JumpOff)} rates of {Projection.Forecast.JumpOffYear}")),
            ("Simulation", Invariant($"{Counted(paths.Count, "path")}, seed {paths.Options.Seed}")),
            (
                "Bootstrap",
                paths.Bootstrap is { Options: var bootstrap }
                    ? Invariant(
                        $"{Counted(bootstrap.Replicates, "replicate")}, seed {bootstrap.Seed}; in life expectancy and "
                            + $"the annuity, but not in the fans of k and of rates"
                    )
                    : "none"
            ),
            (
                "Deaths within a year",
                options.LifeTable.Assumption == DeathAssumption.ConstantForce
                    ? "constant force"
                    : Invariant($"uniform, with the infant rule for {Lower(options.LifeTable.Sex ?? Data.Sex)}")
            ),
            ("Closure at old ages", options.LifeTable.Closure.ToString()),
        ];

        static string Given(double? value) => value is null ? "estimated" : Invariant($"set to {value}");
    }
}
