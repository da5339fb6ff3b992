using System.Runtime.CompilerServices;

namespace Mortality.Projection;

// The columns. Each is worked out when it is first asked for, because a simulated path needs few of them or none.
public sealed partial class LifeTable
{
    private const double Radix = 100_000;

    // Up to this rate, 1 - p loses too many digits to cancellation.
    private const double SmallRate = 0.01;

    /// <summary>m: the central death rates.</summary>
    public Curve Rates => field ??= Column(i => _rates[i]);

    /// <summary>q: the probabilities of dying before the next age.</summary>
    public Curve DeathProbabilities => field ??= Column(i => i == LastIndex ? 1 : YearAt(i).DeathProbability);

    /// <summary>l: the lives that reach each age.</summary>
    public Curve Survivors => field ??= Curve.Own(Axis.OfAges(Ages), ComputeSurvivors());

    /// <summary>d: the deaths at each age.</summary>
    public Curve Deaths => field ??= Column(i => Survivors.Cells[i] * DeathProbabilities.Cells[i]);

    /// <summary>L: the years lived at each age.</summary>
    public Curve PersonYears => field ??= Column(PersonYearsAt);

    /// <summary>T: the years lived at each age and above.</summary>
    public Curve PersonYearsAbove => field ??= Column(i => Survivors.Cells[i] * Expectancies[i]);

    /// <summary>e: the complete life expectancies.</summary>
    public Curve LifeExpectancies => field ??= Curve.Own(Axis.OfAges(Ages), Expectancies);

    private double[] Expectancies => field ??= ComputeExpectancies();

    /// <summary><c>L / l = (1 - p) / m</c> at a constant force, from the p that the table already holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LivedAtConstantForce(double m, double p)
    {
        if (m > SmallRate)
            return (1 - p) / m;

        // The series of (1 - exp(-m)) / m.
        return 1 - m * (1.0 / 2 - m * (1.0 / 6 - m * (1.0 / 24 - m * (1.0 / 120 - m / 720))));
    }

    private Curve Column(Func<int, double> valueAtIndex)
    {
        double[] values = [.. Enumerable.Range(0, Ages.Count).Select(valueAtIndex)];
        return Curve.Own(Axis.OfAges(Ages), values);
    }

    private double PersonYearsAt(int index)
    {
        double livedByEach = index == LastIndex ? 1 / _rates[index] : YearAt(index).LivedBetween(0, 1);
        return Survivors.Cells[index] * livedByEach;
    }

    private double[] ComputeSurvivors()
    {
        var survivors = new double[_rates.Length];
        survivors[0] = Radix;
        for (int i = 0; i < LastIndex; i++)
            survivors[i + 1] = survivors[i] * Survivals[i];
        return survivors;
    }

    // e = L / l + p e', with e' that of the next age. It needs no l, which may have fallen to 0 long before the end.
    private double[] ComputeExpectancies()
    {
        var expectancies = new double[_rates.Length];
        expectancies[LastIndex] = 1 / _rates[LastIndex];
        for (int i = LastIndex - 1; i >= 0; i--)
        {
            double p = Survivals[i];
            double lived = _years is null ? LivedAtConstantForce(_rates[i], p) : _years[i].LivedBetween(0, 1);
            expectancies[i] = lived + p * expectancies[i + 1];
        }

        return expectancies;
    }
}
