namespace Mortality.Tests;

/// <summary>A simulated life table of each sex from age 60 to 100, to write into files.</summary>
internal static class Gompertz
{
    public const int FirstAge = 60;
    public const int LastAge = 100;

    public static double M(int age, Sex sex = Sex.Male) =>
        (sex == Sex.Male ? 0.01 : 0.006) * Math.Exp(0.095 * (age - FirstAge));

    public static double Q(int age, Sex sex = Sex.Male) => age == LastAge ? 1 : 1 - Math.Exp(-M(age, sex));

    public static double L(int age, Sex sex = Sex.Male) =>
        age == FirstAge ? 100_000 : L(age - 1, sex) * (1 - Q(age - 1, sex));

    /// <summary>A header, and a row for each age.</summary>
    public static string Table(string header, Func<int, FormattableString> row) =>
        header
        + "\n"
        + string.Concat(
            new InclusiveRange(FirstAge, LastAge).Select(age => FormattableString.Invariant(row(age)) + "\n")
        );
}
