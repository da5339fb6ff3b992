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
        options ??= new GraduationOptions();
        return Graduate(Guard.NotNull(data), options, new RunControl(options.MaxThreads, progress, cancellationToken));
    }

    internal static GraduatedRates Graduate(MortalityData data, GraduationOptions options, RunControl control)
    {
        GraduationInput input = GraduationInput.Of(data, options);
        (double[] smoothed, GraduationFits fits) =
            options.Layout == GraduationLayout.Surface ? SmoothSurface(input, control) : SmoothEachYear(input, control);
        Surface rates = ToRates(input, smoothed);
        return new GraduatedRates(input, rates, fits, [.. data.Notes, .. GraduationNotes.On(input, rates, fits)]);
    }

    private static (double[] Smoothed, GraduationFits Fits) SmoothSurface(GraduationInput input, RunControl control)
    {
        SmoothedSurface fit = input.FitSurface(control);
        return ([.. fit.Solution.Fitted], GraduationFits.OfSurface(fit));
    }

    private static (double[] Smoothed, GraduationFits Fits) SmoothEachYear(GraduationInput input, RunControl control)
    {
        Shape shape = input.SmoothedAges.Shape;
        (double[] smoothed, List<int> yearsLeft) = input.SmoothYearsTogether();
        Dictionary<int, SmoothedCurve> fitByYear = FitAlone(input, yearsLeft, control);
        foreach (int year in yearsLeft)
        {
            double[]? fitted = fitByYear.GetValueOrDefault(year)?.Solution.Fitted;
            int column = year - input.Data.Years.First;
            for (int row = 0; row < shape.Rows; row++)
                smoothed[row * shape.Columns + column] = fitted?[row] ?? double.NaN;
        }

        if (Array.TrueForAll(smoothed, double.IsNaN))
            throw GraduationErrors.NoData(shape);
        control.Report(1);
        return (smoothed, new GraduationFits(Surface: null, fitByYear));
    }

    // The years are shared among threads. One without data gets no fit.
    private static Dictionary<int, SmoothedCurve> FitAlone(GraduationInput input, List<int> years, RunControl control)
    {
        int[] observed = [.. years.Where(input.SmoothedAges.HasObservations)];
        int[][] batches = [.. observed.Chunk(LaneSearch.CurvesAtOnce)];
        var fits = new SmoothedCurve[batches.Length][];
        control.For(batches.Length, i => fits[i] = input.FitYears(batches[i], control.Nested));

        return observed.Zip(fits.SelectMany(batch => batch)).ToDictionary();
    }

    // Turns the smoothed cells into rates, in place, and joins them to the observed rates of the other ages.
    private static Surface ToRates(GraduationInput input, double[] smoothed)
    {
        if (input.Options.Scale == GraduationScale.Log)
            Vectors.Exp(smoothed, smoothed);
        CheckRates(smoothed, input.SmoothedAges.Shape, input.Options.Scale);

        double[] rates = LogRates.Positive(input.Data);
        smoothed.CopyTo(rates, input.Data.Shape.PositionOf(input.SmoothedAges.Shape, cell: 0));
        return input.Data.Rates.With(rates);
    }

    private static void CheckRates(double[] rates, Shape shape, GraduationScale scale)
    {
        List<int> wrong = shape.Where(cell => rates[cell] <= 0 || double.IsInfinity(rates[cell]));
        if (wrong.Count == 0)
            return;
        if (scale == GraduationScale.Plain)
            throw GraduationErrors.RatesNotPositive(shape, wrong);
        throw GraduationErrors.RatesRunAway(shape, wrong);
    }
}
