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
    private const int MostCellsOfMatrix = 16_384;

    private protected SmoothingFit(Solution solution, Extension extension, FittedCounts? counts)
    {
        (Solution, Extension, Counts) = (solution, extension, counts ?? FittedCounts.Of(solution.Problem.Data));
        Notes = [.. Observations.Notes, .. solution.Notes(), .. extension.Notes];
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

    internal Solution Solution { get; }

    internal Extension Extension { get; }

    internal FittedCounts? Counts { get; }

    internal Shape Shape => Extension.Shape;

    internal double[] ErrorCells =>
        field ??= Array.ConvertAll(Extension.Variances, variance => Math.Sqrt(Dispersion * variance));

    internal double[] EdfCells =>
        field ??= Spread(0, i => HasData(i) ? Solution.Weights[i] * Solution.Variances[i] : 0);

    internal double[] ResidualCells => field ??= Spread(double.NaN, Residual);

    /// <summary>The data on the scale of the fit; missing where there are none, or no deaths to take the logarithm of.</summary>
    internal double[] ObservedCells => field ??= Spread(double.NaN, i => !HasData(i) ? double.NaN
            : !Observations.AreCounts ? Observations.Amounts[i]
            : Observations.Amounts[i] > 0 ? Math.Log(Observations.Amounts[i] / Observations.Bases[i])
            : double.NaN);

    /// <summary>Every cell as a row, by x and then by z, with its credibility band at a level.</summary>
    public IReadOnlyList<SmoothedCell> Cells(double level = 0.95)
    {
        (double[] lower, double[] upper) = Bounds(level);
        return
        [
            .. Enumerable
                .Range(0, Shape.Count)
                .Select(i => new SmoothedCell
                {
                    X = Shape.XAt(i),
                    Z = Shape.ZAt(i),
                    Observed = ObservedCells[i],
                    Fitted = Extension.Fitted[i],
                    StandardError = ErrorCells[i],
                    Lower = lower[i],
                    Upper = upper[i],
                    Edf = EdfCells[i],
                    Residual = ResidualCells[i],
                }),
        ];
    }

    /// <summary>
    /// The covariance of the fitted values, in the order of <see cref="Cells"/>. For at most 16,384 cells, and not after an
    /// extension.
    /// </summary>
    public Matrix<double> Covariance(CancellationToken cancellationToken = default) =>
        InverseTimes(_ => Dispersion, cancellationToken);

    /// <summary>The matrix H that turns the data into the fit, with the order and limits of <see cref="Covariance"/>.</summary>
    public Matrix<double> SmootherMatrix(CancellationToken cancellationToken = default) =>
        InverseTimes(cell => Solution.Weights[cell], cancellationToken);

    /// <summary>
    /// Compares the fit with the deaths. It needs a fit to deaths and exposures, or one made by <c>Graduate()</c>.
    /// </summary>
    public GraduationTests Test() =>
        new(
            this,
            Counts
                ?? throw new InvalidOperationException(
                    "These tests compare deaths with those expected, but only values were smoothed. "
                        + "Smooth an ExperienceCurve or an ExperienceSurface."
                )
        );

    /// <summary>The method, the lambdas and how well it fits.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Whittaker-Henderson fit over {Shape} by "
                    + $"{(Observations.AreCounts ? "Poisson likelihood" : "least squares")}: order {Options.Order}, "
                    + $"lambda {DescribeLambdas()}, edf {Edf:F2}, deviance {Deviance:G6} on "
                    + $"{Counted(Solution.Statistics.Cells, "cell")}"
            ),
            Notes
        );

    internal static SmoothingFit Of(Solution solution, Extension extension, FittedCounts? counts = null) =>
        extension.Shape.Z is null
            ? new SmoothedCurve(solution, extension, counts)
            : new SmoothedSurface(solution, extension, counts);

    internal string DescribeLambdas() =>
        Lambda.Describe(Solution.LambdaX)
        + (Shape.Z is null ? "" : " and " + Lambda.Describe(Solution.LambdaZ))
        + (
            Options.Lambda is { X: not null, Z: not null }
                ? ""
                : Invariant($" ({Options.Criterion.ToString().ToUpperInvariant()})")
        );

    internal (double[] Lower, double[] Upper) Bounds(double level)
    {
        double tail = (1 + Guard.Probability(level)) / 2;
        double width = Solution.Statistics.IsDispersionEstimated
            ? Quantiles.StudentT(tail, Solution.Statistics.ResidualFreedom)
            : Normal.InvCDF(0, 1, tail);
        return (
            [.. Extension.Fitted.Zip(ErrorCells, (fitted, error) => fitted - width * error)],
            [.. Extension.Fitted.Zip(ErrorCells, (fitted, error) => fitted + width * error)]
        );
    }

    private protected double[] RatesOf(double[] fitted) =>
        Counts is { } counts
            ? Array.ConvertAll(fitted, counts.Rate)
            : throw new InvalidOperationException(
                "Only values were smoothed, so there are no death rates. Use Fitted."
            );

    private bool HasData(int i) => Solution.Problem.Bases[i] > 0;

    private double Residual(int i)
    {
        (double amount, double basis) = (Observations.Amounts[i], Observations.Bases[i]);
        if (!HasData(i))
            return double.IsFinite(amount + basis) ? 0 : double.NaN;
        return Observations.AreCounts
            ? PoissonCounts.Residual(amount, basis * Math.Exp(Solution.Fitted[i]))
            : Math.Sqrt(basis) * (amount - Solution.Fitted[i]);
    }

    // Something of each cell of the data, laid out on the result's grid.
    private double[] Spread(double elsewhere, Func<int, double> value)
    {
        double[] cells = Vectors.Filled(Shape.Count, elsewhere);
        for (int i = 0; i < Observations.Shape.Count; i++)
            cells[Shape.PositionOf(Observations.Shape, i)] = value(i);
        return cells;
    }

    // V times a diagonal matrix.
    private Matrix<double> InverseTimes(Func<int, double> diagonal, CancellationToken cancellationToken)
    {
        int n = Shape.Count;
        if (Shape != Observations.Shape)
        {
            throw new InvalidOperationException(
                "The full matrices belong to the fit itself: ask for them before extending it."
            );
        }

        if (n > MostCellsOfMatrix || 16.0 * n * n > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw new MortalityException(
                Invariant(
                    $"A full matrix of {n:N0} cells would take {8e-9 * n * n:N1} GB. The limit is {MostCellsOfMatrix:N0} cells, "
                        + $"or half of the memory. Use the standard errors and the edf of each cell, or a smaller grid."
                )
            );
        }

        PenalisedSystem system = Solution.Factorise(cancellationToken);
        double[] columns = new double[n * n],
            batch = new double[Tile.Rows * n];
        for (int first = 0; first < n; first += Tile.Rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = Math.Min(Tile.Rows, n - first);
            Array.Clear(batch);
            for (int j = 0; j < count; j++)
                batch[j * n + first + j] = diagonal(first + j);
            system.SolveMany(batch);
            Array.Copy(batch, 0, columns, first * n, count * n);
        }

        return Matrix<double>.Build.Dense(n, n, columns);
    }
}
