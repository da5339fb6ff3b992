using System.IO.Compression;

namespace Mortality.Data;

/// <summary>One file of a source, not yet opened. Its path is relative, with forward slashes.</summary>
internal sealed record SourceFile(string Path, TextSource Text);

/// <summary>
/// The files that might be tables, in a folder, a zip or a stream. Nothing is unpacked until it is read.
/// </summary>
internal sealed class SourceFiles : IDisposable
{
    private const string Workbook = "this is a workbook. Save each sheet as CSV.";

    private readonly List<IDisposable> _owned = [];
    private int _seen;

    private SourceFiles(string name)
    {
        Name = name;
        Budget = new ReadingBudget(name);
    }

    public string Name { get; }

    /// <summary>It is shared by the files of a folder or a zip. One that the caller gave has its own.</summary>
    public ReadingBudget Budget { get; }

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
        Files.Add(new SourceFile(table.Name, table));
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
        foreach ((string path, FileSystemInfo entry) in new FolderWalk(IsClutter).Below(folder))
        {
            CountEntry();
            if (entry is FileInfo file && !IsClutter(file.Name))
                AddFileInFolder(path, file);
        }
    }

    private void AddFileInFolder(string path, FileInfo file)
    {
        bool isZip = path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);
        if (!isZip && !MayBeTable(path))
            return;

        // A pipe or a device has no length, and opening it could wait for ever.
        long length = LengthOrZero(file);
        if (length == 0)
            Unusable.Add(SourceErrors.EmptyFile(path));
        else if (isZip)
            AddZipInFolder(path, file.FullName);
        else
            AddTable(path, length, () => TextSource.OpenShared(file.FullName));
    }

    // Links that lead only to each other have no file behind them.
    private static long LengthOrZero(FileInfo file)
    {
        try
        {
            return TextSource.LengthOf(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return 0;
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

        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            CountEntry();
            string path = prefix + entry.FullName.Replace('\\', '/');
            if (entry.Name.Length > 0 && !path.Split('/').Any(IsClutter) && MayBeTable(path))
                AddTable(path, entry.Length, () => ZipEntryStream.Open(entry));
        }

        return true;
    }

    private void CountEntry()
    {
        _seen++;
        if (_seen > InputLimits.Files)
            throw SourceErrors.TooManyFiles(this);
    }

    /// <summary>Judges by the name. A workbook or an archive is listed as unusable.</summary>
    private bool MayBeTable(string path)
    {
        string extension = Path.GetExtension(path).ToUpperInvariant();
        string? objection = extension switch
        {
            ".XLS" or ".XLSX" or ".XLSM" or ".XLSB" or ".ODS" or ".NUMBERS" => Workbook,
            ".ZIP" or ".GZ" or ".7Z" => "this is an archive inside the source. Unpack it first.",
            _ => null,
        };
        if (objection is not null)
        {
            Unusable.Add(new DataFileException(path, line: null, objection));
            return false;
        }

        bool isText = extension is ".TXT" or ".CSV" or ".TSV" or ".TAB" or ".DAT" or ".PRN" or "";
        return isText || FileIdentity.FromPath(path).IsHmd;
    }

    private void AddTable(string path, long length, Func<Stream> open) =>
        Files.Add(new SourceFile(path, new TextSource(path, length, open) { Budget = Budget }));
}
