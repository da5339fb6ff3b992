using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// A Whittaker-Henderson fit: what a <see cref="SmoothedCurve"/> and a <see cref="SmoothedSurface"/> have in common.
/// </summary>
/// <remarks>A fit to deaths and exposures is on the scale of log rates; a fit to values is on theirs.</remarks>
public abstract class SmoothingFit
{
    private protected SmoothingFit(Solution solution, ResultGrid grid, FittedCounts? counts)
    {
        Solution = solution;
        ResultGrid = grid;
        Counts = counts;
        Notes = [.. Warnings(), .. Observations.Notes, .. SmoothingNotes.On(solution), .. grid.Notes];
    }

    /// <summary>The data that were smoothed.</summary>
    public Observations Observations => Solution.Problem.Data;

    /// <summary>The choices that were made.</summary>
    public SmoothingOptions Options => Solution.Problem.Options;

    /// <summary>The one or two axes of the result. After an extension they are longer than those of the data.</summary>
    public IReadOnlyList<Axis> Axes => Shape.Axes;

    /// <summary>The effective degrees of freedom: the trace of the smoother matrix.</summary>
    public double Edf => Solution.Statistics.Edf;

    /// <summary>The Poisson deviance, or the weighted sum of squares.</summary>
    public double Deviance => Solution.Statistics.Deviance;

    /// <summary>1 where it is known, and otherwise the deviance over the residual degrees of freedom.</summary>
    public double Dispersion => Solution.Statistics.Dispersion;

    /// <summary>Akaike's information criterion.</summary>
    public double Aic => Solution.Statistics.Score(Criterion.Aic);

    /// <summary>The Bayesian information criterion.</summary>
    public double Bic => Solution.Statistics.Score(Criterion.Bic);

    /// <summary>The generalised cross-validation score.</summary>
    public double Gcv => Solution.Statistics.Score(Criterion.Gcv);

    /// <summary>The REML score. As with the other criteria, lower is better.</summary>
    public double Reml => Solution.Statistics.Score(Criterion.Reml);

    /// <summary>What was assumed, filled in or left out.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The fit on the data's own grid.</summary>
    internal Solution Solution { get; }

    /// <summary>The fit on the result's grid, which is also that of every array of cells here.</summary>
    internal ResultGrid ResultGrid { get; }

    /// <summary>Null where only values were smoothed.</summary>
    internal FittedCounts? Counts { get; }

    internal Shape Shape => ResultGrid.Shape;

    internal double[] ErrorCells =>
        field ??= Array.ConvertAll(ResultGrid.Variances, variance => Math.Sqrt(Dispersion * variance));

    internal double[] EdfCells => field ??= OnResultGrid(Solution.EdfOf, outsideData: 0);

    internal double[] ResidualCells =>
        field ??= OnResultGrid(cell => Likelihood.Residual(cell, Solution.Fitted[cell]), outsideData: double.NaN);

    /// <summary>The data on the scale of the fit. Missing without data, or without deaths to take the log of.</summary>
    internal double[] ObservedCells => field ??= OnResultGrid(Likelihood.Observed, outsideData: double.NaN);

    private Likelihood Likelihood => Solution.Problem.Likelihood;

    /// <summary>Every cell as a row, by x and then by z, with its credibility band at a level.</summary>
    public IReadOnlyList<SmoothedCell> Cells(double level = 0.95)
    {
        (double[] lower, double[] upper) = Bounds(level);
        return [.. Enumerable.Range(0, Shape.Count).Select(cell => CellAt(cell, lower[cell], upper[cell]))];
    }

    /// <summary>
    /// The covariance of the fitted values, in the order of <see cref="Cells"/>. For at most 16,384 cells, and not
    /// after an extension.
    /// </summary>
    public Matrix<double> Covariance(CancellationToken cancellationToken = default) =>
        FullMatrices.Covariance(UnextendedSolution(), cancellationToken);

    /// <summary>
    /// The matrix H that turns the data into the fit, with the order and limits of <see cref="Covariance"/>.
    /// </summary>
    public Matrix<double> SmootherMatrix(CancellationToken cancellationToken = default) =>
        FullMatrices.SmootherMatrix(UnextendedSolution(), cancellationToken);

