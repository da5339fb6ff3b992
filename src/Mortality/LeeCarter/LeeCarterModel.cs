using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary><c>ln m(x, t) = a(x) + b(x) k(t)</c>, where b sums to 1 and k to 0.</summary>
public sealed class LeeCarterModel : MortalityModel
{
    private readonly double? _explainedVariance;

    internal LeeCarterModel(FitCells cells, ParameterFit fit, LeeCarterOptions options, IReadOnlyList<Note> notes)
        : base(cells.Data, notes)
    {
        Cells = cells;
        Estimates = fit.Parameters;
        Options = options;
        Ax = cells.ByAge(Estimates.A);
        Bx = cells.ByAge(Estimates.B);
        Kt = cells.ByYear(Estimates.K);
        _explainedVariance = fit.ExplainedVariance;
    }

    /// <summary>The mean log rate of each age.</summary>
    public Curve Ax { get; }

    /// <summary>How much each age responds to the index.</summary>
    public Curve Bx { get; }

    /// <summary>The index of each year. Missing in years that were left out.</summary>
    public Curve Kt { get; }

    /// <summary>The choices that were made.</summary>
    public LeeCarterOptions Options { get; }

    /// <summary>
    /// The share of the log rates' variation about their means by age that <c>b k</c> explains; for SVD, before k is
    /// adjusted.
    /// </summary>
    public double ExplainedVariance => _explainedVariance ?? ExplainedVarianceFromResiduals();

    /// <inheritdoc/>
    public override Surface FittedRates => field ??= ComputeFittedRates();

    /// <summary>Twice the ages, plus the fitted years, less the two constraints.</summary>
    public override int Parameters => 2 * Ages.Count + Cells.Years.Length - 2;

    internal FitCells Cells { get; }

    internal LeeCarterParameters Estimates { get; }

    /// <summary>Whether k was matched to the deaths. Options that ask for it do not always get it.</summary>
    internal bool IsIndexMatched =>
        Options is { Method: LeeCarterMethod.Svd, Adjustment: IndexAdjustment.Deaths }
        && !Notes.Any(note => note.Kind == NoteKind.IndexNotAdjusted);

    internal override IReadOnlyCollection<int> SkipYears => Options.SkipYears;

    internal override string Name => "Lee-Carter";

    internal override Curve FirstIndex => Kt;

    internal override IEnumerable<(string Name, Curve Values)> NamedParameters => [("ax", Ax), ("bx", Bx), ("kt", Kt)];

    /// <summary>The method, the ends of k, and how well it fits.</summary>
    public override string ToString()
    {
        string method = Options.Method == LeeCarterMethod.Svd ? "SVD" : "Poisson";
        string first = Invariant($"{Estimates.K[0]:F1} in {Cells.Years[0]}");
        string last = Invariant($"{Estimates.K[^1]:F1} in {Cells.Years[^1]}");
        string fit = Invariant($"{ExplainedVariance * 100:F1}% of variance explained, deviance {Deviance:N0}");
        return Summary($"{Name} ({method}): k from {first} to {last}, {fit}", Notes);
    }

    internal override MortalityModel FitAlike(MortalityRates rates, CancellationToken cancellationToken) =>
        rates.FitLeeCarter(Options);

    internal override LogRateForecast Forecast(ForecastRequest request) =>
        new LeeCarterForecast(Cells, ForecastInputs.Of(Cells, Estimates), request);

    internal override IEnumerable<Note> NotesOnForecast(ForecastRequest request) =>
        RandomWalkNotes.For(Cells.Years, Estimates.K, request);

    internal override IModelBootstrap RunBootstrap(BootstrapOptions options, RunControl control) =>
        Bootstrapper.Run(this, options, control);

    private Surface ComputeFittedRates()
    {
        // Over all the years, so that those without a k come out missing.
        LeeCarterParameters parameters = Estimates with { K = Kt.Cells };
        int ages = Ages.Count;
        int years = Years.Count;
        var rates = new double[ages * years];
        for (int x = 0; x < ages; x++)
        {
            for (int t = 0; t < years; t++)
                rates[x * years + t] = parameters.LogRate(x, t);
        }

        Vectors.Exp(rates, rates);
        return Data.Rates.With(rates);
    }

    /// <summary>One less the squared residuals over the squared deviations from each age's mean log rate.</summary>
    private double ExplainedVarianceFromResiduals()
    {
        double[] logRates = LogRates.Of(Data);
        List<int> fittedCells = Data.Shape.Where(cell => double.IsFinite(Residuals.Cells[cell]));

        double total = 0;
        foreach (IGrouping<int, int> cellsOfAge in fittedCells.GroupBy(Data.Shape.XAt))
        {
            double mean = cellsOfAge.Average(cell => logRates[cell]);
            total += cellsOfAge.Sum(cell => (logRates[cell] - mean) * (logRates[cell] - mean));
        }

        return 1 - SumOfSquares(Residuals) / total;
    }
}
