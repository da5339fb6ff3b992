using Mortality.Data;
using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>Smooths death rates until their change from year to year shows eras and cohorts, and not noise.</summary>
/// <remarks>
/// A rate is its age's level, times a smooth surface over age and year, times a smooth curve over the year of birth.
/// Each is fitted in turn to what the others leave. One surface alone would not do: the smoothing that hides a hard
/// winter also rubs out a diagonal.
/// </remarks>
internal sealed class ErasAndCohorts
{
    // However large the population, a year's rate strays by about 3% with its weather and epidemics. Deaths beyond
    // 1 / 0.03^2 say no more of the trend, so no cell counts for more.
    private const double MostDeathsInCell = 1_000;

    // With such weights these keep eras from about a decade long. Thinner data are smoothed more.
    private static readonly SmoothingOptions OfSurface = new() { Lambda = Lambda.ByAxis(x: 3e4, z: 1e5) };
    private static readonly SmoothingOptions OfCohorts = new() { Lambda = 5e5 };

    // The picture hardly changes after this many.
    private const int Rounds = 3;

    private readonly Shape _shape;
    private readonly bool[] _isUsed;
    private readonly double[] _deaths;
    private readonly double[] _exposures;

    public ErasAndCohorts(MortalityRates data, IReadOnlyCollection<int> skipYears)
    {
        _shape = data.Shape;
        _isUsed = PerCell(cell => data.IsObserved(cell) && !skipYears.Contains(YearAt(cell)));
        _deaths = PerCell(cell => _isUsed[cell] ? data.ObservedDeaths.Cells[cell] : 0);
        _exposures = PerCell(cell => _isUsed[cell] ? data.Exposures.Cells[cell] : 0);
    }

    /// <summary>The rates, less the level of each age. They are missing where the data are not used.</summary>
    public Surface Smooth(CancellationToken cancellationToken)
    {
        double[] weights = PerCell(_ => 1.0);
        double[] eras = PerCell(_ => 1.0);
        double[] cohorts = PerCell(_ => 1.0);
        for (int round = 0; round < Rounds; round++)
        {
            double[] levels = FitLevels(weights, others: Times(eras, cohorts));
            weights = WeightsFor(rates: Times(levels, Times(eras, cohorts)));
            eras = FitEras(weights, others: Times(levels, cohorts), cancellationToken);
            cohorts = FitCohorts(weights, others: Times(levels, eras), cancellationToken);
        }

        return _shape.ToSurface(PerCell(cell => _isUsed[cell] ? eras[cell] * cohorts[cell] : double.NaN));
    }

    private double[] WeightsFor(double[] rates) =>
        PerCell(cell => MostDeathsInCell / (MostDeathsInCell + rates[cell] * _exposures[cell]));

    private double[] FitLevels(double[] weights, double[] others)
    {
        ExperienceCurve byAge = SummedBy(_shape.X, _shape.XAt, weights, others);
        return PerCell(cell => LevelAt(_shape.XAt(cell)));

        double LevelAt(int age) => byAge.Exposures[age] > 0 ? byAge.Deaths[age] / byAge.Exposures[age] : 0;
    }

    private double[] FitEras(double[] weights, double[] others, CancellationToken cancellationToken)
    {
        Surface deaths = _shape.ToSurface(Times(_deaths, weights));
        Surface expected = _shape.ToSurface(Times(_exposures, Times(weights, others)));
        return new ExperienceSurface(deaths, expected).Smooth(OfSurface, progress: null, cancellationToken).Rates.Cells;
    }

    private double[] FitCohorts(double[] weights, double[] others, CancellationToken cancellationToken)
    {
        InclusiveRange ages = _shape.X.Labels;
        InclusiveRange years = _shape.Z!.Labels;
        var born = new Axis("cohort", years.First - ages.Last, years.Last - ages.First);

        ExperienceCurve byCohort = SummedBy(born, BornAt, weights, others);
        Curve factors = byCohort.Smooth(OfCohorts, progress: null, cancellationToken).Rates;
        return PerCell(cell => factors[BornAt(cell)]);
    }

    /// <summary>The weighted deaths of each label, against those that the other factors expect.</summary>
    private ExperienceCurve SummedBy(Axis axis, Func<int, int> labelOf, double[] weights, double[] others)
    {
        var deaths = new double[axis.Count];
        var expected = new double[axis.Count];
        for (int cell = 0; cell < _shape.Count; cell++)
        {
            int position = axis.PositionOf(labelOf(cell));
            deaths[position] += weights[cell] * _deaths[cell];
            expected[position] += weights[cell] * _exposures[cell] * others[cell];
        }

        return new ExperienceCurve(Curve.Own(axis, deaths), Curve.Own(axis, expected));
    }

    private int YearAt(int cell) => _shape.ZAt(cell)!.Value;

    private int BornAt(int cell) => YearAt(cell) - _shape.XAt(cell);

    private double[] Times(double[] left, double[] right) => PerCell(cell => left[cell] * right[cell]);

    private T[] PerCell<T>(Func<int, T> valueAt) => [.. Enumerable.Range(0, _shape.Count).Select(valueAt)];
}
