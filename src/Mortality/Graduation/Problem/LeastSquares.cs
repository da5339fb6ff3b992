using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>Values y with weights w, whose distance from a fit t is <c>sum w (y - t)^2</c>.</summary>
internal sealed class LeastSquares : Likelihood
{
    public LeastSquares(Observations data)
        : base(data)
    {
        Values = ZeroWithoutData(data.DeathsOrValues);
        Weights = ZeroWithoutData(data.ExposuresOrWeights);
    }

    /// <summary>0 in the cells without data.</summary>
    public double[] Values { get; }

    /// <summary>0 in the cells without data.</summary>
    public double[] Weights { get; }

    public override string Name => "least squares";

    public override string NameOfWeight => "weight";

    /// <summary>The weighted sum of squares.</summary>
    public double Deviance(double[] fitted)
    {
        double[] values = Values;
        double[] weights = Weights;
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            double gap = values[i] - fitted[i];
            if (weights[i] > 0)
                sum += weights[i] * gap * gap;
        }

        return sum;
    }

    public override double Observed(int cell) => HasData(cell) ? Values[cell] : double.NaN;

    public override double RoughWeight(int cell) => Weights[cell];

    public override Smoother CreateSmoother(PenalisedSystems systems) => new LeastSquaresSmoother(this, systems);

    protected override double ResidualOfData(int cell, double fitted) =>
        Math.Sqrt(Weights[cell]) * (Values[cell] - fitted);
}
