using System.Text;

namespace Mortality.Reporting;

/// <summary>
/// Writes a file beside its place and then moves it there, so that a failure leaves an existing file whole.
/// </summary>
internal static class SafeFile
{
    /// <summary>Saves, as UTF-8, what <paramref name="write"/> writes.</summary>
    public static void WriteText(string path, Action<TextWriter> write, bool withByteOrderMark = false)
    {
        Write(path, WriteEncoded);

        void WriteEncoded(Stream stream)
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(withByteOrderMark), leaveOpen: true);
            write(writer);
        }
    }

    /// <summary>Saves what <paramref name="write"/> writes to a stream, which it must leave open.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);

        string? temporary = null;
        try
        {
            FileInfo target = FileToReplace(path);
            CheckReplaceable(target, path);

            temporary = Path.Combine(target.DirectoryName!, Invariant($".{Guid.NewGuid():N}.tmp"));
            WriteReplacement(temporary, target, write);
            File.Move(temporary, target.FullName, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw ReportingErrors.WriteFailed(path, error);
        }
        finally
        {
            DeleteIfLeft(temporary);
        }
    }

    private static void DeleteIfLeft(string? temporary)
    {
        try
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is left only after a write has failed, and that failure is the one to report.
        }
    }

    /// <summary>Through a link, it is the file behind it that is replaced.</summary>
    private static FileInfo FileToReplace(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is null)
            return file;

        return new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static void CheckReplaceable(FileInfo target, string path)
    {
        if (Directory.Exists(target.FullName))
            throw ReportingErrors.PathIsFolder(path);
        if (!Directory.Exists(target.DirectoryName))
            throw ReportingErrors.FolderIsMissing(path);
        if (target.DirectoryName == "/dev" || target.FullName.StartsWith("/proc/", StringComparison.Ordinal))
            throw ReportingErrors.PathIsDevice(path);
        if (target.Exists && target.IsReadOnly)
            throw ReportingErrors.FileIsReadOnly(path);
    }

    /// <summary>Writes a new file through to the disk, with the permissions of the one that it will replace.</summary>
    private static void WriteReplacement(string temporary, FileInfo target, Action<Stream> write)
    {
        using var stream = new FileStream(temporary, FileMode.CreateNew);
        if (target.Exists && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(temporary, target.UnixFileMode);

        write(stream);
        stream.Flush(flushToDisk: true);
    }
}
