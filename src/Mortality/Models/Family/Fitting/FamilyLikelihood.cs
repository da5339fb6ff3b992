using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// The likelihood of <c>D ~ Poisson(E m)</c> at the point that a climb has reached. It only ever moves uphill.
/// </summary>
internal sealed class FamilyLikelihood
{
    // The rounding of the misfit, as a share of the total deaths.
    private const double Rounding = 1e-13;

    private readonly FamilyCells _cells;

    // The means of a point that is being tried. They change places with the current ones if it is taken.
    private double[] _trialMeans;

    public FamilyLikelihood(FamilyCells cells, FamilyParameters start)
    {
        _cells = cells;
        _trialMeans = GC.AllocateUninitializedArray<double>(cells.Deaths.Length);
        Means = GC.AllocateUninitializedArray<double>(cells.Deaths.Length);
        Residuals = GC.AllocateUninitializedArray<double>(cells.Deaths.Length);
        Point = start;
        Misfit = Evaluate(start, Means);
        TensorPrimitives.Subtract(cells.Deaths, Means, Residuals);
    }

    public FamilyParameters Point { get; private set; }

    /// <summary><c>2 sum (mu - D ln m)</c>: the deviance, less a constant that depends on the cells alone.</summary>
    public double Misfit { get; private set; }

    /// <summary>mu, the expected deaths of each cell.</summary>
    public double[] Means { get; private set; }

    /// <summary><c>D - mu</c>.</summary>
    public double[] Residuals { get; }

    /// <summary>Moves to a point unless it fits worse, and returns whether it moved.</summary>
    public bool TryMoveTo(FamilyParameters point)
    {
        double misfit = Evaluate(point, _trialMeans);
        bool isUphill = misfit <= Misfit + Rounding * _cells.TotalDeaths;
        if (!isUphill)
            return false;

        Point = point;
        Misfit = misfit;
        (Means, _trialMeans) = (_trialMeans, Means);
        TensorPrimitives.Subtract(_cells.Deaths, Means, Residuals);
        return true;
    }

    /// <summary>Writes the means of a point, by way of its log rates, and returns its misfit.</summary>
    private double Evaluate(FamilyParameters point, double[] means)
    {
        for (int t = 0; t < _cells.YearCount; t++)
            point.WriteLogRates(t, _cells.FirstCohortOf(t), _cells.Row(means, t));
        double deathsTimesLogRates = TensorPrimitives.Dot<double>(_cells.Deaths, means);

        ShortExp.Compute(means, sign: 1, means);
        TensorPrimitives.Multiply(means, _cells.Exposures, means);
        return 2 * (TensorPrimitives.Sum<double>(means) - deathsTimesLogRates);
    }
}
