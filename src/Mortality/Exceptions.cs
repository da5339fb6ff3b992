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
        : this(fileName, line, Place(fileName, line), problem, cause) { }

    /// <param name="place">The file and the line in words, or the sheet and the cell.</param>
    internal DataFileException(string fileName, long? line, string place, Diagnosis problem, Exception? cause = null)
        : this(problem.After(place + ": "), fileName, line, cause) { }

    private DataFileException(Diagnosis diagnosis, string fileName, long? line, Exception? cause)
        : base(diagnosis, cause)
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The file, folder or stream, as the message names it.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, or the row of a sheet or a query, counted from 1, where there is one.</summary>
    public long? Line { get; }

    /// <summary>The one sex that the file has, where the fault is that another was asked for.</summary>
    internal Sex? OnlySex { get; private init; }

    /// <summary>How many columns were recognised, where the fault is that those needed were not among them.</summary>
    internal int? RecognisedColumns { get; private init; }

    internal DataFileException With(int recognisedColumns) =>
        new(Diagnosis, FileName, Line, InnerException) { RecognisedColumns = recognisedColumns };

    /// <summary>The same, after a sentence that sets it among other files or sheets.</summary>
    internal DataFileException With(string opening) =>
        new(Diagnosis.After(opening), FileName, Line, InnerException) { RecognisedColumns = RecognisedColumns };

    /// <summary>The same, with a last resort if it has no remedy of its own.</summary>
    internal DataFileException OrElse(Remedy remedy) =>
        Diagnosis.Remedies.Count > 0 ? this : new(Diagnosis.Or(remedy), FileName, Line, InnerException);

    /// <summary>The same, for a caller that can read the one sex instead.</summary>
    internal DataFileException With(Sex? onlySex) =>
        new(Diagnosis, FileName, Line, InnerException) { OnlySex = onlySex };

    private static string Place(string fileName, long? line) =>
        line is null ? fileName : Invariant($"{fileName}, line {line}");
}

/// <summary>A graduation or a model that cannot be fitted to these data.</summary>
public sealed class FitException : MortalityException
{
    internal FitException(Diagnosis diagnosis, Exception? cause = null)
        : base(diagnosis, cause) { }
}
