using System.Numerics.Tensors;

namespace Mortality.Models;

/// <summary>Where a climb of the likelihood ended.</summary>
/// <param name="Deviance">Less a constant, which is the same for every climb on the same cells.</param>
/// <param name="HasSettled">Whether it ended at a maximum.</param>
internal sealed record Climb(FamilyParameters Point, double Deviance, bool HasSettled);

/// <summary>Climbs the likelihood of any model of the family, by Newton's steps on all its parameters at once.</summary>
/// <remarks>
/// Where a step fails, it is tried again with a <see cref="Ridge"/>. Near the top the Hessian hardly changes, and its
/// factor costs as much as several steps, so it is kept for as long as the steps shrink fast.
/// </remarks>
internal sealed class FamilyClimber : IDisposable
{
    // Real populations need a few dozen at most.
    private const int MostFactorisations = 300;

    // An old factor is kept while each gain is at most this share of the one before.
    private const double SlowestShrinking = 0.05;

    // As shares of the total deaths: the gain of a step that moves the log rates by 1e-10, and the rounding of the
    // deviance.
    private const double NegligibleGain = 1e-20;
    private const double Rounding = 1e-13;

    private readonly FamilyCells _cells;
    private readonly Unknowns _unknowns;
    private readonly NewtonEquations _equations;
    private readonly FamilyLikelihood _likelihood;
    private readonly CancellationToken _cancellationToken;

    public FamilyClimber(FamilyCells cells, CancellationToken cancellationToken)
    {
        _cells = cells;
        _unknowns = new Unknowns(cells);
        _equations = new NewtonEquations(cells, _unknowns);
        _likelihood = new FamilyLikelihood(cells);
        _cancellationToken = cancellationToken;
    }

    /// <summary>
    /// For a linear model. It starts from least squares on <c>ln((D + 0.5) / E)</c> with the weights <c>D + 0.5</c>,
    /// whose matrix is near enough to the Hessian for the first steps.
    /// </summary>
    public Climb FromLeastSquares()
    {
        double[] weights = _likelihood.Means;
        double[] weightedLogRates = _likelihood.Residuals;
        WriteLeastSquares(weights, weightedLogRates);

        var zeros = FamilyParameters.Zeros(_cells);
        if (!_equations.Factorise(zeros, weights, weightedLogRates, ridge: 0))
            throw FamilyErrors.Undetermined(_cells);

        NewtonStep toFit = _equations.Solve(zeros, weightedLogRates);
        return From(KeepStepping(At(_unknowns.After(zeros, toFit.Move)), lastGain: double.PositiveInfinity));
    }

    public Climb From(FamilyParameters start) => From(At(start));

    public void Dispose() => _equations.Dispose();

    /// <param name="climb">The likelihood must be at its point.</param>
    private Climb From(Climb climb)
    {
        Ridge ridge = Ridge.First;
        for (int round = 0; round < MostFactorisations && !climb.HasSettled; round++)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            Climb? higher = TryFreshSteps(climb, ridge.Value);
            ridge = higher is null ? ridge.AfterFailure() : ridge.AfterSuccess();
            climb = higher ?? climb;
        }

        return climb;
    }

    /// <summary>Factorises the Hessian, and steps as far as that serves. Null if not even one step is made.</summary>
    private Climb? TryFreshSteps(Climb climb, double ridge)
    {
        if (!_equations.Factorise(climb.Point, _likelihood.Means, _likelihood.Residuals, ridge))
            return null;

        NewtonStep step = _equations.Solve(climb.Point, _likelihood.Residuals);
        Climb? higher = TryStep(climb, step);

        // A ridge makes steps short even far from the top.
        return higher is not null && ridge == 0 ? KeepStepping(higher, step.Gain) : higher;
    }

    /// <summary>Steps with the last factor, until the climb settles or its gains stop shrinking fast.</summary>
    private Climb KeepStepping(Climb climb, double lastGain)
    {
        double gainLeft = lastGain;
        while (gainLeft > NegligibleGain * _cells.TotalDeaths)
        {
            NewtonStep step = _equations.Solve(climb.Point, _likelihood.Residuals);
            bool isWorthTaking = step.Gain < SlowestShrinking * lastGain;
            if (!isWorthTaking || TryStep(climb, step) is not Climb higher)
                return climb;

            // Gains that shrink make about a geometric series.
            gainLeft = double.IsFinite(lastGain) ? step.Gain * step.Gain / lastGain : step.Gain;
            climb = higher;
            lastGain = step.Gain;
        }

        return climb with
        {
            HasSettled = true,
        };
    }

    /// <summary>Null, with the likelihood back where it was, if the step does not lead uphill.</summary>
    private Climb? TryStep(Climb climb, NewtonStep step)
    {
        Climb trial = At(_unknowns.After(climb.Point, step.Move));
        if (trial.Deviance <= climb.Deviance + Rounding * _cells.TotalDeaths)
            return trial;

        _likelihood.MoveTo(climb.Point);
        return null;
    }

    private Climb At(FamilyParameters point) => new(point, Deviance: 2 * _likelihood.MoveTo(point), HasSettled: false);

    private void WriteLeastSquares(double[] weights, double[] weightedLogRates)
    {
        double[] deaths = _cells.Deaths;
        double[] exposures = _cells.Exposures;
        Span<double> rates = weightedLogRates;
        for (int cell = 0; cell < weights.Length; cell++)
        {
            bool isFitted = exposures[cell] > 0;
            weights[cell] = isFitted ? deaths[cell] + 0.5 : 0;
            rates[cell] = isFitted ? weights[cell] / exposures[cell] : 1;
        }

        TensorPrimitives.Log<double>(rates, weightedLogRates);
        TensorPrimitives.Multiply(weightedLogRates, weights, weightedLogRates);
    }
}
