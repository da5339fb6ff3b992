using System.Text;

namespace Mortality.Data;

/// <summary>Why the bytes of a file, a folder, a zip or a stream cannot be had.</summary>
internal static class FileErrors
{
    /// <summary>Runs something that touches a disk or an archive, and turns its failures into ours.</summary>
    public static T Attempt<T>(string name, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (IsInputFailure(error))
        {
            throw Unreadable(name, error);
        }
    }

    public static bool IsInputFailure(Exception error) =>
        error
            is IOException
                or UnauthorizedAccessException
                or InvalidDataException
                or NotSupportedException
                or DecoderFallbackException;

    public static DataFileException Unreadable(string name, Exception error)
    {
        string problem = error switch
        {
            InvalidDataException => "the zip is damaged, cut off or encrypted. Download it again, or unpack it first.",
            DecoderFallbackException => "it is not in the encoding of its reader. Pass the file or a stream instead.",
            _ => $"it cannot be read. {error.Message}",
        };
        return new DataFileException(name, line: null, problem, error);
    }

    public static DataFileException NoSuchFile(string path) => Of(path, "there is no such file. Check the path.");

    public static DataFileException NoSuchFileOrFolder(string path) =>
        Of(path, "there is no such file or folder. Check the path.");

    public static DataFileException IsFolder(string path) => Of(path, "this is a folder, but one file is needed.");

    public static DataFileException EmptyFile(string path) =>
        Of(path, "it is empty, or no ordinary file. Download or export it again.");

    public static DataFileException ArchiveInside(string path) =>
        Of(path, "this is an archive inside the source. Unpack it first.");

    public static DataFileException TooLongToReadTwice(string name) =>
        Of(name, "this stream is too long to be read twice. Pass a file or a stream that can seek.");

    public static DataFileException TooLarge(string name, long limit) =>
        PastLimit(name, Invariant($"{limit >> 20} MB"), "Check that it is the right file, or split it.");

    public static DataFileException TooManyFiles(string name) =>
        PastLimit(name, Invariant($"{InputLimits.Files:N0} files"), "Choose the folder with the data itself.");

    public static DataFileException PastLimit(string name, string limit, string advice) =>
        Of(name, $"it holds more than the limit of {limit}. {advice}");

    private static DataFileException Of(string name, string problem) => new(name, line: null, problem);
}
