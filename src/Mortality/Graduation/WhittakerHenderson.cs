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
        var solution = Solution.Of(
            new(Guard.NotNull(observations), options ?? new()),
            new(1, progress, cancellationToken)
        );
        return SmoothingFit.Of(solution, Extension.None(solution));
    }

    /// <summary>
    /// The smoothed values alone, at a given lambda, in O(n) time and memory: the quickest way for a long series.
    /// </summary>
    /// <param name="weights">A weight of 0 means missing: the value there may be NaN, and any positive lambda fills it.</param>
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
        {
            throw new ArgumentException(
                Invariant(
                    $"Each value needs one weight, but there are {values.Length} values and {weights.Length} weights."
                ),
                nameof(weights)
            );
        }

        var shape = new Shape(new Axis("index", 0, values.Length - 1));
        SmoothingProblem.CheckSize(shape, order);

        // A NaN or an infinity anywhere in the input spreads to the first fitted value, which saves a pass to look for one.
        if (values.Length > order && Stiffness.SuitsCholesky(weights, lambda, order) && HasEnough(weights, order))
        {
            double[] fitted = GC.AllocateUninitializedArray<double>(values.Length);
            BandSmoother.SmoothColumns(values, weights, 1, lambda, order, fitted);
            if (double.IsFinite(fitted[0]))
                return fitted;
        }

        Observations.CheckValues(values, weights, shape);
        if (lambda == 0)
            return values.ToArray();
        var solution = Solution.Of(
            new(Observations.OfValues(shape, values.ToArray(), weights.ToArray(), "", "", []), options),
            new(1, null, default)
        );
        return Solution.AccuracyNotes(solution.RoundingError, "The series").FirstOrDefault() is { } note
            ? throw new FitException(note.Message)
            : solution.Fitted;
    }

    internal static bool HasEnough(ReadOnlySpan<double> weights, int order)
    {
        for (int i = 0; i < weights.Length && order > 0; i++)
            order -= weights[i] > 0 ? 1 : 0;
        return order == 0;
    }
}
