namespace Mortality.Data;

/// <summary>How much the readers accept. Each limit is far above real use; docs/files.md lists them.</summary>
internal static class InputLimits
{
    /// <summary>Of one table, on disk or unpacked. Files of individual records have no limit.</summary>
    public const long TableBytes = 256L << 20;

    /// <summary>Of a zip that arrives as a stream that cannot seek, and so has to be held in memory.</summary>
    public const long ZipStreamBytes = 512L << 20;

    /// <summary>
    /// How much of a stream that cannot seek is kept, so that numbers and dates can be settled by reading ahead.
    /// </summary>
    public const int ReadAheadBytes = 16 << 20;

    public const int LineBytes = 64 << 10;

    /// <summary>How many lines that are not blank may stand above the header.</summary>
    public const int TitleLines = 100;

    /// <summary>Of a folder or a zip.</summary>
    public const int Files = 50_000;

    public const int Years = 1_000;

    /// <summary>Of a portfolio or a series.</summary>
    public const int Cells = 2_000_000;
}
