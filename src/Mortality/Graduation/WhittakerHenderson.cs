using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Whittaker-Henderson smoothing of any series or grid: the best trade between the misfit and lambda times the squared
/// differences.
/// </summary>
/// <remarks>Deaths and exposures are fitted by Poisson likelihood, and weighted values by least squares.</remarks>
public static class WhittakerHenderson
{
    /// <summary>Smooths the log death rates along one axis, by Poisson likelihood.</summary>
    public static SmoothedCurve Smooth(
        this ExperienceCurve experience,
        SmoothingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => (SmoothedCurve)Smooth((Observations)experience, options, progress, cancellationToken);

    /// <summary>Smooths the log death rates over two axes, by Poisson likelihood.</summary>
    public static SmoothedSurface Smooth(
        this ExperienceSurface experience,
        SmoothingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => (SmoothedSurface)Smooth((Observations)experience, options, progress, cancellationToken);

    /// <summary>Smooths values along one axis, by least squares.</summary>
    public static SmoothedCurve Smooth(
        this WeightedCurve values,
        SmoothingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => (SmoothedCurve)Smooth((Observations)values, options, progress, cancellationToken);

    /// <summary>Smooths values over two axes, by least squares.</summary>
    public static SmoothedSurface Smooth(
        this WeightedSurface values,
        SmoothingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => (SmoothedSurface)Smooth((Observations)values, options, progress, cancellationToken);

    /// <summary>Smooths observations of whichever kind.</summary>
    public static SmoothingFit Smooth(
        this Observations observations,
        SmoothingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var problem = new SmoothingProblem(Guard.NotNull(observations), options ?? new SmoothingOptions());
        Solution solution = SmoothingSolver.Solve(problem, new RunControl(MaxThreads: 1, progress, cancellationToken));
        return SmoothingFit.Of(solution, problem.Likelihood.Counts);
    }

    /// <summary>
    /// The smoothed values alone, at a given lambda, in O(n) time and memory: the quickest way for a long series.
    /// </summary>
    /// <param name="weights">
    /// A weight of 0 means missing: the value there may be NaN, and any positive lambda fills it.
    /// </param>
    /// <param name="lambda">
    /// From 0, which returns the data, to infinity, which returns their weighted polynomial of degree order - 1.
    /// </param>
    public static double[] SmoothValues(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        double lambda,
        int order = 2
    )
    {
        var options = new SmoothingOptions { Lambda = lambda, Order = order };
        if (values.Length != weights.Length || values.IsEmpty)
            throw SmoothingErrors.UnmatchedWeights(values.Length, weights.Length);
        var shape = new Shape(new Axis("index", 0, values.Length - 1));
        SizeLimits.CheckValuesOnly(shape, order);

        if (TrySmoothByBandSolver(values, weights, lambda, order) is double[] fitted)
            return fitted;

        Observations.CheckValues(values, weights, shape);
        if (lambda == 0)
            return values.ToArray();

        SizeLimits.Check(shape, options, weights);
        return SmoothByRotations(shape, values.ToArray(), weights.ToArray(), options);
    }

    /// <summary>Whether a series has enough weighted points, and is gentle enough, for the quick band solver.</summary>
    internal static bool SuitsBandSolver(ReadOnlySpan<double> weights, double lambda, int order) =>
        Stiffness.SuitsCholesky(weights, lambda, order) && DataCoverage.FixesPolynomials(weights, order);

    // Returns null where the series does not suit the solver, or holds a number that is not finite.
    private static double[]? TrySmoothByBandSolver(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        double lambda,
        int order
    )
    {
        if (values.Length <= order || !SuitsBandSolver(weights, lambda, order))
            return null;
        double[] fitted = GC.AllocateUninitializedArray<double>(values.Length);
        BandSmoother.SmoothColumns(values, weights, 1, lambda, order, fitted);

        // A NaN or an infinity anywhere in the input spreads to the first fitted value, which saves a pass to find one.
        return double.IsFinite(fitted[0]) ? fitted : null;
    }

    private static double[] SmoothByRotations(Shape shape, double[] values, double[] weights, SmoothingOptions options)
    {
        Observations series = Observations.OfValues(shape, values, weights, ObservationsOrigin.OfArrays);
        var control = RunControl.OnOneThread(CancellationToken.None);
        Solution solution = SmoothingSolver.Solve(new SmoothingProblem(series, options), control);

        // A bare array cannot carry a note, so lost digits are an error here.
        Note? inaccuracy = SmoothingNotes.OnRounding("The series", solution.RoundingError).FirstOrDefault();
        if (inaccuracy is not null)
            throw new FitException(inaccuracy.Diagnosis);
        return solution.Fitted;
    }
}
