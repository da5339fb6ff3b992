using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>The likelihood of <c>D ~ Poisson(E m)</c> at one point. It is moved, so that its memory is reused.</summary>
internal sealed class FamilyLikelihood(FamilyCells cells)
{
    /// <summary>mu, the expected deaths of each cell.</summary>
    public double[] Means { get; } = GC.AllocateUninitializedArray<double>(cells.Deaths.Length);

    /// <summary><c>D - mu</c>.</summary>
    public double[] Residuals { get; } = GC.AllocateUninitializedArray<double>(cells.Deaths.Length);

    /// <summary>Returns <c>sum (mu - D ln m)</c> at the point: half the deviance, less a constant.</summary>
    public double MoveTo(FamilyParameters point)
    {
        Span<double> logRates = Means;
        for (int t = 0; t < cells.YearCount; t++)
            point.WriteLogRates(t, cells.FirstCohortOf(t), cells.Row(Means, t));
        double ofLogRates = TensorPrimitives.Dot<double>(cells.Deaths, logRates);

        ShortExp.Compute(logRates, sign: 1, Means);
        TensorPrimitives.Multiply(Means, cells.Exposures, Means);
        TensorPrimitives.Subtract(cells.Deaths, Means, Residuals);
        return TensorPrimitives.Sum<double>(Means) - ofLogRates;
    }
}
