using System.Collections.Concurrent;

namespace Mortality.Projection;

/// <summary>
/// Random futures of several populations at once. A path has a scenario for each, in the order of their projections.
/// </summary>
public sealed class JointPaths
{
    private readonly SimulatedPaths[] _populations;

    internal JointPaths(SimulatedPaths[] populations, JointSimulationOptions options)
    {
        _populations = populations;
        Options = options;
        Notes = [.. JointMessages.NotesOf(populations), JointMessages.Assumption(options.Correlation)];
    }

    /// <summary>The choices that were made.</summary>
    public JointSimulationOptions Options { get; }

    /// <summary>The number of paths.</summary>
    public int Count => Options.Simulation.Paths;

    /// <summary>The paths of each population by itself. Those with the same number belong together.</summary>
    public IReadOnlyList<SimulatedPaths> Populations => _populations.AsReadOnly();

    /// <summary>The notes of the projections, and one on the correlation.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The scenarios of one path, counted from 0.</summary>
    public IReadOnlyList<Scenario> this[int path] => Array.ConvertAll(_populations, paths => paths[path]).AsReadOnly();

    /// <summary>
    /// The distribution of any number that can be computed from a future of all the populations, such as the value of a
    /// book of men and women.
    /// </summary>
    /// <param name="quantity">It is called once for each path, on several threads at once.</param>
    public PathDistribution Distribution(
        Func<IReadOnlyList<Scenario>, double> quantity,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(quantity);

        // The tables of the first path speak for those of all.
        var notesOfTables = new ConcurrentQueue<Note>();
        IReadOnlyList<Scenario> first = [.. this[0].Select(scenario => scenario.CopyingNotesOfTablesTo(notesOfTables))];

        var control = new RunControl(Options.Simulation.MaxThreads, progress, cancellationToken);
        double[] values = PathValues.Of(Count, ValueOn, control, nameof(quantity));
        IEnumerable<Note> ofProjections = _populations.SelectMany(paths => paths.Notes);
        return new PathDistribution(values, [.. Notes, .. notesOfTables.Except(ofProjections)]);

        double ValueOn(int path) => quantity(path == 0 ? first : this[path]);
    }

    /// <summary>The numbers of paths and of populations, the correlation and the seed.</summary>
    public override string ToString()
    {
        string subject = $"{Counted(Count, "joint path")} of {Counted(_populations.Length, "population")}";
        return Summary(
            Invariant($"{subject}, correlation {Options.Correlation}, seed {Options.Simulation.Seed}"),
            Notes
        );
    }
}
