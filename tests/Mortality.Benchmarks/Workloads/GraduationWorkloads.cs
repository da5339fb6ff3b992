using Mortality.Data;
using Mortality.Graduation;
using static Mortality.Benchmarks.Workload;

namespace Mortality.Benchmarks;

/// <summary>Surfaces and yearly curves by Poisson likelihood and REML, and ungrouping.</summary>
internal sealed class GraduationWorkloads(Populations hmd)
{
    private static readonly GraduationOptions Curves = new() { Method = GraduationMethod.Poisson, MaxThreads = 1 };
    private static readonly GraduationOptions Surface = Curves with { Layout = GraduationLayout.Surface };

    public IEnumerable<Workload> Every()
    {
        var onUsa = Rival.R("R WH", "surface_usa", 90);
        Workload oneThread = SurfaceOf("USA, 100 by 91, REML", () => hmd.Usa(), threads: 1, onUsa);
        yield return oneThread;
        yield return SurfaceOf(
            "USA, two threads",
            () => hmd.Usa(),
            threads: 2,
            new OwnRival("One thread", oneThread, 1.4)
        );
        yield return new Workload(
            "Surface, USA, the installed tool, cold",
            With(InstalledTool.Install, ColdSurface),
            SameOptimum,
            onUsa with
            {
                Target = 25,
            }
        );
        yield return SurfaceOf("USA, 100 by 910, REML", () => TenTimesOver(hmd.Usa()), threads: 1);
        yield return SurfaceOf("Sweden, 60 by 50, REML", hmd.Sweden, threads: 1, Rival.R("R WH", "surface_sweden", 15));
        yield return new Workload(
            "Surface, Sweden, extended by 10 and 30",
            With(() => hmd.Sweden().Graduate(Surface).SurfaceFit!, Extend),
            SameOptimum,
            Rival.R("R WH", "extension", 15)
        );
        yield return CurvesOf("91", () => hmd.Usa(), Rival.R("R WH", "curves", 120));
        yield return CurvesOf("910", () => TenTimesOver(hmd.Usa()));
        yield return new Workload(
            "Ungroup 91 years of 19 groups, REML",
            With(() => InGroups(hmd.Usa()), groups => groups.Ungroup().Rates[65, 2019]),
            Same
        );
    }

    /// <summary>The same years forward and backward in turn, so that the rates have no jump.</summary>
    public static MortalityData TenTimesOver(MortalityData data)
    {
        int years = data.Years.Count;
        var deaths = new double[data.Ages.Count, 10 * years];
        var exposures = new double[data.Ages.Count, 10 * years];
        for (int column = 0; column < 10 * years; column++)
        {
            (int pass, int step) = Math.DivRem(column, years);
            int year = pass % 2 == 0 ? data.Years.First + step : data.Years.Last - step;
            foreach ((int row, int age) in data.Ages.Index())
            {
                deaths[row, column] = data.ObservedDeaths[age, year];
                exposures[row, column] = data.Exposures[age, year];
            }
        }

        return MortalityData.FromArrays(data.Ages.First, firstYear: 1001, deaths, exposures);
    }

    private static Workload SurfaceOf(string name, Func<MortalityData> load, int threads, params Rival[] rivals)
    {
        GraduationOptions options = Surface with { MaxThreads = threads };
        Func<Func<double>> work = With(load, data => data.Graduate(options).SurfaceFit!.Edf);
        return new Workload("Surface, " + name, work, SameOptimum, rivals);
    }

    private static Workload CurvesOf(string count, Func<MortalityData> load, params Rival[] rivals)
    {
        Func<Func<double>> work = With(load, data => data.Graduate(Curves).YearFits.Values.Sum(fit => fit.Edf));
        return new Workload(count + " Poisson curves, REML", work, SameOptimum, rivals);
    }

    private static double Extend(SmoothedSurface fit) =>
        fit.Extend(new InclusiveRange(40, 109), new InclusiveRange(1970, 2049)).StandardErrors[109, 2049];

    /// <summary>Sums single ages into 0, 1-4, 5-9, ..., 85+.</summary>
    private static GroupedData InGroups(MortalityData data)
    {
        int[] firstAges = [0, 1, .. Enumerable.Range(1, 17).Select(group => 5 * group)];
        var deaths = new double[firstAges.Length, data.Years.Count];
        var exposures = new double[firstAges.Length, data.Years.Count];
        foreach (int age in data.Ages)
        {
            int group = Array.FindLastIndex(firstAges, first => first <= age);
            foreach ((int column, int year) in data.Years.Index())
            {
                deaths[group, column] += data.ObservedDeaths[age, year];
                exposures[group, column] += data.Exposures[age, year];
            }
        }

        return GroupedData.FromArrays(firstAges, data.Years.First, deaths, exposures);
    }

    private double ColdSurface(string tool)
    {
        string[] arguments = ["graduate", hmd.UsaFolder, "--sex", "male", "--surface", "--poisson", "--summary"];
        string[] lines = Peers.Execute(tool, arguments).Output.Split('\n');
        string edf = lines.Single(line => line.StartsWith("edf,", StringComparison.Ordinal));
        return double.Parse(edf[4..], provider: null);
    }
}
