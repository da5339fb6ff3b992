using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>The way into graduation from observed data.</summary>
public static class Graduator
{
    /// <summary>
    /// Smooths the death rates by Whittaker-Henderson. The observed deaths and exposures pass through unchanged.
    /// </summary>
    public static GraduatedRates Graduate(
        this MortalityData data,
        GraduationOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        return Graduate(Guard.NotNull(data), options, new RunControl(options.MaxThreads, progress, cancellationToken));
    }

    internal static GraduatedRates Graduate(MortalityData data, GraduationOptions options, RunControl control)
    {
        var input = new GraduationInput(data, options);
        SmoothedSurface? surface = options.Layout == GraduationLayout.Surface ? input.FitSurface(control) : null;
        var yearFits = new SmoothedCurve?[data.Years.Count];
        double[] smoothed = surface is null ? SmoothEachYear(input, yearFits, control) : [.. surface.Solution.Fitted];
        Surface rates = ToRates(input, smoothed);
        return new(
            input,
            rates,
            surface,
            yearFits,
            [.. data.Notes, .. GraduationNotes.For(input, rates, surface, yearFits)]
        );
    }

    // At a given lambda all years go through the band solver at once. Those that are too stiff for it are then fitted alone.
    private static double[] SmoothEachYear(GraduationInput input, SmoothedCurve?[] fits, RunControl control)
    {
        (int ages, InclusiveRange years, int order) = (
            input.Smoothed.Ages.Count,
            input.Data.Years,
            input.Smoothing.Order.X
        );
        var smoothed = new double[input.Amounts.Length];
        List<int> alone = [.. Enumerable.Range(0, years.Count)];
        if (
            input
                is {
                    Options.Method: GraduationMethod.LeastSquares,
                    Smoothing.Lambda: { X: double lambda, IsByAxis: false }
                }
            && order == input.Smoothing.Order.Z
        )
        {
            BandSmoother.SmoothColumns(input.Amounts, input.Bases, years.Count, lambda, order, smoothed);
            double[] byYear = Vectors.Transposed(input.Bases, ages);
            alone.RemoveAll(j =>
                Stiffness.SuitsCholesky(byYear.AsSpan(j * ages, ages), lambda, order)
                && WhittakerHenderson.HasEnough(byYear.AsSpan(j * ages, ages), order)
            );
        }

        control.For(alone.Count, item =>
        {
            int j = alone[item];
            fits[j] = input.Smoothed.HasObservations(years.First + j)
                ? input.FitYear(years.First + j, control.Nested)
                : null;
            for (int i = 0; i < ages; i++)
                smoothed[i * years.Count + j] = fits[j]?.Solution.Fitted[i] ?? double.NaN;
        });
        if (Array.TrueForAll(smoothed, double.IsNaN))
        {
            throw new FitException(
                Invariant(
                    $"No cell of {input.Smoothed.Shape} has both deaths and exposure on record. Choose other years or ages."
                )
            );
        }

        control.Report(1);
        return smoothed;
    }

    private static Surface ToRates(GraduationInput input, double[] smoothed)
    {
        if (input.Options.Scale == GraduationScale.Log)
            TensorPrimitives.Exp<double>(smoothed, smoothed);
        Shape shape = input.Smoothed.Shape;
        if (shape.Where(i => smoothed[i] <= 0 || double.IsInfinity(smoothed[i])) is { Count: > 0 } wrong)
        {
            throw new FitException(
                input.Options.Scale == GraduationScale.Plain
                    ? Invariant(
                        $"Graduated rates are not positive in {shape.Describe(wrong)}. Graduate on the log scale."
                    )
                    : Invariant(
                        $"Graduated rates fall to 0 or rise without end in {shape.Describe(wrong)}. "
                            + $"Pool the top ages, lower the order or raise lambda."
                    )
            );
        }

        double[] rates = LogRates.Positive(input.Data);
        smoothed.CopyTo(rates, rates.Length - smoothed.Length);
        return input.Data.Rates.With(rates);
    }
}
