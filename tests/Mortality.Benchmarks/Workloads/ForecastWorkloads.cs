using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;
using static Mortality.Benchmarks.Workload;

namespace Mortality.Benchmarks;

/// <summary>Values over simulated paths, and the Poisson fit with its bootstrap.</summary>
internal sealed class ForecastWorkloads(Populations hmd)
{
    private static readonly LeeCarterOptions PoissonFit = new() { Method = LeeCarterMethod.Poisson };

    private static readonly ContractValuationOptions Pensioner = new()
    {
        Born = 1959,
        Age = 65,
        Interest = 0.03,
    };

    public IEnumerable<Workload> Every()
    {
        Rival[] onAnnuity = [Rival.Python("Numba", "annuity_compiled", 4), Rival.Python("NumPy", "annuity", 5)];
        yield return OnPaths("Cohort annuity", 100_000, Annuity, onAnnuity);
        yield return OnPaths("Cohort annuity", 1_000_000, Annuity);
        yield return OnPaths("Cohort annuity as any function,", 100_000, AnnuityAsFunction);
        yield return OnPaths("Life expectancy at birth in 50 years,", 10_000, Expectancies);
        yield return OnPaths("Life expectancy at birth in 50 years,", 100_000, Expectancies);

        Rival[] onFit = [Rival.Python("NumPy", "poisson", 8), Rival.R("R gnm", "gnm", 1_000)];
        yield return new Workload("Poisson Lee-Carter, USA", With(() => hmd.Usa(), Deviance), Same, onFit);
        yield return new Workload(
            "Poisson Lee-Carter, 910 years",
            With(() => GraduationWorkloads.TenTimesOver(hmd.Usa()), Deviance),
            Same
        );
        yield return new Workload(
            "Bootstrap, 1,000 refits, all threads",
            With(() => hmd.Usa().FitLeeCarter(PoissonFit), Bootstrap),
            SameOptimum,
            Rival.Python("NumPy", "bootstrap", 5)
        );
    }

    private static double Annuity(SimulatedPaths paths) =>
        Contract.Annuity().Distribution(paths, Pensioner).Quantile(0.995);

    private static double AnnuityAsFunction(SimulatedPaths paths) =>
        paths.Distribution(path => path.CohortLifeTable(1959, 65).AtInterest(0.03).AnnuityDue(65)).Quantile(0.995);

    private static double Expectancies(SimulatedPaths paths) => paths.LifeExpectancy(age: 0).Interval.Upper[2073];

    private static double Deviance(MortalityData data) => data.FitLeeCarter(PoissonFit).Deviance;

    private static double Bootstrap(LeeCarterModel model) =>
        model.Bootstrap(new BootstrapOptions { Replicates = 1_000 }).KtInterval().Upper[1933];

    private Workload OnPaths(string name, int paths, Func<SimulatedPaths, double> value, params Rival[] rivals)
    {
        var options = new SimulationOptions { Paths = paths, MaxThreads = 1 };
        Func<Func<double>> work = With(() => hmd.UsaProjection(), projection => value(projection.Simulate(options)));
        return new Workload($"{name} over {paths:N0} paths", work, SameOptimum, rivals);
    }
}
