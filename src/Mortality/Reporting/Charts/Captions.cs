using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>The names of axes and quantities that several charts and reports share.</summary>
internal static class Captions
{
    public const string Age = "Age (years)";
    public const string Year = "Calendar year";
    public const string DeathRate = "Deaths per person-year (log scale)";
    public const string MortalityIndex = "k (lower means less mortality)";
    public const string PeriodLifeExpectancy = "Period life expectancy (years)";
    public const string DevianceResidual = "Deviance residual";
    public const string CellEdf = "Degrees of freedom of the cell";

    public static string Of(Axis axis) =>
        axis.Name switch
        {
            "age" => Age,
            "year" => Year,
            "duration" => "Duration (years)",
            _ => axis.Name,
        };

    public static string Of(Criterion criterion) => criterion.ToString().ToUpperInvariant();

    public static string Residual(SmoothingFit fit) =>
        fit.Observations.AreCounts ? DevianceResidual : "Weighted residual";

    public static string TotalEdf(SmoothingFit fit) => Invariant($"Effective degrees of freedom: {fit.Edf:F1} in all");

    public static string LifeExpectancyAt(int age) => "Life expectancy at " + BirthOrAge(age);

    public static string BirthOrAge(int age) => age == 0 ? "birth" : Invariant($"age {age}");

    /// <summary>An age, with a plus if it stands for all above it too.</summary>
    public static string AgeGroup(int age, InclusiveRange ages, bool hasOpenAgeGroup) =>
        hasOpenAgeGroup && age == ages.Last ? Invariant($"{age}+") : Invariant($"{age}");
}
