namespace Mortality.Graduation;

/// <summary>
/// Chooses both lambdas of a surface: a <see cref="SurfaceDescent"/> finds the best finite pair, which is then compared
/// with the infinite limit of each axis.
/// </summary>
internal static class SurfaceSearch
{
    // A limit that scores within this of the best finite pair has its other lambda tuned.
    private const double WorthTuning = 15;

    public static LambdaChoice Run(LambdaTrials trials, FitStart start)
    {
        // Along an axis too short for a difference there is nothing to choose.
        if (!trials.Problem.X.HasDifferences)
            return AxisSearch.Run(trials, axis: 1, held: LambdaPair.Infinite, start);
        if (!trials.Problem.Z.HasDifferences)
            return AxisSearch.Run(trials, axis: 0, held: LambdaPair.Infinite, start);

        // The crude rates are nearer to most fits than the polynomial that came before is.
        SurfaceDescent descent = SurfaceDescent.For(trials, start.Cooled());
        LambdaChoice finite = descent.FindMinimum();
        if (finite.HasFailed)
            return finite;

        // The final fit starts from the descent's values, which the fits below would overwrite.
        double[] descentValues = [.. finite.NextStart.Values];

        LambdaChoice best = finite;
        for (int axis = 0; axis < 2; axis++)
            best = CompareWithLimit(trials, axis, finite, best);
        best = descent.CompareWithSecondMinimum(best);
        return best with { NextStart = best.NextStart with { Values = descentValues } };
    }

    // Returns the better of the best so far and an infinite lambda along one axis.
    private static LambdaChoice CompareWithLimit(LambdaTrials trials, int axis, LambdaChoice finite, LambdaChoice best)
    {
        Trial untuned = trials.Rough(finite.Lambdas.With(axis, double.PositiveInfinity), best.NextStart.Cooled());
        if (untuned.Objective >= finite.Objective + WorthTuning)
            return best with { NextStart = untuned.NextStart };

        int otherAxis = 1 - axis;
        LambdaChoice limit = AxisSearch.Run(trials, otherAxis, held: LambdaPair.Infinite, untuned.NextStart);
        return limit.IsAsGoodAs(best) ? limit : best with { NextStart = limit.NextStart };
    }
}
