using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>
/// A life annuity of 1 a year, paid in advance to those who reach an age in the first projected year. With it a report
/// shows what the forecast and its uncertainty mean in money.
/// </summary>
internal sealed class CohortAnnuity
{
    public required int Age { get; init; }

    public required YieldCurve Interest { get; init; }

    /// <summary>Its value on each path.</summary>
    public required PathDistribution Distribution { get; init; }

    /// <summary>The cohort's life table on the central forecast.</summary>
    public required LifeTable CentralTable { get; init; }

    /// <summary>The projection that it is valued on, which may be longer than the report's.</summary>
    public required MortalityProjection Projection { get; init; }

    public double CentralValue => CentralTable.AtInterest(Interest).AnnuityDue(Age);

    public static CohortAnnuity Compute(
        SimulatedPaths paths,
        int age,
        ReportOptions options,
        CancellationToken cancellationToken
    )
    {
        int born = paths.Projection.Years.First - age;
        Closure closure = options.LifeTable.Closure;
        int lastAge = closure.IsKannisto ? closure.LastAge : paths.Projection.Ages.Last;
        SimulatedPaths lifelong = DrawnAtLeastTo(born + lastAge, paths);

        var terms = new ContractValuationOptions
        {
            Born = born,
            Age = age,
            Interest = options.CurveOrRate,
            LifeTable = options.LifeTable,
        };

        return new CohortAnnuity
        {
            Age = age,
            Interest = terms.Interest,
            Distribution = Contract.Annuity().Distribution(lifelong, terms, progress: null, cancellationToken),
            CentralTable = lifelong.Projection.CohortLifeTable(born, age, options.LifeTable),
            Projection = lifelong.Projection,
        };
    }

    /// <summary>The same paths, drawn further if they end before a year.</summary>
    private static SimulatedPaths DrawnAtLeastTo(int year, SimulatedPaths paths)
    {
        MortalityProjection projection = paths.Projection;
        if (year <= projection.Years.Last)
            return paths;

        int horizon = year - projection.Model.Years.Last;
        MortalityProjection longer = projection.Model.Project(horizon, projection.Options);
        return paths.For(longer);
    }
}
