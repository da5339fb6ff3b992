using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// One future of mortality: the central forecast, a quantile of k, or a simulated path. In the years of the data it has the
/// fitted rates.
/// </summary>
public sealed class Scenario
{
    private readonly LeeCarterModel _model;
    private readonly Dynamics _dynamics;
    private readonly RandomStream _random;
    private readonly int _steps;
    private double[]? _future;

    /// <param name="future">k from the year after the last fitted one.</param>
    internal Scenario(LeeCarterModel model, Dynamics dynamics, double[] future, IReadOnlyList<Note> notes)
        : this(model, dynamics, default, future.Length, notes) => _future = future;

    /// <summary>A path, which is drawn when it is needed, and only as far.</summary>
    internal Scenario(
        LeeCarterModel model,
        Dynamics dynamics,
        RandomStream random,
        int steps,
        IReadOnlyList<Note> notes
    ) => (_model, _dynamics, _random, _steps, Notes) = (model, dynamics, random, steps, notes);

    /// <summary>k in each projected year.</summary>
    public Curve Kt =>
        field ??= Curve.Own(
            Axis.OfYears(new(_model.Years.Last + 1, LastYear)),
            Future[(_model.Years.Last - _dynamics.LastFittedYear)..]
        );

    /// <summary>The death rates in each projected year.</summary>
    public Surface Rates =>
        field ??= Surface.Own(
            _model.Ax.Axis,
            Kt.Axis,
            Finite(LeeCarterModel.RatesOf(_dynamics.ProjectedA, _dynamics.B, Kt.Cells))
        );

    /// <summary>The notes of the projection.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Hears of each table that is made, so that a distribution can pass on the notes of its tables.</summary>
    internal Action<LifeTable>? TableMade { get; init; }

    private int LastYear => _dynamics.LastFittedYear + _steps;

    private double[] Future => _future ??= Drawn(new double[_steps]);

    /// <summary>The life table of one calendar year: what would happen to lives who met its rates at every age.</summary>
    public LifeTable PeriodLifeTable(int year, LifeTableOptions? options = null) =>
        PeriodFrom(year, _model.Ages.First, options ?? LifeTableOptions.Default);

    /// <summary>The life table of those born in one year, who meet the rate of age x in year <c>born + x</c>.</summary>
    public LifeTable CohortLifeTable(int born, int fromAge, LifeTableOptions? options = null)
    {
        options ??= LifeTableOptions.Default;
        InclusiveRange ages = _model.Ages;
        int lastAge = options.Closure.IsKannisto ? options.Closure.LastAge : ages.Last;
        Guard.Between(fromAge, ages.First, lastAge);
        if (born + (long)fromAge < _model.Years.First || born + (long)lastAge > LastYear)
            throw CohortOutside(born, fromAge, lastAge);

        var rates = new double[lastAge - fromAge + 1];
        Diagonal(
            born + fromAge,
            fromAge - ages.First,
            rates.AsSpan(0, Math.Clamp(ages.Last - fromAge + 1, 0, rates.Length))
        );

        TableOrigin origin = Origin("Cohort born", born, options);
        if (options.Closure.IsKannisto)
            origin = CloseDiagonal(rates, born, fromAge, options.Closure, origin);
        return Made(
            TableBuilder.FromRates(fromAge, rates, options.Closure.IsKannisto || _model.Data.HasOpenAgeGroup, origin)
        );
    }

    /// <summary>k at the end of the projection.</summary>
    public override string ToString() =>
        Summary(Invariant($"Scenario in which k reaches {Future[^1]:F1} in {LastYear}"), Notes);

    /// <summary>The model alone, with its drift through any skipped years at the end.</summary>
    internal static Scenario Fitted(LeeCarterModel model)
    {
        Dynamics dynamics = Dynamics.Of(model, new());
        return new(model, dynamics, dynamics.Walk.At(0, model.Years.Last - dynamics.LastFittedYear), model.Notes);
    }

    internal LifeTable PeriodFrom(int year, int fromAge, LifeTableOptions options)
    {
        if (year < _model.Years.First || year > LastYear)
            throw YearOutside(year);
        var rates = new double[_dynamics.B.Length];
        TensorPrimitives.MultiplyAdd(_dynamics.B, KIn(year), AIn(year), rates);
        Exponentiate(rates);

        TableOrigin origin = Origin("Period table of", year, options);
        if (options.Closure.IsKannisto)
        {
            KannistoCurve curve = PeriodTables.CurveFor(_model.Data, year, rates, options.Closure);
            (rates, origin) = (
                PeriodTables.Replace(rates, _model.Ages.First, curve, options.Closure),
                origin.With(KannistoCurve.NoteOn(curve.FirstAge, options.Closure))
            );
        }

        int skipped = Math.Min(fromAge - _model.Ages.First, rates.Length - 1);
        return Made(
            TableBuilder.FromRates(
                _model.Ages.First + skipped,
                skipped == 0 ? rates : rates[skipped..],
                options.Closure.IsKannisto || _model.Data.HasOpenAgeGroup,
                origin
            )
        );
    }

