using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using static Mortality.Benchmarks.Workload;

namespace Mortality.Benchmarks;

/// <summary>From files to a life table, as a whole and stage by stage.</summary>
internal sealed class PipelineWorkloads(Populations hmd)
{
    private const double SameLaw = 0.02;

    private static readonly GraduationOptions OneThread = new() { MaxThreads = 1 };

    public IEnumerable<Workload> Every()
    {
        yield return new Workload(
            "Pipeline, USA: all five stages",
            () => FiveStages,
            Same,
            Rival.Python("pandas, SciPy", "pipeline", 7)
        );
        yield return new Workload(
            "Pipeline: load three files",
            () => () => hmd.Usa().Rates[100, 2023],
            Same,
            Rival.Python("pandas", "load", 1)
        );
        yield return new Workload(
            "Pipeline: graduate",
            With(() => hmd.Usa(), data => data.Graduate(OneThread).Rates[65, 2019]),
            Same,
            Rival.Python("SciPy", "graduate", 1)
        );
        yield return new Workload(
            "Pipeline: fit",
            With(() => hmd.Usa().Graduate(), rates => rates.FitLeeCarter().Kt[2023]),
            Same,
            Rival.Python("SciPy", "fit", 1)
        );
        yield return Paths(10_000, Rival.Python("NumPy", "paths", 1));
        yield return Paths(100_000);
        yield return new Workload(
            "Pipeline: one life table",
            With(() => hmd.UsaProjection(), projection => projection.PeriodLifeTable(2050).PersonYearsAbove[0] / 1e5),
            Same,
            Rival.Python("NumPy", "table", 1)
        );
        yield return new Workload(
            "Load Sweden, 6.7 MB",
            () => () => Hmd.Load(hmd.SwedenFolder, Sex.Male).ObservedDeaths[80, 2000],
            Same,
            Rival.R("R fread", "load_sweden", 3),
            Rival.Python("pandas", "load_sweden", 5)
        );
    }

    private static double LastMean(MortalityProjection projection, int paths)
    {
        double[,] k = projection.Simulate(new SimulationOptions { Paths = paths, MaxThreads = 1 }).ToArray();
        return Enumerable.Range(0, paths).Average(path => k[path, 49]);
    }

    private Workload Paths(int paths, params Rival[] rivals)
    {
        Func<Func<double>> work = With(
            () => hmd.Usa().Graduate().FitLeeCarter(),
            model => LastMean(model.Project(50), paths)
        );
        return new Workload($"Pipeline: {paths:N0} paths of 50 years", work, SameLaw, rivals);
    }

    private double FiveStages()
    {
        MortalityProjection projection = hmd.Usa().Graduate(OneThread).FitLeeCarter().Project(50);
        LastMean(projection, 10_000);
        return projection.PeriodLifeTable(2050).LifeExpectancy(0);
    }
}
