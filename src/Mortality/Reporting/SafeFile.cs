using System.Text;

namespace Mortality.Reporting;

/// <summary>Writes a file beside its place and then moves it there, so that a failure leaves an existing file whole.</summary>
internal static class SafeFile
{
    public static void Write(string path, Action<TextWriter> write, bool withByteOrderMark = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        string? temporary = null;
        try
        {
            // Through a link, it is the file behind it that is replaced.
            var target = new FileInfo(path);
            target = target.LinkTarget is null
                ? target
                : new(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            if (Obstacle(target) is { } obstacle)
                throw new DataFileException(path, null, obstacle);

            temporary = Path.Combine(target.DirectoryName!, Invariant($".{Guid.NewGuid():N}.tmp"));
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(temporary, target.UnixFileMode);
                using var writer = new StreamWriter(stream, new UTF8Encoding(withByteOrderMark));
                write(writer);
                writer.Flush();
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new DataFileException(
                path,
                null,
                Invariant(
                    $"it cannot be written, and any earlier file is unchanged. "
                        + $"Close it in other programs, or choose another place. {error.Message}"
                ),
                error
            );
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    private static string? Obstacle(FileInfo target) =>
        Directory.Exists(target.FullName) ? "this is a folder. Add a file name to it."
        : target.Directory?.Exists != true ? "its folder does not exist. Create it, or choose another place."
        : target.DirectoryName == "/dev" || target.FullName.StartsWith("/proc/", StringComparison.Ordinal)
            ? "this is a device, not a file. Write to a TextWriter instead."
        : target.Exists && target.IsReadOnly ? "the file is read-only. Choose another name."
        : null;
}
