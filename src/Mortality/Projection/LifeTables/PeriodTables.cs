using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>The way into life tables from observed, smoothed, graduated or fitted rates.</summary>
public static class PeriodTables
{
    // From this age on, a cell without exposure is a thin top age rather than a hole in the data.
    private const int FirstTopAge = 80;

    /// <summary>
    /// The life table of one calendar year. Observed top ages are pooled until the last has deaths and none lacks exposure.
    /// </summary>
    public static LifeTable PeriodLifeTable(this MortalityRates rates, int year, LifeTableOptions? options = null) =>
        FromData(Guard.NotNull(rates), year, rates.Ages.First, options ?? LifeTableOptions.Default);

    /// <summary>The life table of a model's fitted rates in one year of its data.</summary>
    public static LifeTable PeriodLifeTable(this LeeCarterModel model, int year, LifeTableOptions? options = null)
    {
        Guard.Between(year, Guard.NotNull(model).Years.First, model.Years.Last);
        return Scenario.Fitted(model).PeriodLifeTable(year, options);
    }

    /// <summary>
    /// The life table of a portfolio's smoothed death rates. Its last age is open, so extend the fit to an old age first.
    /// </summary>
    public static LifeTable ToLifeTable(this SmoothedCurve fit, LifeTableOptions? options = null) =>
        OwnTables.FromRates(Guard.NotNull(fit).Rates, OwnTables.Origin(fit.Observations.Name, options, fit.Notes));

    internal static LifeTable FromData(MortalityRates data, int year, int fromAge, LifeTableOptions options)
    {
        double[] rates = data.Rates.Column(year).Cells;
        if (Array.TrueForAll(rates, double.IsNaN))
        {
            throw new MortalityException(
                Invariant(
                    $"There are no data for {year}. Choose another year, or graduate one surface over age and year, "
                        + $"which fills it."
                )
            );
        }

        var origin = new TableOrigin("Period table of", year, options.Assumption, options.Sex ?? data.Sex, data.Notes);
        bool isOpen = data.HasOpenAgeGroup;
        if (options.Closure.IsKannisto)
            (rates, isOpen, origin) = Closed(data, year, rates, options.Closure, origin);
        else if (data is MortalityData observed)
            (rates, isOpen, origin) = Pooled(observed, year, rates, origin);

        fromAge = Math.Min(fromAge, data.Ages.First + rates.Length - 1);
        rates = rates[(fromAge - data.Ages.First)..];
        if (
            Enumerable.Range(fromAge, rates.Length).Where(age => double.IsNaN(rates[age - fromAge])).ToList() is
            { Count: > 0 } missing
        )
        {
            throw new MortalityException(
                Invariant(
                    $"In {year} there is no rate at {Labelled("age", missing)}, and a life table needs every age. "
                        + $"Graduate from that age on, or start above it."
                )
            );
        }

        return TableBuilder.FromRates(fromAge, rates, isOpen, origin);
    }

    /// <summary>
    /// Kannisto's curve for rates that are not observed, whose deaths are taken as the rates times the latest exposures.
    /// </summary>
    internal static KannistoCurve CurveFor(MortalityRates data, int year, double[] rates, Closure closure)
    {
        int latest = Math.Min(year, data.Years.Last);
        double[] exposures = data.Exposures.Column(latest).Cells;
        for (int step = 1; step < 2 * data.Years.Count && !Array.Exists(exposures, exposure => exposure > 0); step++)
        {
            exposures = data
                .Exposures.Column(
                    step <= latest - data.Years.First
                        ? latest - step
                        : Math.Min(data.Years.First + step, data.Years.Last)
                )
                .Cells;
        }

        var deaths = new double[rates.Length];
        TensorPrimitives.Multiply(rates, exposures, deaths);
        return KannistoCurve.Fit(data, deaths, exposures, closure, year);
    }

    /// <summary>The rates below the curve's first age, then the curve's.</summary>
    internal static double[] Replace(double[] rates, int firstAge, KannistoCurve curve, Closure closure) =>
        [
            .. new InclusiveRange(firstAge, Math.Max(firstAge, closure.LastAge)).Select(age =>
                age < curve.FirstAge ? rates[age - firstAge] : curve.RateAt(age)
            ),
        ];

    private static (double[], bool, TableOrigin) Closed(
        MortalityRates data,
        int year,
        double[] rates,
        Closure closure,
        TableOrigin origin
    )
    {
        KannistoCurve curve =
            data is MortalityData
                ? KannistoCurve.Fit(
                    data,
                    data.ObservedDeaths.Column(year).Cells,
                    data.Exposures.Column(year).Cells,
                    closure,
                    year
                )
                : CurveFor(data, year, rates, closure);
        return (
            Replace(rates, data.Ages.First, curve, closure),
            true,
            origin.With(KannistoCurve.NoteOn(curve.FirstAge, closure))
        );
    }

    private static (double[], bool, TableOrigin) Pooled(
        MortalityData data,
        int year,
        double[] rates,
        TableOrigin origin
    )
    {
        double[] exposures = data.Exposures.Column(year).Cells;
        int first = data.Ages.First,
            top = Math.Min(
                Math.Max(0, FirstTopAge - first),
                Array.FindLastIndex(exposures, exposure => exposure > 0) + 1
            );
        int lost = Array.FindIndex(exposures, top, exposure => !(exposure > 0));
        if (lost < 0 && rates[^1] != 0)
            return (rates, data.HasOpenAgeGroup, origin);

        MortalityData own = data.ForYears(year, year);
        for (int last = lost < 0 ? data.Ages.Last : first + lost; last >= first; last--)
        {
            if (own.PoolAgesFrom(last).Rates.Cells is [.., > 0] pooled)
            {
                return (
                    [.. pooled],
                    data.HasOpenAgeGroup || !(exposures[^1] > 0),
                    origin.With(
                        new(
                            NoteKind.AgesPooled,
                            Invariant(
                                $"The top ages lack deaths or exposure in {year}, so ages {last}-{data.Ages.Last} are "
                                    + $"pooled into the open last age. Closure.Kannisto would smooth them instead."
                            )
                        )
                    )
                );
            }
        }

        throw new MortalityException(
            Invariant(
                $"Nobody died in {year}, so its life expectancy would be infinite. "
                    + $"Choose another year, or graduate one surface over age and year."
            )
        );
    }
}
