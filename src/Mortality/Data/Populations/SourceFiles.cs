using System.IO.Compression;
using System.IO.Enumeration;

namespace Mortality.Data;

/// <summary>One file of a source, not yet opened. Its path is relative, with forward slashes.</summary>
internal sealed record SourceFile(string Path, Func<TextSource> Open)
{
    public string Name => Path[(Path.LastIndexOf('/') + 1)..];
}

/// <summary>
/// The files that might be tables, in a folder, a zip or a stream. Nothing is unpacked until it is read.
/// </summary>
internal sealed class SourceFiles : IDisposable
{
    private const int DeepestFolder = 8;
    private const string Workbook = "this is a workbook. Save each sheet as CSV.";

    private readonly List<IDisposable> _owned = [];
    private int _seen;

    private SourceFiles(string name) => Name = name;

    public string Name { get; }

    public List<SourceFile> Files { get; } = [];

    /// <summary>Files that cannot be used, with the reason. It matters only if nothing else will do.</summary>
    public List<DataFileException> Unusable { get; } = [];

    /// <summary>Whether the caller gave exactly these files, so that a fault in any of them is an error.</summary>
    public bool AreGiven { get; private set; }

    public static SourceFiles At(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (!Directory.Exists(path) && !File.Exists(path))
            throw new DataFileException(path, null, "there is no such file or folder. Check the path.");
        return Build(path, files =>
        {
            if (Directory.Exists(path))
                files.AddFolder(path);
            else
                files.AddZipOrTable(TextSource.OfFile(path), () => File.OpenRead(path), leaveOpen: false);
        });
    }

    public static SourceFiles In(Stream stream)
    {
        var source = TextSource.Of(stream);
        bool isWhole = stream.CanSeek && stream.Position == 0;
        return Build(source.Name, files =>
            files.AddZipOrTable(source, () => isWhole ? stream : Buffered(source), leaveOpen: isWhole)
        );
    }

    public static SourceFiles Of(params TextSource[] tables) =>
        Build(string.Join(" and ", tables.Select(table => table.Name)), files => Array.ForEach(tables, files.AddGiven));

    public void Dispose() => _owned.ForEach(owned => owned.Dispose());

    private static SourceFiles Build(string name, Action<SourceFiles> fill)
    {
        var files = new SourceFiles(name);
        try
        {
            return TextSource.Attempt(name, () =>
            {
                fill(files);
                files.Files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
                return files;
            });
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    private static MemoryStream Buffered(TextSource source)
    {
        var copy = new MemoryStream();
        using Stream stream = source.Open(InputLimits.ZipStreamBytes);
        stream.CopyTo(copy);
        return copy;
    }

    // Hidden files, macOS's copies, a spreadsheet's locks, and the raw inputs and documents in a country's zip.
    private static bool IsClutter(string name) =>
        name is ['.', not '.', ..] or ['~', '$', ..]
        || name.ToUpperInvariant() is "__MACOSX" or "INPUTDB" or "DOCS" or "CHECKS";

    private void AddGiven(TextSource table)
    {
        Files.Add(new(table.Name, () => table));
        AreGiven = true;
    }

    private void AddZipOrTable(TextSource source, Func<Stream> open, bool leaveOpen)
    {
        if (TextForm.IsZip(TextForm.Start(source, long.MaxValue)))
            AddZip(source.Name, "", open(), leaveOpen);
        else
            AddGiven(source);
    }

    private void AddFolder(string folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = DeepestFolder,
            AttributesToSkip = FileAttributes.None,
        };
        var paths = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
            ShouldRecursePredicate = (ref entry) => !IsClutter(entry.FileName.ToString()),
        };
        foreach (string path in paths)
        {
            string relative = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
            if (!relative.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
                Add(relative, () => TextSource.OfFile(path, relative));
            else if (!IsClutter(Path.GetFileName(path)))
                AddZipInFolder(relative, path);
        }
    }

    private void AddZipInFolder(string relative, string path)
    {
        try
        {
            TextSource.Attempt(relative, () => AddZip(relative, relative + "/", File.OpenRead(path), leaveOpen: false));
        }
        catch (DataFileException error) when (_seen <= InputLimits.Files)
        {
            Unusable.Add(error);
        }
    }

    private bool AddZip(string name, string prefix, Stream stream, bool leaveOpen)
    {
        if (!leaveOpen)
            _owned.Add(stream);
        var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        _owned.Add(archive);
        if (archive.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "content.xml"))
            throw new DataFileException(name, null, Workbook);
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.Name.Length > 0))
        {
            string path = prefix + entry.FullName.Replace('\\', '/');
            Add(path, () => new(path, entry.Length, () => ZipEntryStream.Open(entry)));
        }

        return true;
    }

    private void Add(string path, Func<TextSource> open)
    {
        if (++_seen > InputLimits.Files)
        {
            throw new DataFileException(
                Name,
                null,
                Invariant(
                    $"it holds more than the limit of {InputLimits.Files:N0} files. Choose the folder with the data itself."
                )
            );
        }

        if (path.Split('/').Any(IsClutter))
            return;
        string extension = Path.GetExtension(path).ToUpperInvariant();
        if (extension is ".XLS" or ".XLSX" or ".XLSM" or ".XLSB" or ".ODS" or ".NUMBERS")
        {
            Unusable.Add(new(path, null, Workbook));
        }
        else if (extension is ".ZIP" or ".GZ" or ".7Z")
        {
            Unusable.Add(new(path, null, "this is an archive inside the source. Unpack it first."));
        }
        else if (
            extension is ".TXT" or ".CSV" or ".TSV" or ".TAB" or ".DAT" or ".PRN" or ""
            || FileIdentity.FromPath(path).IsHmd
        )
        {
            Files.Add(new(path, open));
        }
    }
}
