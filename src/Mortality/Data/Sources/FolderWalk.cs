namespace Mortality.Data;

/// <summary>Lists what lies in a folder and in those below it. It follows links, but never in a loop.</summary>
/// <param name="isSkipped">Tells by its name whether a folder is to be left out.</param>
internal sealed class FolderWalk(Func<string, bool> isSkipped)
{
    private const int DeepestFolder = 8;

    private static readonly EnumerationOptions WithHidden = new() { AttributesToSkip = FileAttributes.None };

    private readonly HashSet<string> _entered = [];

    /// <summary>Every file and folder, each with its path from the top, in forward slashes.</summary>
    public IEnumerable<(string Path, FileSystemInfo Entry)> Below(string top)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(top)));
        DirectoryInfo start = Behind(folder) ?? folder;
        _entered.Add(start.FullName);
        return Walk(start, prefix: "", depth: 0);
    }

    /// <summary>The folder itself, or the one that it links to. Null for links that lead only to each other.</summary>
    private static DirectoryInfo? Behind(DirectoryInfo folder)
    {
        try
        {
            string path = (folder.ResolveLinkTarget(returnFinalTarget: true) ?? folder).FullName;
            return new DirectoryInfo(Path.TrimEndingDirectorySeparator(path));
        }
        catch (IOException)
        {
            return null;
        }
    }

    private static bool Holds(DirectoryInfo outer, DirectoryInfo inner)
    {
        for (DirectoryInfo? folder = inner; folder is not null; folder = folder.Parent)
        {
            if (folder.FullName == outer.FullName)
                return true;
        }

        return false;
    }

    private IEnumerable<(string Path, FileSystemInfo Entry)> Walk(DirectoryInfo folder, string prefix, int depth)
    {
        List<DirectoryInfo> subfolders = [];
        foreach (FileSystemInfo entry in folder.EnumerateFileSystemInfos("*", WithHidden))
        {
            yield return (prefix + entry.Name, entry);
            if (entry is DirectoryInfo subfolder && depth < DeepestFolder && !isSkipped(entry.Name))
                subfolders.Add(subfolder);
        }

        // A folder that has several names is entered once, and by its own if that is here.
        IEnumerable<DirectoryInfo> byName = subfolders.OrderBy(subfolder => subfolder.Name, StringComparer.Ordinal);
        foreach (DirectoryInfo subfolder in byName.OrderBy(subfolder => subfolder.LinkTarget is not null))
        {
            DirectoryInfo? target = Behind(subfolder);
            if (target is null || Holds(target, folder) || !_entered.Add(target.FullName))
                continue;

            foreach ((string Path, FileSystemInfo Entry) below in Walk(target, $"{prefix}{subfolder.Name}/", depth + 1))
                yield return below;
        }
    }
}
