using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>A population's rates, or their logarithms, with weights for least squares.</summary>
internal sealed class LeastSquaresInput : GraduationInput
{
    private const double WeightOfNoDeaths = 0.5;

    // Both are 0 in the cells without data, because the band solver would spread a NaN.
    private readonly Surface _values;
    private readonly Surface _weights;

    public LeastSquaresInput(MortalityData data, GraduationOptions options)
        : base(data, options)
    {
        double[] values =
            options.Scale == GraduationScale.Log ? LogRates.Of(SmoothedAges) : [.. SmoothedAges.Rates.Cells];
        double[] weights = WeightsOf(SmoothedAges, options);
        for (int cell = 0; cell < values.Length; cell++)
        {
            if (double.IsNaN(values[cell]))
            {
                values[cell] = 0;
                weights[cell] = 0;
            }
        }

        _values = SmoothedAges.Shape.ToSurface(values);
        _weights = SmoothedAges.Shape.ToSurface(weights);
    }

    // At one given lambda all years go through the band solver at once. Those that it does not suit are left.
    public override (double[] Smoothed, List<int> YearsLeft) SmoothYearsTogether()
    {
        int order = Smoothing.Order.X;
        if (Smoothing.Lambda.X is not double lambda || Smoothing.IsSetByAxis)
            return base.SmoothYearsTogether();

        InclusiveRange years = Data.Years;
        var smoothed = new double[_values.Cells.Length];
        BandSmoother.SmoothColumns(_values.Cells, _weights.Cells, years.Count, lambda, order, smoothed);

        int ages = SmoothedAges.Ages.Count;
        double[] weightsByYear = Vectors.Transposed(_weights.Cells, ages);
        List<int> yearsLeft = [];
        for (int column = 0; column < years.Count; column++)
        {
            if (!WhittakerHenderson.SuitsBandSolver(weightsByYear.AsSpan(column * ages, ages), lambda, order))
                yearsLeft.Add(years.First + column);
        }

        return (smoothed, yearsLeft);
    }

    protected override Observations ObservationsOf(GraduationPart part)
    {
        double[] weights = part.CellsOf(_weights);
        double[] values = [.. part.CellsOf(_values).Zip(weights, (value, weight) => weight > 0 ? value : double.NaN)];
        return Observations.OfValues(part.Shape, values, weights, OriginOf(part));
    }

    private static double[] WeightsOf(MortalityData data, GraduationOptions options) =>
        options.Weights switch
        {
            GraduationWeights.Exposure => [.. data.Exposures.Cells],
            GraduationWeights.Equal => Vectors.Filled(data.Shape.Count, 1),
            _ => InverseVariances(data, options.Scale),
        };

    // A log rate has a variance of about 1 / deaths, and a rate one of rate / exposure.
    private static double[] InverseVariances(MortalityData data, GraduationScale scale)
    {
        if (scale == GraduationScale.Log)
            return Array.ConvertAll(data.ObservedDeaths.Cells, deaths => deaths > 0 ? deaths : WeightOfNoDeaths);
        return [.. data.Exposures.Cells.Zip(LogRates.Positive(data), (exposure, rate) => exposure / rate)];
    }
}
