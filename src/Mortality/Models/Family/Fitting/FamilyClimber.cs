using System.Numerics.Tensors;

namespace Mortality.Models;

/// <summary>Where a climb of the likelihood ended.</summary>
/// <param name="Misfit">The deviance, less a constant that is the same for every climb on the same cells.</param>
/// <param name="HasSettled">Whether it ended at a maximum.</param>
internal sealed record Climb(FamilyParameters Point, double Misfit, bool HasSettled);

/// <summary>Climbs the likelihood of any model of the family, by Newton's steps on all its parameters.</summary>
/// <remarks>
/// Where a step fails, it is tried again with a <see cref="Ridge"/>. Near the top the Hessian hardly changes, and its
/// factor costs as much as several steps, so it is kept for as long as the steps shrink fast.
/// </remarks>
internal sealed class FamilyClimber : IDisposable
{
    // Real populations need a few dozen at most.
    private const int MostFactorisations = 300;

    // An old factor is kept while each gain is at most this share of the one before. On real data, a lower share
    // factorised more often, and a higher one took twice the steps.
    private const double SlowestShrinking = 0.05;

    // As a share of the total deaths: the gain of a step that moves the log rates by 1e-10.
    private const double NegligibleGain = 1e-20;

    private readonly FamilyCells _cells;
    private readonly Unknowns _unknowns;
    private readonly NewtonEquations _equations;
    private readonly CancellationToken _cancellationToken;

    public FamilyClimber(FamilyCells cells, CancellationToken cancellationToken)
    {
        _cells = cells;
        _unknowns = new Unknowns(cells);
        _equations = new NewtonEquations(cells, _unknowns);
        _cancellationToken = cancellationToken;
    }

    /// <summary>
    /// For a linear model. It starts from least squares on <c>ln((D + 0.5) / E)</c> with the weights <c>D + 0.5</c>,
    /// whose matrix is near enough to the Hessian for the first steps.
    /// </summary>
    public Climb FromLeastSquares()
    {
        _cancellationToken.ThrowIfCancellationRequested();
        (double[] weights, double[] weightedLogRates) = LeastSquaresProblem();
        var zeros = FamilyParameters.Zeros(_cells);
        if (!_equations.Factorise(zeros, weights, weightedLogRates, ridge: 0))
            throw FamilyErrors.Undetermined(_cells);

        NewtonStep toFit = _equations.Solve(zeros, weightedLogRates);
        var likelihood = new FamilyLikelihood(_cells, _unknowns.After(zeros, toFit.Move));
        bool hasSettled = SettleWithLastFactor(likelihood, lastGain: double.PositiveInfinity) || Settle(likelihood);
        return new Climb(likelihood.Point, likelihood.Misfit, hasSettled);
    }

    public Climb From(FamilyParameters start)
    {
        var likelihood = new FamilyLikelihood(_cells, start);
        bool hasSettled = Settle(likelihood);
        return new Climb(likelihood.Point, likelihood.Misfit, hasSettled);
    }

    public void Dispose() => _equations.Dispose();

    /// <summary>Moves the likelihood uphill, and returns whether it reached a maximum.</summary>
    private bool Settle(FamilyLikelihood likelihood)
    {
        Ridge ridge = Ridge.First;
        for (int round = 0; round < MostFactorisations; round++)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            if (TryStepWithFreshFactor(likelihood, ridge) is not double gain)
            {
                ridge = ridge.AfterFailure();
                continue;
            }

            // A ridge makes steps short even far from the top, so they prove nothing.
            if (!ridge.IsOn && SettleWithLastFactor(likelihood, gain))
                return true;

            ridge = ridge.AfterSuccess();
        }

        return false;
    }

    /// <summary>The gain of the step, or null if none could be made.</summary>
    private double? TryStepWithFreshFactor(FamilyLikelihood likelihood, Ridge ridge)
    {
        if (!_equations.Factorise(likelihood.Point, likelihood.Means, likelihood.Residuals, ridge.Value))
            return null;

        NewtonStep step = _equations.Solve(likelihood.Point, likelihood.Residuals);
        return TryTake(step, likelihood) ? step.Gain : null;
    }

    /// <summary>Steps on for as long as the gains shrink fast, and returns whether that reached a maximum.</summary>
    private bool SettleWithLastFactor(FamilyLikelihood likelihood, double lastGain)
    {
        double gainLeft = lastGain;
        while (gainLeft > NegligibleGain * _cells.TotalDeaths)
        {
            NewtonStep step = _equations.Solve(likelihood.Point, likelihood.Residuals);
            bool isWorthTaking = step.Gain < SlowestShrinking * lastGain;
            if (!isWorthTaking || !TryTake(step, likelihood))
                return false;

            // Gains that shrink make about a geometric series.
            gainLeft = double.IsFinite(lastGain) ? step.Gain * step.Gain / lastGain : step.Gain;
            lastGain = step.Gain;
        }

        return true;
    }

    private bool TryTake(NewtonStep step, FamilyLikelihood likelihood) =>
        likelihood.TryMoveTo(_unknowns.After(likelihood.Point, step.Move));

    private (double[] Weights, double[] WeightedLogRates) LeastSquaresProblem()
    {
        double[] deaths = _cells.Deaths;
        double[] exposures = _cells.Exposures;
        double[] weights = GC.AllocateUninitializedArray<double>(deaths.Length);
        double[] rates = GC.AllocateUninitializedArray<double>(deaths.Length);
        for (int cell = 0; cell < weights.Length; cell++)
        {
            bool isFitted = exposures[cell] > 0;
            weights[cell] = isFitted ? deaths[cell] + 0.5 : 0;
            rates[cell] = isFitted ? weights[cell] / exposures[cell] : 1;
        }

        TensorPrimitives.Log<double>(rates, rates);
        TensorPrimitives.Multiply(rates, weights, rates);
        return (weights, WeightedLogRates: rates);
    }
}
