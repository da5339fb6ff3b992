using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>How well a projection's model fits, and all that is needed to repeat it, as a report lists them.</summary>
internal static class ProjectionReportFacts
{
    public static ReportFact[] Diagnostics(MortalityProjection projection)
    {
        MortalityModel model = projection.Model;
        string cells = Counted(model.DevianceResiduals.Cells.Count(double.IsFinite), "cell");
        string parameters = Counted(model.Parameters, "parameter");
        string scores = Invariant($"{model.LogLikelihood:N1}; {model.Aic:N1}; {model.Bic:N1}");
        return
        [
            new ReportFact("Deviance", Invariant($"{model.Deviance:N0}, on {cells} with {parameters}")),
            new ReportFact("Log-likelihood; AIC; BIC", scores),
            new ReportFact("Drift of k", Invariant($"{projection.Drift:G6} a year")),
            new ReportFact("Its standard deviation a year ahead", Page.Number(projection.Sigma, "G6")),
        ];
    }

    /// <summary>The data, and then the choices of each stage in turn.</summary>
    public static ReportFact[] DataAndChoices(
        SimulatedPaths paths,
        IEnumerable<ReportFact> modelChoices,
        LifeTableOptions lifeTables
    )
    {
        MortalityRates data = paths.Projection.Model.Data;
        return
        [
            .. OfData(data),
            .. OfGraduation(data),
            .. modelChoices,
            .. OfProjection(paths.Projection),
            .. OfSimulation(paths),
            .. OfLifeTables(lifeTables, data.Sex),
        ];
    }

    private static ReportFact[] OfData(MortalityRates data)
    {
        string otherAges = data.HasOpenAgeGroup ? "the last pooled with all above it" : "with any others dropped";
        return
        [
            new ReportFact("Population", Subjects.Of(data)),
            new ReportFact("Source", data.Source),
            new ReportFact("Years", data.Years.ToString()),
            new ReportFact("Ages", $"{data.Ages}, {otherAges}"),
            new ReportFact("Total", data.Counts.Totals),
        ];
    }

    private static List<ReportFact> OfGraduation(MortalityRates data)
    {
        if (data is not GraduatedRates rates)
            return [new ReportFact("Graduation", "none")];

        SmoothingOptions smoothing = rates.Options.Smoothing;
        bool isPoisson = rates.Options.Method == GraduationMethod.Poisson;
        List<ReportFact> facts = [new ReportFact("Graduation", DescribeGraduation(rates))];
        facts.AddRange(SmoothingReportFacts.Choices(smoothing, smoothing.EstimatesDispersion(isPoisson)));
        if (rates.SurfaceFit is not null)
            facts.AddRange(SmoothingReportFacts.Lambdas(rates.SurfaceFit));
        return facts;
    }

    private static string DescribeGraduation(GraduatedRates rates)
    {
        string layout = rates.SurfaceFit is null ? "each year alone" : "as one surface";
        string cells = Invariant($"{rates.BeforeSelection.Shape}, {layout}, from age {rates.Options.SmoothFromAge}");
        return $"Whittaker-Henderson over {cells}, by {DescribeMethod(rates.Options)}";
    }

    private static string DescribeMethod(GraduationOptions options)
    {
        if (options.Method == GraduationMethod.Poisson)
            return "Poisson likelihood";

        string weights = options.Weights switch
        {
            GraduationWeights.Exposure => "exposure",
            GraduationWeights.Equal => "equal",
            _ => "inverse-variance",
        };
        return $"least squares on the {Lower(options.Scale)} scale with {weights} weights";
    }

    private static ReportFact[] OfProjection(MortalityProjection projection)
    {
        var method = new ReportFact("Projection", $"{projection.Forecast.Method}, for {projection.Years}");
        if (!projection.Forecast.IsRandomWalk)
            return [method];

        ForecastRequest choices = projection.Forecast.Honoured;
        int jumpOffYear = projection.Forecast.JumpOffYear;
        return
        [
            method,
            new ReportFact("Drift; sigma", $"{SetOrEstimated(choices.Drift)}; {SetOrEstimated(choices.Sigma)}"),
            new ReportFact("Drift uncertainty", choices.IncludesDriftError ? "included" : "not included"),
            new ReportFact("Jump-off", Invariant($"{Lower(projection.JumpOff)} rates of {jumpOffYear}")),
        ];
    }

    private static string SetOrEstimated(double? value) => value is null ? "estimated" : Invariant($"set to {value}");

    private static ReportFact[] OfSimulation(SimulatedPaths paths) =>
        [
            new ReportFact("Simulation", Invariant($"{Counted(paths.Count, "path")}, seed {paths.Options.Seed}")),
            new ReportFact("Bootstrap", paths.Bootstrap is null ? "none" : DescribeBootstrap(paths.Bootstrap)),
        ];

    private static string DescribeBootstrap(IModelBootstrap bootstrap) =>
        Invariant(
            $"{Counted(bootstrap.Count, "replicate")}, seed {bootstrap.Options.Seed}; "
                + $"in life expectancy and the annuity, but not in the fans of k and of rates"
        );

    private static ReportFact[] OfLifeTables(LifeTableOptions options, Sex sexOfData)
    {
        string assumption = options.Assumption switch
        {
            DeathAssumption.ConstantForce => "constant force",
            _ => $"uniform, with the infant rule for {Lower(options.Sex ?? sexOfData)}",
        };
        return
        [
            new ReportFact("Deaths within a year", assumption),
            new ReportFact("Closure at old ages", options.Closure.ToString()),
        ];
    }
}
