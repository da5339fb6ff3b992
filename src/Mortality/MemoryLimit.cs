namespace Mortality;

/// <summary>How much memory one job may take. A job that would need more is refused before it starts.</summary>
internal static class MemoryLimit
{
    private const double MostBytes = 4e9;

    // The rest is left for the data, the caller and the collector.
    private const double ShareOfProcess = 0.75;

    // Most jobs are far smaller than this, and need not ask the runtime.
    private const double TriflingBytes = 1e7;

    private static double Bytes => Math.Min(MostBytes, ShareOfProcess * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public static bool Allows(double doubles)
    {
        double bytes = sizeof(double) * doubles;
        return bytes < TriflingBytes || bytes <= Bytes;
    }

    /// <summary>The middle of a sentence: <c>would need 2.5 GB of memory, and the limit here is 0.8 GB</c>.</summary>
    public static string Shortfall(double doubles)
    {
        double gigabytes = sizeof(double) * doubles / 1e9;
        return Invariant($"would need {gigabytes:0.##} GB of memory, and the limit here is {Bytes / 1e9:0.##} GB");
    }
}
