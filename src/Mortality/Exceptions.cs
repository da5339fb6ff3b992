namespace Mortality;

/// <summary>Valid arguments that have no answer. The message names the place, the cause and the remedy.</summary>
/// <remarks>A wrong argument throws an <see cref="ArgumentException"/> instead.</remarks>
public class MortalityException : Exception
{
    internal MortalityException(Diagnosis diagnosis, Exception? cause = null)
        : base(diagnosis.Message, cause)
    {
        Diagnosis = diagnosis;
    }

    /// <summary>The part of the message that names the place and the cause, and no option of the library's.</summary>
    public string Finding => Diagnosis.Finding;

    /// <summary>The options that the message points to, as alternatives. There may be none.</summary>
    public IReadOnlyList<Remedy> Remedies => Diagnosis.Remedies;

    internal Diagnosis Diagnosis { get; }
}

/// <summary>A file or a stream that cannot be read or written, or whose contents are wrong.</summary>
public sealed class DataFileException : MortalityException
{
    internal DataFileException(string fileName, long? line, Diagnosis problem, Exception? cause = null)
        : base(problem.After(Place(fileName, line) + ": "), cause)
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The file, folder or stream, as the message names it.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, counted from 1, where there is one.</summary>
    public long? Line { get; }

    /// <summary>The one sex that the file has, where the fault is that another was asked for.</summary>
    internal Sex? OnlySex { get; init; }

    private static string Place(string fileName, long? line) =>
        line is null ? fileName : Invariant($"{fileName}, line {line}");
}

/// <summary>A graduation or a model that cannot be fitted to these data.</summary>
public sealed class FitException : MortalityException
{
    internal FitException(Diagnosis diagnosis, Exception? cause = null)
        : base(diagnosis, cause) { }
}
