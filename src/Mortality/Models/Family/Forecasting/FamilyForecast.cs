using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>
/// The future of a model of the family. Its indexes are correlated random walks with drift, and its cohort effects
/// follow a <see cref="CohortWalk"/>.
/// </summary>
internal sealed class FamilyForecast : LogRateForecast
{
    // The central parameters of every year and cohort, from the first of the data to the last of the forecast.
    private readonly FamilyParameters _fitted;

    // The same for the years after the jump-off. A jump-off from the given rates changes a, and nothing else.
    private readonly FamilyParameters _projected;

    public FamilyForecast(FamilyCells cells, FamilyForecastInputs inputs, ForecastRequest request)
        : base(cells.Selected.Data, jumpOffYear: cells.Selected.Years[^1], honoured: request)
    {
        int[] years = cells.Selected.Years;
        FamilyParameters estimates = inputs.Parameters;
        Drift = request.Drift ?? RandomWalk.DriftOf(years, estimates.K[0]);
        Sigma = request.Sigma ?? inputs.WalkFactor[0];

        // The first index's row of the factor holds its sigma alone, so setting that keeps the correlations.
        double[] factor = [Sigma, .. inputs.WalkFactor[1..]];
        double driftError = request.IncludesDriftError ? 1 / Math.Sqrt(years[^1] - years[0]) : 0;
        PeriodShocks = new CorrelatedWalks(factor, estimates.K.Length, driftError);

        var born = new InclusiveRange(DataYears.First - Ages.Last, LastYear - Ages.First);
        if (cells.Definition.HasCohorts)
        {
            int lastFitted = cells.FittedBirthYears.Last;
            Cohorts = new CohortTerm(lastFitted, new CohortShocks(inputs.CohortWalk, steps: born.Last - lastFitted));
        }

        double[] g = CohortEffects.YoungestFirst(cells, estimates.G, inputs.CohortWalk, born);
        _fitted = estimates with { K = IndexesInEveryYear(years, estimates.K), G = g };
        _projected = request.StartsFromGivenRates ? _fitted with { A = AThatGives(inputs.LastLogRates) } : _fitted;
    }

    public override string CauseOfImplausibility =>
        Cohorts is null
            ? base.CauseOfImplausibility
            : $"The model carries on the trends of {DataYears} over the years and over the cohorts, which the data "
                + "can hardly tell from each other or from noise.";

    public override string Advice => base.Advice + " Or use another model.";

    public override string Method =>
        Cohorts is null
            ? "random walk with drift"
            : "random walk with drift, and ARIMA(1,1,0) with drift for the cohorts";

    public override double Drift { get; }

    public override double Sigma { get; }

    public override ShockProcess PeriodShocks { get; }

    public override CohortTerm? Cohorts { get; }

    public override ReadOnlySpan<double> Loadings(int index) => _fitted.B[index];

    public override ReadOnlySpan<double> CentralIndexFrom(int year) => _fitted.K[0].AsSpan(year - DataYears.First);

    public override double JumpOffLogRate(int age) => LogRate(_projected, age, JumpOffYear);

    public override double Central(int age, int year) => LogRate(ParametersIn(year), age, year);

    public override void WriteCentralYear(int year, Span<double> logRates) =>
        ParametersIn(year).WriteLogRates(t: year - DataYears.First, FirstCohortIn(year), logRates);

    /// <summary>The position in g of those who have the first age in a year. It starts at the youngest.</summary>
    private int FirstCohortIn(int year) => LastYear - year;

    private FamilyParameters ParametersIn(int year) => year > JumpOffYear ? _projected : _fitted;

    private double LogRate(FamilyParameters parameters, int age, int year)
    {
        int x = age - Ages.First;
        double logRate = parameters.A[x] + parameters.G[FirstCohortIn(year) + x];
        for (int index = 0; index < parameters.K.Length; index++)
            logRate += parameters.B[index][x] * parameters.K[index][year - DataYears.First];

        return logRate;
    }

    /// <summary>A drift that was set is that of the first index alone.</summary>
    private double[][] IndexesInEveryYear(int[] fittedYears, double[][] fittedIndexes)
    {
        var indexes = new double[fittedIndexes.Length][];
        foreach ((int index, double[] k) in fittedIndexes.Index())
        {
            double drift = index == 0 ? Drift : RandomWalk.DriftOf(fittedYears, k);
            indexes[index] = RandomWalk.InEveryYear(fittedYears, k, AllYears, drift);
        }

        return indexes;
    }

    private double[] AThatGives(double[] lastLogRates)
    {
        IEnumerable<double> gaps = Ages.Select((age, x) => lastLogRates[x] - LogRate(_fitted, age, JumpOffYear));
        return [.. _fitted.A.Zip(gaps, (a, gap) => a + gap)];
    }
}
