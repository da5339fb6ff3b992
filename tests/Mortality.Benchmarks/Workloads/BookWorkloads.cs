using Mortality.Projection;
using Mortality.Valuation;
using static Mortality.Benchmarks.Workload;

namespace Mortality.Benchmarks;

/// <summary>Books of simulated members, on the projections of American men and women.</summary>
internal sealed class BookWorkloads(Populations hmd)
{
    private static readonly BookValuationOptions Terms = new()
    {
        Year = 2025,
        Interest = 0.03,
        Indexation = 0.02,
    };

    public IEnumerable<Workload> Every()
    {
        yield return OnPaths(members: 1_000, paths: 10_000, Rival.Python("NumPy", "book", 4));
        yield return OnPaths(members: 1_000, paths: 100_000);
        yield return OnPaths(members: 1_000_000, paths: 10_000);
        yield return FromFile(100_000);
        yield return FromFile(1_000_000);
    }

    private Workload FromFile(int members)
    {
        Func<Func<double>> work = With(
            () => (File: Generated.WriteBook(members), Both: Projections()),
            input => PensionBook.Load(input.File).Value(input.Both[0], input.Both[1], Terms).Value
        );
        return new Workload($"Book of {members:N0} members, loaded and valued", work, Same);
    }

    private Workload OnPaths(int members, int paths, params Rival[] rivals)
    {
        var options = new JointSimulationOptions
        {
            Simulation = new SimulationOptions { Paths = paths, MaxThreads = 1 },
        };
        Func<Func<double>> work = With(
            () => (Book: PensionBook.FromMembers(Generated.Members(members)), Both: Projections()),
            input => input.Book.Distribution(input.Both.SimulateJointly(options), Terms).Mean
        );
        return new Workload($"Book of {members:N0} members over {paths:N0} joint paths", work, SameOptimum, rivals);
    }

    private MortalityProjection[] Projections() => [hmd.UsaProjection(80, Sex.Male), hmd.UsaProjection(80, Sex.Female)];
}
