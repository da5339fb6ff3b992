using System.Data.Common;
using System.IO.Compression;

namespace Mortality.Data;

/// <summary>
/// What might be tables in a file, a folder, a zip, a workbook or a stream. Nothing is unpacked until it is read.
/// </summary>
internal sealed class SourceFiles : IDisposable
{
    private readonly List<IDisposable> _owned = [];
    private readonly List<ByteSource> _closedWorkbooks = [];
    private readonly ReadingBudget _budget;
    private readonly TableOptions _options;
    private int _seen;

    private SourceFiles(string name, TableOptions options)
    {
        Name = name;
        _options = options;
        _budget = new ReadingBudget(name);
    }

    public string Name { get; }

    public List<SourceTable> Tables { get; } = [];

    /// <summary>Files that cannot be used, with the reason. It matters only if nothing else will do.</summary>
    public List<DataFileException> Unusable { get; } = [];

    /// <summary>Whether the caller gave exactly these tables, so that a fault in any of them is an error.</summary>
    public bool AreGiven { get; private set; }

    public static SourceFiles At(string path, TableOptions options)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path))
            return Build(path, options, files => files.AddFolder(path));
        if (!File.Exists(path))
            throw FileErrors.NoSuchFileOrFolder(path);

        ByteSource file = ByteSource.OfFile(path);
        return Build(path, options, files => files.AddZipOrFile(file, () => files.Own(ByteSource.OpenShared(path))));
    }

    public static SourceFiles In(Stream stream, TableOptions options)
    {
        var bytes = ByteSource.Of(stream);
        Func<Stream>? openWhole = stream.CanSeek && stream.Position == 0 ? () => stream : null;
        return Build(bytes.Name, options, files => files.AddZipOrFile(bytes, openWhole));
    }

    public static SourceFiles Of(ByteSource[] given, TableOptions options)
    {
        string name = string.Join(" and ", given.Select(file => file.Name));
        return Build(name, options, files => Array.ForEach(given, files.AddGiven));
    }

    public static SourceFiles Of(DbDataReader reader, TableOptions options)
    {
        CellSource rows = DatabaseCells.ReadWhole(reader);
        var files = new SourceFiles(rows.Name, options) { AreGiven = true };
        files.Tables.Add(new SourceTable(rows));
        return files;
    }

    /// <summary>
    /// Adds the sheets of the workbooks in a folder or a zip. That is slow, and a
    /// workbook beside the data is usually a study of them, so it is for when the text files do not do.
    /// </summary>
    public void OpenWorkbooks()
    {
        foreach (ByteSource workbook in _closedWorkbooks)
        {
            try
            {
                AddSheets(workbook);
            }
            catch (DataFileException error) when (!_budget.IsSpent)
            {
                Unusable.Add(error);
            }
        }

        _closedWorkbooks.Clear();
    }

    public void Dispose() => _owned.ForEach(owned => owned.Dispose());

    private static SourceFiles Build(string name, TableOptions options, Action<SourceFiles> fill)
    {
        var files = new SourceFiles(name, options);
        try
        {
            return FileErrors.Attempt(name, () =>
            {
                fill(files);
                return files;
            });
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    // Links that lead only to each other have no file behind them.
    private static long LengthOrZero(FileInfo file)
    {
        try
        {
            return ByteSource.LengthOf(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return 0;
        }
    }

    private T Own<T>(T resource)
        where T : IDisposable
    {
        _owned.Add(resource);
        return resource;
    }

    private void AddGiven(ByteSource file)
    {
        if (Workbook.MayBe(file))
        {
            AddSheets(file);
            return;
        }

        Tables.Add(new SourceTable(new TextCells(file, hasSizeLimit: true)));
        AreGiven = true;
    }

    private void AddSheets(ByteSource workbook) =>
        Tables.AddRange(Workbook.ReadSheets(workbook, _options.Sheet).Select(sheet => new SourceTable(sheet)));

    /// <param name="openWhole">Gives the same bytes in a stream that can seek, where there is such a stream.</param>
    private void AddZipOrFile(ByteSource file, Func<Stream>? openWhole)
    {
        if (!file.IsZip)
        {
            AddGiven(file);
            return;
        }

        bool canSeek = openWhole is not null && file.Length is not null;
        Stream whole = canSeek ? openWhole!() : file.CopyToMemory(InputLimits.ZipStreamBytes);
        ZipArchive archive = Own(new ZipArchive(whole, ZipArchiveMode.Read, leaveOpen: true));
        if (Workbook.IsOfficeFile(archive))
        {
            whole.Position = 0;
            AddSheets(ByteSource.Of(whole, file.Name));
            return;
        }

        AddEntries(archive, prefix: "");
        SortByPath();
    }

    private void AddFolder(string folder)
    {
        foreach ((string path, FileSystemInfo entry) in new FolderWalk(FileNames.IsClutter).Below(folder))
        {
            CountEntry();
            if (entry is FileInfo file && !FileNames.IsClutter(file.Name))
                AddFileInFolder(path, file);
        }

        SortByPath();
    }

    private void AddFileInFolder(string path, FileInfo file)
    {
        FileKind kind = FileNames.KindOf(path);
        if (kind == FileKind.Other)
            return;

        // A pipe or a device has no length, and opening it could wait for ever.
        long length = LengthOrZero(file);
        if (length == 0)
            Unusable.Add(FileErrors.EmptyFile(path));
        else if (kind == FileKind.Zip)
            AddZipInFolder(path, file.FullName);
        else
            AddFile(path, length, () => ByteSource.OpenShared(file.FullName));
    }

    private void AddZipInFolder(string relative, string path)
    {
        try
        {
            Stream stream = Own(File.OpenRead(path));
            AddEntries(Own(new ZipArchive(stream, ZipArchiveMode.Read)), prefix: relative + "/");
        }
        catch (Exception error) when (FileErrors.IsInputFailure(error))
        {
            Unusable.Add(FileErrors.Unreadable(relative, error));
        }
    }

    private void AddEntries(ZipArchive archive, string prefix)
    {
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            CountEntry();
            string path = prefix + entry.FullName.Replace('\\', '/');
            if (entry.Name.Length > 0 && !path.Split('/').Any(FileNames.IsClutter))
                AddFile(path, entry.Length, () => ZipEntryStream.Open(entry));
        }
    }

    private void AddFile(string path, long length, Func<Stream> open)
    {
        FileKind kind = FileNames.KindOf(path);
        if (kind == FileKind.Other)
            return;

        var file = new ByteSource(path, length, open) { Budget = _budget };
        if (kind is FileKind.Zip or FileKind.OtherArchive)
        {
            Unusable.Add(FileErrors.ArchiveInside(path));
        }
        else if (kind == FileKind.Workbook)
        {
            _closedWorkbooks.Add(file);
        }
        else
        {
            var cells = new TextCells(file, hasSizeLimit: true);
            Tables.Add(new SourceTable(cells) { MayBeStray = kind == FileKind.NamedLikeHmd });
        }
    }

    private void SortByPath()
    {
        Tables.Sort((left, right) => string.CompareOrdinal(left.Cells.FileName, right.Cells.FileName));
        _closedWorkbooks.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
    }

    private void CountEntry()
    {
        _seen++;
        if (_seen > InputLimits.Files)
            throw FileErrors.TooManyFiles(Name);
    }
}
