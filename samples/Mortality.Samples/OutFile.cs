namespace Mortality.Samples;

/// <summary>What a file that the console writes holds.</summary>
internal enum OutKind
{
    Csv,
    Workbook,
    Report,
    Chart,
    Xtbml,
}

/// <summary>A file that a flag names for writing. Its extension says what it is to hold.</summary>
internal sealed record OutFile(string Name, OutKind Kind)
{
    private static readonly Dictionary<string, OutKind> KindsByExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        [".csv"] = OutKind.Csv,
        [".xlsx"] = OutKind.Workbook,
        [".html"] = OutKind.Report,
        [".htm"] = OutKind.Report,
        [".svg"] = OutKind.Chart,
        [".xml"] = OutKind.Xtbml,
    };

    public bool IsTable => Kind is OutKind.Csv or OutKind.Workbook;

    /// <summary>Each kind with its extension, for the help and for errors.</summary>
    public static string Describe(OutKind[] kinds)
    {
        string[] choices = Array.ConvertAll(kinds, Describe);
        return choices.Length == 1 ? choices[0] : $"{string.Join(", ", choices[..^1])} or {choices[^1]}";
    }

    /// <param name="anyNameIsReport">Whether any other name will do for a report, unless it is one of data.</param>
    public static OutFile Of(Option flag, string name, OutKind[] kinds, bool anyNameIsReport)
    {
        string extension = Path.GetExtension(name);
        if (KindsByExtension.TryGetValue(extension, out OutKind kind) && kinds.Contains(kind))
            return new OutFile(name, kind);

        // A slip of the hand must not replace some data with a report on them.
        bool isNamedLikeData = extension.ToUpperInvariant() is ".CSV" or ".TXT" or ".ZIP" or ".XLSX" or ".XLS";
        if (!anyNameIsReport || isNamedLikeData)
            throw UsageErrors.WrongExtension(flag, name, kinds);
        return new OutFile(name, OutKind.Report);
    }

    /// <summary>Whether a path leads to this file, even through a link.</summary>
    public bool IsAt(string path) => string.Equals(Resolved(path), Resolved(Name), CaseOfPaths);

    /// <summary>Whether it lies anywhere in a folder.</summary>
    public bool IsIn(string folder) => Resolved(Name).StartsWith(Path.Join(Resolved(folder), Separator), CaseOfPaths);

    private static string Separator => Path.DirectorySeparatorChar.ToString();

    private static StringComparison CaseOfPaths =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private static string Describe(OutKind kind) =>
        kind switch
        {
            OutKind.Csv => ".csv for the table",
            OutKind.Workbook => ".xlsx for the table with its notes",
            OutKind.Report => ".html for a report",
            OutKind.Chart => ".svg for a chart",
            _ => ".xml for XTbML",
        };

    /// <summary>The full path, with every link along it followed.</summary>
    private static string Resolved(string path)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (entry.LinkTarget is not null && TargetOf(entry) is string target)
            entry = new FileInfo(target);

        return entry.DirectoryName is string folder ? Path.Join(Resolved(folder), entry.Name) : entry.FullName;
    }

    /// <summary>Null for links that go round in a circle.</summary>
    private static string? TargetOf(FileInfo link)
    {
        try
        {
            return link.ResolveLinkTarget(returnFinalTarget: true)?.FullName;
        }
        catch (IOException)
        {
            return null;
        }
    }
}
