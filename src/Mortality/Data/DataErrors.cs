namespace Mortality.Data;

/// <summary>The errors of making <see cref="MortalityData"/>, and of selecting from it.</summary>
internal static class DataErrors
{
    public static ArgumentException ArraysEmptyOrUnlike(double[,] deaths, double[,] exposures)
    {
        string message =
            "deaths and exposures need the same shape, with at least one cell, "
            + $"but are {SizeOf(deaths)} and {SizeOf(exposures)}.";
        return new ArgumentException(message, nameof(exposures));
    }

    public static ArgumentException NotByAgeAndYear(Shape shape, string parameter)
    {
        string message = Invariant(
            $"Ages from 0 to {MortalityData.MaxAge} by at most {MortalityData.MostYears:N0} calendar years "
                + $"from 0 to {MortalityData.MaxYear} are needed, but these are {shape}."
        );
        return new ArgumentException(message, parameter);
    }

    public static ArgumentOutOfRangeException OutsideData(string noun, InclusiveRange wanted, InclusiveRange available)
    {
        string message = Invariant($"The {noun} {wanted} reach outside the data: choose {noun} within {available}.");
        return new ArgumentOutOfRangeException(noun, message);
    }

    private static string SizeOf(double[,] array) => Invariant($"{array.GetLength(0)} by {array.GetLength(1)}");
}
