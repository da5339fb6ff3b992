using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>Where a climb of the likelihood ended.</summary>
/// <param name="Failure">Why that is no usable maximum, as a clause for a message. Null if it is one.</param>
internal sealed record ClimbEnd(LeeCarterParameters Parameters, string? Failure);

/// <summary>Climbs the Poisson likelihood from a start, until the rates settle or run off toward 0.</summary>
internal sealed class PoissonClimber(FitCells cells, CellCounts counts)
{
    private const int MostRounds = 20_000;

    // A climb has settled once a move of the log rates is only rounding, or all the moves still to come are negligible.
    private const double RoundingMove = 1e-13;
    private const double NegligibleDistance = 1e-10;

    // A fit with a lower rate than this has no maximum worth the name.
    private const double LowestRate = 1e-9;

    // Rates that have fallen this far will never stop. Looking for them costs time, so it is done only now and then.
    private const double HopelessRate = 1e-100;
    private const int RoundsBetweenLooks = 64;

    public ClimbEnd ClimbFrom(LeeCarterParameters start)
    {
        LeeCarterParameters parameters = start.Copy();
        bool hasSettled = ClimbInPlace(parameters);

        int[] fallingAges = AgesWithRateBelow(LowestRate, parameters);
        if (fallingAges.Length > 0)
            return new ClimbEnd(parameters, $"rates fall toward 0 at {Labelled("age", fallingAges)}");
        if (!hasSettled)
            return new ClimbEnd(parameters, $"the fit does not settle at {NameRunawayAges(parameters)}");

        return new ClimbEnd(parameters, Failure: null);
    }

    /// <summary>Infinite where it cannot be computed, so that such a point ranks last.</summary>
    public double DevianceAt(LeeCarterParameters parameters)
    {
        double deviance = LikelihoodAt(parameters).Deviance();
        return double.IsNaN(deviance) ? double.PositiveInfinity : deviance;
    }

    private static bool HasSettled(double move, double previousMove)
    {
        if (move < RoundingMove)
            return true;

        // Shrinking moves make about a geometric series, whose sum is the distance that is left.
        bool isShrinking = move < previousMove;
        return isShrinking && move / (1 - move / previousMove) < NegligibleDistance;
    }

    /// <summary>Returns whether the parameters settled.</summary>
    private bool ClimbInPlace(LeeCarterParameters parameters)
    {
        BilinearLikelihood likelihood = LikelihoodAt(parameters);
        double previousMove = double.PositiveInfinity;
        for (int round = 1; round <= MostRounds; round++)
        {
            double move = likelihood.Climb();
            if (HasSettled(move, previousMove))
                return true;
            if (!double.IsFinite(move))
                return false;
            if (round % RoundsBetweenLooks == 0 && AgesWithRateBelow(HopelessRate, parameters).Length > 0)
                return false;

            previousMove = move;
        }

        return false;
    }

    private BilinearLikelihood LikelihoodAt(LeeCarterParameters parameters) =>
        new(counts.Deaths, counts.Exposures, parameters.A, parameters.B, parameters.K);

    private int[] AgesWithRateBelow(double rate, LeeCarterParameters parameters)
    {
        double logRate = Math.Log(rate);
        double lowestK = TensorPrimitives.Min<double>(parameters.K);
        double highestK = TensorPrimitives.Max<double>(parameters.K);
        return cells.AgesWhere(x => LowestLogRate(x) < logRate);

        // Either end of k may give it, by the sign of b.
        double LowestLogRate(int x) =>
            parameters.A[x] + Math.Min(parameters.B[x] * lowestK, parameters.B[x] * highestK);
    }

    /// <summary>The ages whose b has run away: it is at least half the largest, or no longer a number.</summary>
    private string NameRunawayAges(LeeCarterParameters parameters)
    {
        double largest = Math.Abs(TensorPrimitives.MaxMagnitude<double>(parameters.B));
        int[] ages = cells.AgesWhere(x => !IsModest(parameters.B[x]));
        return ages.Length > 0 ? Labelled("age", ages) : "any age";

        bool IsModest(double b) => Math.Abs(b) < largest / 2;
    }
}
