using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

namespace Mortality.Benchmarks;

/// <summary>The real data of the workloads, from a folder that holds USA and SWE.</summary>
internal sealed record Populations(string Folder)
{
    public string UsaFolder => Path.Combine(Folder, "USA");

    public string SwedenFolder => Path.Combine(Folder, "SWE");

    public bool ArePresent => Directory.Exists(UsaFolder) && Directory.Exists(SwedenFolder);

    public MortalityData Usa(Sex sex = Sex.Male) => Hmd.Load(UsaFolder, sex).PoolAgesFrom(100);

    public MortalityData Sweden() => Hmd.Load(SwedenFolder, Sex.Female).ForYears(1970, 2019).ForAges(40, 99);

    public MortalityProjection UsaProjection(int horizon = 50, Sex sex = Sex.Male) =>
        Usa(sex).Graduate().FitLeeCarter().Project(horizon);
}