    private static double[] Finite(double[] rates) =>
        double.IsFinite(TensorPrimitives.Sum<double>(rates)) ? rates : throw Overflow();

    private static void Exponentiate(Span<double> logs)
    {
        if (!ShortExp.Compute(logs, 1, logs))
            throw Overflow();
    }

    private static MortalityException Overflow() =>
        new(
            "Some projected rates are too large to hold: k has run away. "
                + "Shorten the horizon, check any drift or sigma that was set, or pool the top ages."
        );

    private double[] Drawn(double[] future)
    {
        _dynamics.Walk.Draw(_random, future);
        return future;
    }

    // The rates from a year and a position among the ages on. Simulations spend most of their time here.
    private void Diagonal(int year, int x, Span<double> rates)
    {
        if (rates.IsEmpty)
            return;
        int past = Math.Clamp(_dynamics.LastFittedYear + 1 - year, 0, rates.Length),
            steps = Math.Max(0, year + rates.Length - 1 - _dynamics.LastFittedYear);
        for (int i = 0; i < past; i++)
            rates[i] = _dynamics.FittedA[x + i] + _dynamics.B[x + i] * KIn(year + i);

        // Where the diagonal needs every step, they are drawn in its own place.
        Span<double> ahead = rates[past..],
            k = _future is null && steps == ahead.Length ? ahead : Future.AsSpan(0, steps);
        if (k == ahead)
            _dynamics.Walk.Draw(_random, k);
        ReadOnlySpan<double> a = _dynamics.ProjectedA.AsSpan(x + past, ahead.Length),
            b = _dynamics.B.AsSpan(x + past, ahead.Length);
        TensorPrimitives.MultiplyAdd(k[^ahead.Length..], b, a, ahead);
        Exponentiate(rates);
    }

    private double KIn(int year) =>
        year > _dynamics.LastFittedYear
            ? Future[year - _dynamics.LastFittedYear - 1]
            : _dynamics.History[year - _model.Years.First];

    private double[] AIn(int year) => year > _dynamics.LastFittedYear ? _dynamics.ProjectedA : _dynamics.FittedA;

    private TableOrigin Origin(string name, int year, LifeTableOptions options) =>
        new(name, year, options.Assumption, options.Sex ?? _model.Data.Sex, Notes);

    private LifeTable Made(LifeTable table)
    {
        TableMade?.Invoke(table);
        return table;
    }

    // Each calendar year is closed first, and the diagonal is then taken through the closed years.
    private TableOrigin CloseDiagonal(double[] rates, int born, int fromAge, Closure closure, TableOrigin origin)
    {
        MortalityRates data = _model.Data;
        List<int> replaced = [];
        for (
            int age = Math.Max(
                fromAge,
                Math.Min(Math.Min(closure.FirstAge ?? int.MaxValue, KannistoCurve.FirstFittedAge), data.Ages.Last)
            );
            age <= closure.LastAge;
            age++
        )
        {
            KannistoCurve curve = PeriodTables.CurveFor(
                data,
                born + age,
                Finite(LeeCarterModel.RatesOf(AIn(born + age), _dynamics.B, [KIn(born + age)])),
                closure
            );
            if (age >= curve.FirstAge)
            {
                rates[age - fromAge] = curve.RateAt(age);
                replaced.Add(age);
            }
        }

        return origin.With(KannistoCurve.NoteOn(replaced[0], closure));
    }

    private ArgumentOutOfRangeException YearOutside(int year) =>
        new(
            nameof(year),
            year > LastYear
                ? Invariant(
                    $"{year} lies beyond the projection, which ends in {LastYear}: "
                        + $"project with a horizon of at least {year - _model.Years.Last}."
                )
                : Invariant($"{year} lies before the data, which start in {_model.Years.First}.")
        );

    private ArgumentOutOfRangeException CohortOutside(int born, int fromAge, int lastAge) =>
        new(
            nameof(born),
            born + (long)lastAge < _model.Years.First
                    ? Invariant(
                        $"Those born in {born} had passed the last age before the data start in {_model.Years.First}. "
                            + $"Check the year of birth."
                    )
                : born + (long)fromAge < _model.Years.First
                    ? Invariant(
                        $"Those born in {born} were {fromAge} before the data start in {_model.Years.First}. "
                            + $"Start from age {_model.Years.First - (long)born}, or fit earlier years."
                    )
                : Invariant(
                    $"Those born in {born} reach the last age, {lastAge}, in {born + (long)lastAge}, but the projection "
                        + $"ends in {LastYear}: "
                        + $"project with a horizon of at least {born + (long)lastAge - _model.Years.Last}."
                )
        );
}
