using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// Whether a second column of a life table follows from the one that is read, to their printed rounding.
/// </summary>
/// <remarks>
/// Each figure gives a range for q: from m, between what a constant force and uniform deaths give; from l, by the fall
/// to the next age. Tiny l give a range so wide that they agree with anything. The last age is not compared.
/// </remarks>
internal sealed class ColumnAgreement
{
    // Beyond this factor at most ages, one of the columns is in another unit, or is something else.
    private const double FarFactor = 2;
    private const int FewestAgesForConflict = 5;

    // Figures that were saved with all their digits still carry the error of their arithmetic.
    private const double Slack = 1e-9;
    private const int MostDecimals = 15;

    private int _agesCompared;
    private int _agesFarApart;

    private ColumnAgreement(LifeColumn other) => Other = other;

    public LifeColumn Other { get; }

    public List<int> AgesApart { get; } = [];

    public bool Agrees => _agesCompared > 0 && AgesApart.Count == 0;

    public bool IsFarOff => _agesCompared >= FewestAgesForConflict && 2 * _agesFarApart > _agesCompared;

    public static ColumnAgreement Of(LifeColumn read, LifeColumn other)
    {
        var agreement = new ColumnAgreement(other);
        for (int age = read.Ages.First; age < read.Ages.Last; age++)
            agreement.Compare(age, ProbabilitiesAt(read, age), ProbabilitiesAt(other, age));
        return agreement;
    }

    private static Range ProbabilitiesAt(LifeColumn column, int age)
    {
        Range printed = Unrounded(column, age);
        if (column.Kind == TableColumn.DeathProbability)
            return printed;
        if (column.Kind == TableColumn.Survivors)
        {
            Range next = Unrounded(column, age + 1);
            return printed.Low > 0
                ? new Range(1 - next.High / printed.Low, 1 - next.Low / printed.High)
                : new Range(double.NaN, double.NaN);
        }

        // Infants may die at any time from the very start of their year.
        double least = age == 0 ? printed.Low / (1 + printed.Low) : 1 - Math.Exp(-printed.Low);
        return new Range(least, printed.High / (1 + printed.High / 2));
    }

    /// <summary>The values that would be printed as a figure: half a unit of its last digit either way.</summary>
    private static Range Unrounded(LifeColumn column, int age)
    {
        double value = column.At(age);
        double scale = 1;
        for (int decimals = 0; decimals < MostDecimals && !IsWhole(value * scale); decimals++)
            scale *= 10;

        double rounding = 0.5 / scale + Slack * Math.Abs(value);
        return new Range(Math.Max(0, value - rounding), value + rounding);

        static bool IsWhole(double scaled) => Math.Abs(scaled - Math.Round(scaled)) <= 1e-14 * Math.Abs(scaled);
    }

    private void Compare(int age, Range one, Range other)
    {
        if (double.IsNaN(one.Low + one.High + other.Low + other.High))
            return;

        double highestLow = Math.Max(one.Low, other.Low);
        double lowestHigh = Math.Min(one.High, other.High);
        _agesCompared++;
        if (highestLow > lowestHigh)
            AgesApart.Add(age);
        if (highestLow > FarFactor * lowestHigh)
            _agesFarApart++;
    }

    private readonly record struct Range(double Low, double High);
}
