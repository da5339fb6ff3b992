namespace Mortality.Samples;

/// <summary>How death rates are graduated.</summary>
internal static class GraduationFlags
{
    private static readonly Option<GraduationWeights?> Weights = Flag.Choice(
        "--weights",
        "The weights of least squares (exposure; inverse-variance for a surface whose lambda is chosen).",
        ("exposure", GraduationWeights.Exposure),
        ("inverse-variance", GraduationWeights.InverseVariance),
        ("equal", GraduationWeights.Equal)
    );

    private static readonly Option<GraduationScale?> Scale = Flag.Choice(
        "--scale",
        "The scale of least squares (log).",
        ("log", GraduationScale.Log),
        ("plain", GraduationScale.Plain)
    );

    private static readonly Option<int?> SmoothFrom = Flag.Whole(
        "--smooth-from",
        "AGE",
        "Younger ages keep their observed rates (1)."
    );

    private static readonly Option<bool> Poisson = Flag.Switch(
        "--poisson",
        "Graduate by Poisson likelihood, not by least squares."
    );

    private static readonly Option<bool> Surface = Flag.Switch(
        "--surface",
        "Graduate one surface over age and year, not each year alone."
    );

    public static Option[] All => [.. SmoothingFlags.All, Weights, Scale, SmoothFrom, Poisson, Surface];

    public static GraduationOptions Read(Call call, InclusiveRange ages)
    {
        SmoothingOptions smoothing = SmoothingFlags.Read(call);
        var options = new GraduationOptions
        {
            Method = call.Get(Poisson) ? GraduationMethod.Poisson : GraduationMethod.LeastSquares,
            Layout = call.Get(Surface) ? GraduationLayout.Surface : GraduationLayout.EachYear,
            Scale = call.Get(Scale) ?? GraduationScale.Log,
            SmoothFromAge = call.Get(SmoothFrom) ?? 1,
            Lambda = smoothing.Lambda,
            Order = smoothing.Order,
            Criterion = smoothing.Criterion,
            Dispersion = smoothing.Dispersion,
        };
        if (call.Get(Weights) is GraduationWeights weights)
            options = options with { Weights = weights };

        MarkIdleFlags(call, options, ages);
        return options;
    }

    private static void MarkIdleFlags(Call call, GraduationOptions options, InclusiveRange ages)
    {
        if (ages.First > 0 && options.SmoothFromAge <= ages.First)
            call.MarkIdle($"the data start at age {ages.First}", SmoothFrom);
        if (options.Method == GraduationMethod.Poisson)
            call.MarkIdle("Poisson likelihood takes no weights and no scale", Weights, Scale);

        // The dispersion acts through the choice of lambda, and shows in the summary of a surface.
        bool isUsual = options is { Method: GraduationMethod.LeastSquares, Weights: GraduationWeights.Exposure };
        bool isLambdaFixed = SmoothingFlags.IsLambdaGiven(call) || (isUsual && options.Lambda == Lambda.Default);
        if (isLambdaFixed && options.Layout == GraduationLayout.EachYear)
            call.MarkIdle("lambda is not chosen", SmoothingFlags.DispersionChoice);
    }
}
