using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// The smoothed ages of some data, as the values and weights, or deaths and exposures, that the options ask for.
/// </summary>
internal sealed class GraduationInput
{
    public GraduationInput(MortalityData data, GraduationOptions options)
    {
        if (options.Method == GraduationMethod.Poisson && (options.Weights != default || options.Scale != default))
        {
            throw new ArgumentException(
                "Weights and scale belong to least squares: Poisson likelihood takes neither.",
                nameof(options)
            );
        }

        if (options.SmoothFromAge > data.Ages.Last)
        {
            Guard.Refuse(
                nameof(options.SmoothFromAge),
                options.SmoothFromAge,
                Invariant($"at most the last age, {data.Ages.Last}")
            );
        }

        (Data, Options, Smoothing) = (data, options, options.Smoothing);
        Smoothed = data.Select(new(Math.Max(options.SmoothFromAge, data.Ages.First), data.Ages.Last), data.Years);
        (Amounts, Bases) =
            options.Method == GraduationMethod.Poisson
                ? (Smoothed.ObservedDeaths.Cells, Smoothed.Exposures.Cells)
                : WeightedValues();
    }

    public MortalityData Data { get; }

    public GraduationOptions Options { get; }

    public SmoothingOptions Smoothing { get; }

    /// <summary>The data without the ages that keep their observed rates.</summary>
    public MortalityData Smoothed { get; }

    public double[] Amounts { get; }

    public double[] Bases { get; }

    public SmoothedSurface FitSurface(RunControl control) =>
        (SmoothedSurface)Fit(Smoothed.Shape, cells => cells, Data.Population, control);

    public SmoothedCurve FitYear(int year, RunControl control)
    {
        try
        {
            return (SmoothedCurve)Fit(
                new(Smoothed.Shape.X),
                cells => Smoothed.Exposures.With(cells).Column(year).Cells,
                Invariant($"{Data.Population}, {year}"),
                control
            );
        }
        catch (FitException error)
        {
            throw new FitException(
                Invariant(
                    $"Year {year} cannot be graduated alone; one surface over age and year may do. {error.Message}"
                ),
                error
            );
        }
    }

    private SmoothingFit Fit(Shape shape, Func<double[], double[]> part, string name, RunControl control)
    {
        IEnumerable<Note> notes = Data.Notes.Where(note => note.Kind == NoteKind.SimulatedData);
        (double[] amounts, double[] bases) = (part(Amounts), part(Bases));
        Observations observations =
            Options.Method == GraduationMethod.Poisson
                ? Observations.OfCounts(shape, amounts, bases, name, Data.Source, notes)
                : Observations.OfValues(
                    shape,
                    [.. amounts.Zip(bases, (value, weight) => weight > 0 ? value : double.NaN)],
                    bases,
                    name,
                    Data.Source,
                    notes
                );
        var solution = Solution.Of(new(observations, Smoothing), control);
        return SmoothingFit.Of(
            solution,
            Extension.None(solution),
            new(part(Smoothed.ObservedDeaths.Cells), part(Smoothed.Exposures.Cells), Options.Scale)
        );
    }

    private (double[] Values, double[] Weights) WeightedValues()
    {
        bool isLog = Options.Scale == GraduationScale.Log;
        double[] values = isLog ? LogRates.Of(Smoothed) : [.. Smoothed.Rates.Cells],
            exposures = Smoothed.Exposures.Cells;
        double[] weights = Options.Weights switch
        {
            GraduationWeights.Exposure => [.. exposures],
            GraduationWeights.Equal => Vectors.Filled(values.Length, 1),
            _ when isLog => Array.ConvertAll(Smoothed.ObservedDeaths.Cells, deaths => deaths > 0 ? deaths : 0.5),
            _ => [.. exposures.Zip(LogRates.Positive(Smoothed), (exposure, rate) => exposure / rate)],
        };
        for (int i = 0; i < values.Length; i++)
        {
            if (double.IsNaN(values[i]))
                values[i] = weights[i] = 0;
        }

        return (values, weights);
    }
}
