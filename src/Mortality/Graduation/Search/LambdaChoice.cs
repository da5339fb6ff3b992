namespace Mortality.Graduation;

/// <summary>The best lambdas that a search, or a part of one, has found.</summary>
/// <param name="Objective">
/// The criterion there: infinite where the search failed, and NaN where none was needed.
/// </param>
/// <param name="NextStart">
/// The start for the next fit. It is where the search's last fit ended, which need not be at these lambdas.
/// </param>
internal readonly record struct LambdaChoice(LambdaPair Lambdas, double Objective, FitStart NextStart)
{
    /// <summary>Objectives no further apart than this count as equal.</summary>
    public const double Tie = 1e-7;

    /// <summary>Whether a lower minimum was found and refused, because it all but repeats the data.</summary>
    public bool PassedOverInterpolation { get; init; }

    public bool HasFailed => double.IsPositiveInfinity(Objective);

    public static LambdaChoice WithoutSearch(LambdaPair lambdas, FitStart nextStart) =>
        new(lambdas, Objective: double.NaN, nextStart);

    public static LambdaChoice Failure(FitStart nextStart) =>
        new(Lambdas: default, Objective: double.PositiveInfinity, nextStart);

    /// <summary>Better, or tied. An infinite limit that is as good as a finite lambda is preferred to it.</summary>
    public bool IsAsGoodAs(LambdaChoice other) => Objective <= other.Objective + Tie;
}
