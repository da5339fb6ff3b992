namespace Mortality;

/// <summary>Valid arguments that have no answer. The message names the place, the cause and the remedy.</summary>
/// <remarks>A wrong argument throws an <see cref="ArgumentException"/> instead.</remarks>
public class MortalityException : Exception
{
    internal MortalityException(string message, Exception? cause = null)
        : base(message, cause) { }
}

/// <summary>A file or a stream that cannot be read or written, or whose contents are wrong.</summary>
public sealed class DataFileException : MortalityException
{
    internal DataFileException(string fileName, long? line, string problem, Exception? cause = null)
        : base($"{Place(fileName, line)}: {problem}", cause)
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The file, folder or stream, as the message names it.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, counted from 1, where there is one.</summary>
    public long? Line { get; }

    private static string Place(string fileName, long? line) =>
        line is null ? fileName : Invariant($"{fileName}, line {line}");
}

/// <summary>A graduation or a model that cannot be fitted to these data.</summary>
public sealed class FitException : MortalityException
{
    internal FitException(string message, Exception? cause = null)
        : base(message, cause) { }
}
