using Mortality.Numerics;
using ScanPoint = (double At, double Value);

namespace Mortality.Graduation;

/// <summary>
/// Chooses the lambda of a <see cref="CompositeLink"/> by REML: the least
/// <c>deviance + lambda |D t|^2 + ln det(X'X + lambda D'D) - (ages - 2) ln lambda</c> from 1 to 1e6.
/// </summary>
internal sealed class CompositeLambda(CompositeLink model)
{
    private const int GreatestPower = 6;

    // In powers of ten. A lambda that is 2% off moves no rate visibly.
    private const double Tolerance = 0.005;

    private CompositeFit? _best;
    private double _bestScore = double.PositiveInfinity;

    /// <summary>Tries each power of ten, and then searches around the best. Null if no fit converges.</summary>
    public static CompositeFit? FitBest(CompositeLink model)
    {
        var search = new CompositeLambda(model);

        // The stiffest fit is the easiest, and each then starts from the best so far.
        var grid = new ScanPoint[GreatestPower + 1];
        for (int power = GreatestPower; power >= 0; power--)
            grid[power] = (power, search.Score(power));
        if (search._best is null)
            return null;

        int best = (int)grid.MinBy(trial => trial.Value).At;
        ScanPoint low = grid[Math.Max(0, best - 1)];
        ScanPoint high = grid[Math.Min(GreatestPower, best + 1)];
        BrentMinimiser.Minimise(search.Score, low, grid[best], high, Tolerance);
        return search._best;
    }

    private double Score(double power)
    {
        double lambda = Math.Pow(10, power);
        if (model.Fit(lambda, _best?.Logs ?? model.FirstGuess()) is not CompositeFit fit)
            return double.MaxValue;

        double score = fit.Objective + fit.LogDeterminant - (model.AgeCount - 2) * Math.Log(lambda);
        if (score < _bestScore)
        {
            _best = fit;
            _bestScore = score;
        }

        return score;
    }
}
