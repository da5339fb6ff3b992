using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Lee-Carter's future. The central log rates are <c>a + b k</c> with k on its drift, the one loading is b, and the
/// shock is the random part of k's walk.
/// </summary>
internal sealed class LeeCarterForecast : LogRateForecast
{
    private readonly double[] _fittedA;

    // a after the jump-off year. A jump-off from the given rates changes it, and leaves k alone.
    private readonly double[] _projectedA;

    private readonly double[] _b;

    // The central k of every year, from the first of the data to the last of the forecast.
    private readonly double[] _k;

    public LeeCarterForecast(FitCells cells, ForecastInputs inputs, ForecastRequest request)
        : base(cells.Data, jumpOffYear: cells.Years[^1], honoured: request)
    {
        LeeCarterParameters fitted = inputs.Parameters;
        Drift = request.Drift ?? RandomWalk.DriftOf(cells.Years, fitted.K);
        Sigma = request.Sigma ?? inputs.Sigma;

        int yearsSpanned = cells.Years[^1] - cells.Years[0];
        double driftError = request.IncludesDriftError ? Sigma / Math.Sqrt(yearsSpanned) : 0;
        PeriodShocks = new RandomWalkShocks(Sigma, driftError);

        _fittedA = fitted.A;
        _projectedA = request.StartsFromGivenRates ? AThatGivesLastRates(inputs) : fitted.A;
        _b = fitted.B;
        _k = RandomWalk.InEveryYear(cells.Years, fitted.K, AllYears, Drift);
    }

    public override string Method => "random walk with drift";

    public override double Drift { get; }

    public override double Sigma { get; }

    public override ShockProcess PeriodShocks { get; }

    public override ReadOnlySpan<double> Loadings(int index) => _b;

    public override ReadOnlySpan<double> CentralIndexFrom(int year) => KFrom(year);

    public override double JumpOffLogRate(int age)
    {
        int x = age - Ages.First;
        return _projectedA[x] + _b[x] * KIn(JumpOffYear);
    }

    public override double Central(int age, int year)
    {
        int x = age - Ages.First;
        return AIn(year)[x] + _b[x] * KIn(year);
    }

    public override void WriteCentralYear(int year, Span<double> logRates) =>
        TensorPrimitives.MultiplyAdd(_b, KIn(year), AIn(year), logRates);

    public override void WriteCentralCohort(int born, int fromAge, Span<double> logRates)
    {
        int fittedYears = FittedYearsAmong(logRates.Length, born, fromAge);
        WriteDiagonal(_fittedA, born, fromAge, logRates[..fittedYears]);
        WriteDiagonal(_projectedA, born, fromAge + fittedYears, logRates[fittedYears..]);
    }

    private static double[] AThatGivesLastRates(ForecastInputs inputs)
    {
        double lastK = inputs.Parameters.K[^1];
        return [.. inputs.LastLogRates.Zip(inputs.Parameters.B, (logRate, b) => logRate - b * lastK)];
    }

    private void WriteDiagonal(double[] a, int born, int fromAge, Span<double> logRates)
    {
        if (logRates.IsEmpty)
            return;

        int x = fromAge - Ages.First;
        ShortSpans.MultiplyAdd(_b.AsSpan(x), KFrom(born + fromAge), a.AsSpan(x), logRates);
    }

    private double[] AIn(int year) => year > JumpOffYear ? _projectedA : _fittedA;

    private double KIn(int year) => _k[year - DataYears.First];

    private ReadOnlySpan<double> KFrom(int year) => _k.AsSpan(year - DataYears.First);
}
