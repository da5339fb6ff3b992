using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary><see cref="ExpectedPayments.Value"/> for a joint path in each SIMD lane.</summary>
/// <remarks>
/// Its working memory has a row for each cohort: the chance of being alive at the start of each year, and last the
/// chance of surviving each year from the open age on.
/// </remarks>
internal sealed class BookOnLanes
{
    private readonly BookPayments _payments;
    private readonly double _shock;
    private readonly LifeTableOptions _tables;
    private readonly CohortStart[] _cohorts;
    private readonly int _rowLength;

    /// <param name="agesByPopulation">Those of the men's projection, and of the women's.</param>
    public BookOnLanes(
        Entitlements entitlements,
        BookPayments payments,
        InclusiveRange[] agesByPopulation,
        BookValuationOptions options,
        LifeTableOptions tables
    )
    {
        _payments = payments;
        _shock = options.Shock;
        _tables = tables;
        _cohorts = [.. entitlements.Cohorts.Select(each => StartOf(each.Cohort))];
        _rowLength = _cohorts.Max(SteadyFrom) + 2;

        FirstYear = _cohorts.Min(cohort => cohort.Born + cohort.Age);
        int lastYear = _cohorts.Max(cohort => cohort.Born + cohort.Age + cohort.YearsToOpenAge);
        Reach = new ShockReach(lastYear, LastBorn: _cohorts.Max(cohort => cohort.Born));

        CohortStart StartOf(Cohort cohort)
        {
            int population = cohort.Sex == Sex.Male ? 0 : 1;
            int openAge = agesByPopulation[population].Last;
            int age = Math.Min(options.Year - cohort.Born, openAge);
            return new CohortStart(population, cohort.Born, age, YearsToOpenAge: openAge - age);
        }
    }

    /// <summary>The earliest year that any of the tables meets.</summary>
    public int FirstYear { get; }

    public ShockReach Reach { get; }

    /// <summary>How many vectors of working memory it needs.</summary>
    public int VectorsOfRoom => _cohorts.Length * _rowLength;

    /// <param name="paths">Those of the men, and of the women.</param>
    public T ValueOn<T>(PathLanes<T>[] paths, Span<T> room)
        where T : unmanaged, ISimdVector<T>
    {
        T value = default;
        for (int i = 0; i < _cohorts.Length; i++)
        {
            CohortStart cohort = _cohorts[i];
            LaneTable<T> table = paths[cohort.Population].CohortTable(cohort.Born, cohort.Age, _tables);
            WriteRow(table.Survivals, RowOf(i, room));
            value += table.Doubt;

            // A shock that leaves nobody alive ends a table, and a life past its end is an error.
            if (cohort.YearsToOpenAge == 0)
                value += Lanes.NaNUnlessBelow(T.From(1) - table.Survivals[0], 1);
        }

        foreach ((Payee payee, double[] discounted) in _payments.ByPayee)
            value += payee.IsSpouse ? ValueToSpouses(payee, discounted, room) : ValueToMembers(payee, discounted, room);
        return value;
    }

    private int SteadyFrom(CohortStart cohort) => Math.Max(_payments.SteadyFrom, cohort.YearsToOpenAge);

    private Span<T> RowOf<T>(int cohort, Span<T> room) => room.Slice(cohort * _rowLength, _rowLength);

    private void WriteRow<T>(Span<T> survivals, Span<T> row)
        where T : unmanaged, ISimdVector<T>
    {
        if (_shock != 1)
            ApplyShock(survivals);

        Lanes.RunningProducts(survivals, row[..^1]);
        row[^1] = survivals[^1];
    }

    /// <summary><c>p = 1 - min(1, shock q)</c>.</summary>
    private void ApplyShock<T>(Span<T> survivals)
        where T : unmanaged, ISimdVector<T>
    {
        T one = T.From(1);
        foreach (ref T p in survivals)
            p = one - T.Min(one, T.From(_shock) * (one - p));
    }

    private T ValueToMembers<T>(Payee payee, double[] discounted, Span<T> room)
        where T : unmanaged, ISimdVector<T>
    {
        ReadOnlySpan<T> own = RowOf(payee.Cohort, room);
        int steady = SteadyFrom(_cohorts[payee.Cohort]);

        T head = Lanes.WeightedSum(discounted.AsSpan(0, steady), own);
        T first = T.From(discounted[steady]) * own[steady];
        return head + SteadyTail.Sum(first, ratio: T.From(_payments.SteadyRatio) * own[^1]);
    }

    /// <summary>The tail is the series for the spouse's life, less that for both lives.</summary>
    private T ValueToSpouses<T>(Payee payee, double[] discounted, Span<T> room)
        where T : unmanaged, ISimdVector<T>
    {
        ReadOnlySpan<T> own = RowOf(payee.Cohort, room);
        ReadOnlySpan<T> awaited = RowOf(payee.After, room);
        int steady = Math.Max(SteadyFrom(_cohorts[payee.Cohort]), SteadyFrom(_cohorts[payee.After]));

        T head = Lanes.WeightedSumWithComplements(discounted.AsSpan(0, steady), own, awaited);
        T first = T.From(discounted[steady]) * own[steady];
        T ratio = T.From(_payments.SteadyRatio) * own[^1];
        T whileBothLive = SteadyTail.Sum(first * awaited[steady], ratio * awaited[^1]);
        return head + SteadyTail.Sum(first, ratio) - whileBothLive;
    }

    /// <summary>Where a cohort's table starts: at its age today, or at the open age if it is past that.</summary>
    private readonly record struct CohortStart(int Population, int Born, int Age, int YearsToOpenAge);
}
