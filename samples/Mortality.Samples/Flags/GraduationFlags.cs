namespace Mortality.Samples;

/// <summary>How death rates are graduated.</summary>
internal static class GraduationFlags
{
    private static readonly Option<GraduationWeights?> Weights = Flag.Choice(
        "--weights",
        "The weights of least squares (exposure).",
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

    public static GraduationOptions Read(Call call)
    {
        SmoothingOptions smoothing = SmoothingFlags.Read(call);
        return new GraduationOptions
        {
            Method = call.Get(Poisson) ? GraduationMethod.Poisson : GraduationMethod.LeastSquares,
            Layout = call.Get(Surface) ? GraduationLayout.Surface : GraduationLayout.EachYear,
            Weights = call.Get(Weights) ?? GraduationWeights.Exposure,
            Scale = call.Get(Scale) ?? GraduationScale.Log,
            SmoothFromAge = call.Get(SmoothFrom) ?? 1,
            Lambda = smoothing.Lambda,
            Order = smoothing.Order,
            Criterion = smoothing.Criterion,
            Dispersion = smoothing.Dispersion,
        };
    }
}