    /// <summary>
    /// Compares the fit with the deaths. It needs a fit to deaths and exposures, or one made by <c>Graduate()</c>.
    /// </summary>
    public GraduationTests Test()
    {
        if (Counts is null)
            throw SmoothingErrors.TestsNeedDeaths();
        return new GraduationTests(this, Counts);
    }

    /// <summary>The method, the lambdas and how well it fits.</summary>
    public override string ToString()
    {
        string method = Invariant($"Whittaker-Henderson fit over {Shape} by {Likelihood.Name}");
        string choices = Invariant($"order {Options.Order}, lambda {DescribeLambdas()}");
        string cells = Counted(Solution.Statistics.Cells, "cell");
        return Summary(Invariant($"{method}: {choices}, edf {Edf:F2}, deviance {Deviance:G6} on {cells}"), Notes);
    }

    /// <summary>The public result for a solution, on the data's own grid.</summary>
    internal static SmoothingFit Of(Solution solution, FittedCounts? counts) =>
        solution.Problem.IsSurface
            ? new SmoothedSurface(solution, ResultGrid.OfData(solution), counts)
            : new SmoothedCurve(solution, ResultGrid.OfData(solution), counts);

    /// <summary>The lambdas, and the criterion if one chose them.</summary>
    internal string DescribeLambdas()
    {
        string lambdas = Lambda.DescribeFitted(Solution.LambdaX, Shape.Z is null ? null : Solution.LambdaZ);
        return Options.Lambda.IsGiven ? lambdas : $"{lambdas} ({Options.Criterion.ToString().ToUpperInvariant()})";
    }

    /// <summary>The ends of each cell's credibility band.</summary>
    internal (double[] Lower, double[] Upper) Bounds(double level)
    {
        double probability = (1 + Guard.Probability(level)) / 2;
        double quantile = Solution.Statistics.IsDispersionEstimated
            ? StudentQuantile.Of(probability, Solution.Statistics.ResidualFreedom)
            : Normal.InvCDF(mean: 0, stddev: 1, probability);
        double[] lower = [.. ResultGrid.Fitted.Zip(ErrorCells, (fitted, error) => fitted - quantile * error)];
        double[] upper = [.. ResultGrid.Fitted.Zip(ErrorCells, (fitted, error) => fitted + quantile * error)];
        return (lower, upper);
    }

    /// <summary>The death rates that some values on the scale of the fit stand for.</summary>
    private protected double[] RatesOf(double[] fitted)
    {
        if (Counts is null)
            throw SmoothingErrors.RatesNeedDeaths();
        return Array.ConvertAll(fitted, Counts.Rate);
    }

    private Note[] Warnings()
    {
        if (Counts is null)
            return [];

        int lastAgeOfData = Observations.Shape.X.Labels.Last;
        return
        [
            .. RateChecks.OnExplodedRates(Shape, ResultGrid.Fitted, Counts.Scale),
            .. RateChecks.OnCollapsedExtension(Shape, ResultGrid.Fitted, Counts, lastAgeOfData),
        ];
    }

    private SmoothedCell CellAt(int cell, double lower, double upper)
    {
        return new SmoothedCell
        {
            X = Shape.XAt(cell),
            Z = Shape.ZAt(cell),
            Observed = ObservedCells[cell],
            Fitted = ResultGrid.Fitted[cell],
            StandardError = ErrorCells[cell],
            Lower = lower,
            Upper = upper,
            Edf = EdfCells[cell],
            Residual = ResidualCells[cell],
        };
    }

    private double[] OnResultGrid(Func<int, double> valueOfDataCell, double outsideData)
    {
        double[] cells = Vectors.Filled(Shape.Count, outsideData);
        for (int cell = 0; cell < Observations.Shape.Count; cell++)
            cells[Shape.PositionOf(Observations.Shape, cell)] = valueOfDataCell(cell);
        return cells;
    }

    private Solution UnextendedSolution()
    {
        if (Shape != Observations.Shape)
            throw SmoothingErrors.MatrixOfExtension();
        return Solution;
    }
}
