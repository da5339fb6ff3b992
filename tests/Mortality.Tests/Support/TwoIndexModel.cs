namespace Mortality.Tests;

/// <summary>
/// A made-up model that is nothing like Lee-Carter: central rates that curve over time, two correlated period indexes,
/// and a cohort term. It covers the ages 60-89 in 1990-2009, fits nothing, and ignores every choice of a projection.
/// </summary>
internal sealed class TwoIndexModel() : MortalityModel(Simulated.Population(Simulated.Walk(20, seed: 1)), [])
{
    public const int JumpOffYear = 2009;
    public const int LastFittedCohort = 1946;

    // Each year the first index takes a step of FirstSigma z1, and the second one of SharedSigma z1 + OwnSigma z2.
    public const double FirstSigma = 0.02;
    public const double SharedSigma = -0.003;
    public const double OwnSigma = 0.004;
    public const double CohortSigma = 0.03;

    public override Surface FittedRates => field ??= ComputeFittedRates();

    public override int Parameters => 0;

    internal override string Name => "two-index";

    internal override IReadOnlyCollection<int> SkipYears => [];

    internal override Curve FirstIndex => new(Data.Rates.Z, [.. Years.Select(CentralIndex)]);

    internal override IEnumerable<(string Name, Curve Values)> NamedParameters => [("kt", FirstIndex)];

    public static double CentralIndex(int year) => -0.01 * (year - 2000);

    public static double CentralLogRate(int age, int year) =>
        -4.5 + 0.1 * (age - 60) + CentralIndex(year) + 1e-5 * (year - 2000) * (year - 2000);

    /// <summary>The first index has a loading of 1 at every age.</summary>
    public static double SecondLoading(int age) => age - 74.5;

    internal override MortalityModel FitAlike(MortalityRates rates, CancellationToken cancellationToken) =>
        throw new FitException("This model fits nothing.");

    internal override LogRateForecast Forecast(ForecastRequest request) =>
        new TwoIndexForecast(Data, WithoutChoices(request));

    internal override IEnumerable<Note> NotesOnForecast(ForecastRequest request)
    {
        if (request == WithoutChoices(request))
            return [];

        return [new Note(NoteKind.Scenario, "The projection's options have no effect on this model.")];
    }

    internal override IModelBootstrap RunBootstrap(BootstrapOptions options, RunControl control) =>
        throw new MortalityException("This model has no estimates to redraw. Ask for no replicates.");

    private static ForecastRequest WithoutChoices(ForecastRequest request) => new() { LastYear = request.LastYear };

    private Surface ComputeFittedRates()
    {
        double[,] rates = Grid(Ages.Count, Years.Count, (x, t) =>
            Math.Exp(CentralLogRate(Ages.First + x, Years.First + t))
        );
        return new Surface(Data.Rates.X, Data.Rates.Z, rates);
    }

    private sealed class TwoIndexForecast(MortalityRates data, ForecastRequest honoured)
        : LogRateForecast(data, TwoIndexModel.JumpOffYear, honoured)
    {
        private readonly double[][] _loadings =
        [
            [.. data.Ages.Select(_ => 1.0)],
            [.. data.Ages.Select(SecondLoading)],
        ];

        public override string Method => "correlated walks";

        public override double Drift => -0.01;

        public override double Sigma => FirstSigma;

        public override ShockProcess PeriodShocks { get; } = new CorrelatedWalks();

        public override CohortTerm Cohorts { get; } =
            new(LastFittedCohort, new RandomWalkShocks(CohortSigma, driftError: 0));

        public override ReadOnlySpan<double> Loadings(int index) => _loadings[index];

        public override ReadOnlySpan<double> CentralIndexFrom(int year) =>
            new InclusiveRange(year, LastYear).Select(CentralIndex).ToArray();

        public override double JumpOffLogRate(int age) => CentralLogRate(age, JumpOffYear);

        public override double Central(int age, int year) => CentralLogRate(age, year);
    }

    private sealed class CorrelatedWalks : ShockProcess
    {
        private static readonly double[][] Weights =
        [
            [FirstSigma, 0],
            [SharedSigma, OwnSigma],
        ];

        public override int IndexCount => 2;

        public override double Covariance(int index, int otherIndex, int step) =>
            step * Weights[index].Zip(Weights[otherIndex], (one, other) => one * other).Sum();

        public override int NormalsFor(int steps) => IndexCount * steps;

        public override void Combine<T>(ReadOnlySpan<T> normals, Span<T> shocks)
        {
            int steps = shocks.Length / IndexCount;
            T sharedWalk = default;
            T ownWalk = default;
            for (int step = 0; step < steps; step++)
            {
                sharedWalk += normals[2 * step];
                ownWalk += normals[2 * step + 1];
                shocks[step] = T.From(FirstSigma) * sharedWalk;
                shocks[steps + step] = T.From(SharedSigma) * sharedWalk + T.From(OwnSigma) * ownWalk;
            }
        }
    }
}
