namespace Mortality.Numerics;

/// <summary>Lambda 0 on every axis: the fit is the data, and a cell without weight stays missing.</summary>
internal sealed class UnpenalisedSystem : PenalisedSystem
{
    private double[] _weights = [];

    public override double LogDeterminantRatio => _weights.Where(weight => weight > 0).Sum(Math.Log);

    public override double Penalty => 0;

    public override bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted)
    {
        _weights = weights.ToArray();
        for (int i = 0; i < fitted.Length; i++)
            fitted[i] = weights[i] > 0 ? values[i] : double.NaN;
        return true;
    }

    public override void Solve(Span<double> vector)
    {
        for (int i = 0; i < vector.Length; i++)
            vector[i] = DivideByWeight(vector[i], _weights[i]);
    }

    public override void WriteVariances(Span<double> variances)
    {
        variances.Fill(1);
        Solve(variances);
    }

    public override double RoundingError(ReadOnlySpan<double> variances) => 0;

    // A missing cell has no variance of its own, but its covariance with every other cell is 0.
    private static double DivideByWeight(double value, double weight)
    {
        if (weight > 0)
            return value / weight;
        return value == 0 ? 0 : double.NaN;
    }
}
