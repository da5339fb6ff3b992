namespace Mortality.Benchmarks;

/// <param name="Prepare">
/// Sets the work up, and returns it. It gives one number of its result, which the peer must match.
/// </param>
/// <param name="Tolerance">Relative. It is wide only where the two sides draw different random numbers.</param>
internal sealed record Workload(string Name, Func<Func<double>> Prepare, double Tolerance, params Rival[] Rivals);

/// <param name="Target">How many times as fast we mean to be.</param>
internal sealed record Rival(string Name, string Script, string Task, double Target);

internal sealed record Timing(double Seconds, double Answer, double Bytes = 0);
