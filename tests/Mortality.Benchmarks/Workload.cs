namespace Mortality.Benchmarks;

/// <param name="Prepare">
/// Sets the work up, and returns it. It gives one number of its result, which the peer must match.
/// </param>
/// <param name="Tolerance">Relative. It is wide only where the two sides draw different random numbers.</param>
internal sealed record Workload(string Name, Func<Func<double>> Prepare, double Tolerance, params Rival[] Rivals)
{
    public const double Same = 1e-7;
    public const double SameOptimum = 1e-3;

    /// <summary>A part of the work that only makes ready for it. It is timed alone, and taken off.</summary>
    public Func<Func<double>>? Overhead { get; init; }

    public static Func<Func<double>> With<T>(Func<T> prepare, Func<T, double> work) =>
        () =>
        {
            T input = prepare();
            return () => work(input);
        };
}

/// <param name="Target">How many times as fast we mean to be.</param>
internal abstract record Rival(string Name, double Target)
{
    /// <summary>False for a limit of the machine, which does other work and so has no answer to match.</summary>
    public bool HasAnswer { get; init; } = true;

    public static ScriptRival Python(string name, string task, double target) => new(name, "peers.py", task, target);

    public static ScriptRival R(string name, string task, double target) => new(name, "peers.R", task, target);
}

internal sealed record ScriptRival(string Name, string Script, string Task, double Target) : Rival(Name, Target)
{
    /// <summary>What the script reads, where that is not the folder of HMD's files.</summary>
    public string? Input { get; init; }
}

/// <summary>Another of our own workloads.</summary>
internal sealed record OwnRival(string Name, Workload Work, double Target) : Rival(Name, Target);

internal sealed record Timing(double Seconds, double Answer, double Bytes = 0);
