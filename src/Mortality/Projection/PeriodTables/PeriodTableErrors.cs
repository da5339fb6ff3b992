namespace Mortality.Projection;

/// <summary>Why a year of data gives no life table, and what to do about it.</summary>
internal static class PeriodTableErrors
{
    public static MortalityException YearWithoutData(int year) =>
        new(Invariant($"There are no data for {year}. Choose another year, or graduate one surface, which fills it."));

    public static MortalityException AgesWithoutRates(int year, IEnumerable<int> ages)
    {
        string cause = Invariant($"In {year} there is no rate at {Labelled("age", ages)}");
        return new MortalityException(
            $"{cause}, and a life table needs every age. Graduate from that age on, or start above it."
        );
    }
}
