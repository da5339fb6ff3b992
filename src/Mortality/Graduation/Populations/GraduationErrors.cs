namespace Mortality.Graduation;

/// <summary>Why a population's rates cannot be graduated.</summary>
internal static class GraduationErrors
{
    public static ArgumentException OptionsOfLeastSquares(string parameter) =>
        new("Weights and scale belong to least squares: Poisson likelihood takes neither.", parameter);

    public static FitException YearCannotStandAlone(int year, FitException cause)
    {
        string opening = Invariant($"Year {year} cannot be graduated alone; one surface over age and year may do. ");
        return new FitException(cause.Diagnosis.After(opening), cause);
    }

    public static FitException OnlyAnOpenGroup(int age) =>
        new(Invariant($"The data are all one open group, {age}+, so there are no ages to smooth. Keep more ages."));

    public static FitException NoData(Shape shape) =>
        new(Invariant($"No cell of {shape} has both deaths and exposure on record. Choose other years or ages."));

    public static FitException RatesNotPositive(Shape shape, List<int> cells) =>
        new($"Graduated rates are not positive in {shape.Describe(cells)}. Graduate on the log scale.");

    public static FitException RatesRunAway(Shape shape, List<int> cells) =>
        new(
            $"Graduated rates fall to 0 or rise without end in {shape.Describe(cells)}. "
                + "Pool the top ages, lower the order or raise lambda."
        );
}
