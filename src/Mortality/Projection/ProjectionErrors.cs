using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>What a projection, its scenarios and its paths cannot give, and what to do about it.</summary>
internal static class ProjectionErrors
{
    public static MortalityException RatesOverflow() =>
        new(
            "Some projected rates are too large to hold: k has run away. "
                + "Fit more years, shorten the horizon, check any drift or sigma that was set, or pool the top ages."
        );

    public static ArgumentOutOfRangeException YearBeforeData(int year, InclusiveRange dataYears) =>
        new(nameof(year), Invariant($"{year} lies before the data, which start in {dataYears.First}."));

    public static ArgumentOutOfRangeException YearBeyondProjection(int year, LogRateForecast forecast)
    {
        string cause = Invariant($"{year} lies beyond the projection, which ends in {forecast.LastYear}");
        return new ArgumentOutOfRangeException(nameof(year), $"{cause}: {ProjectAsFarAs(year, forecast)}");
    }

    public static ArgumentOutOfRangeException CohortEndsBeforeData(int born, InclusiveRange dataYears, string advice)
    {
        string message = Invariant(
            $"Those born in {born} had passed the last age before the data start in {dataYears.First}. "
                + $"Check the year of birth, or {advice}."
        );
        return new ArgumentOutOfRangeException(nameof(born), message);
    }

    public static ArgumentOutOfRangeException CohortStartsBeforeData(
        int born,
        int fromAge,
        InclusiveRange dataYears,
        string advice
    )
    {
        string message = Invariant(
            $"Those born in {born} were {fromAge} before the data start in {dataYears.First}. "
                + $"Start from age {dataYears.First - born}, or {advice}."
        );
        return new ArgumentOutOfRangeException(nameof(born), message);
    }

    public static ArgumentOutOfRangeException CohortOutlivesProjection(int born, int lastAge, LogRateForecast forecast)
    {
        long year = (long)born + lastAge;
        string cause = Invariant(
            $"Those born in {born} reach the last age, {lastAge}, in {year}, "
                + $"but the projection ends in {forecast.LastYear}"
        );
        return new ArgumentOutOfRangeException(nameof(born), $"{cause}: {ProjectAsFarAs(year, forecast)}");
    }

    public static ArgumentException BootstrapOfAnotherModel(string argument) =>
        new("The bootstrap is of another model. Bootstrap the very model that was projected.", argument);

    public static ArgumentException QuantityNotFinite(int path, double value, string argument) =>
        new(Invariant($"The quantity must be finite on every path, but on path {path} it is {value}."), argument);

    public static MortalityException TooManyValues(int paths, int years, double values, long limit)
    {
        string cause =
            values > limit ? Invariant($"are more than the limit of {limit:N0} values") : MemoryLimit.Shortfall(values);
        return new MortalityException(
            Invariant($"{paths:N0} paths of {years} years {cause}. Use fewer paths or a shorter horizon.")
        );
    }

    public static MortalityException TooManyReplicates(int replicates, int years, double values)
    {
        string cause = Invariant($"{replicates:N0} replicates over {years} years {MemoryLimit.Shortfall(values)}.");
        return new MortalityException($"{cause} Use fewer replicates or a shorter horizon.");
    }

    private static string ProjectAsFarAs(long year, LogRateForecast forecast) =>
        Invariant($"project with a horizon of at least {year - forecast.DataYears.Last}.");
}
