namespace Mortality.Tests.Reporting;

/// <summary>A simulated population that lacks the deaths of one year, so that its charts have gaps.</summary>
internal static class GappedPopulation
{
    public const int MissingYear = 1995;

    public static MortalityData Data { get; } =
        Simulated.Population(Simulated.Walk(years: 20, seed: 1), seed: 1, change: WithoutMissingYear);

    private static double WithoutMissingYear(int age, int year, double deaths) =>
        year == MissingYear ? double.NaN : deaths;
}
