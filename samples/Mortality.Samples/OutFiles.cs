using System.CommandLine.Parsing;

namespace Mortality.Samples;

/// <summary>The files that one use of a verb writes. None of them may replace a file that it reads.</summary>
internal sealed class OutFiles(ParseResult parsed)
{
    private readonly List<string> _saved = [];

    /// <summary>A sentence for each file that was saved.</summary>
    public IReadOnlyList<string> Saved => _saved;

    private IEnumerable<string> TypedPaths =>
        parsed
            .Tokens.Where(word => word.Type == TokenType.Argument && word.Value.Length > 0)
            .Select(word => word.Value);

    /// <summary>The file that a flag names, if it is of one of these kinds and may be written.</summary>
    public OutFile Checked(Option flag, string name, OutKind[] kinds, bool anyNameIsReport)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw UsageErrors.WrongExtension(flag, name, kinds);

        // The flag's own value is one of the words that were typed.
        var file = OutFile.Of(flag, name, kinds, anyNameIsReport);
        if (TypedPaths.Count(file.IsAt) > 1)
            throw UsageErrors.WouldReplaceInput(name);
        return file;
    }

    public void Save(Report report, string file)
    {
        report.SaveHtml(file);
        _saved.Add($"The report is in {file}.");
    }

    public void Save(Sheet sheet, OutFile file)
    {
        bool isInFolderRead = TypedPaths.Any(path => Directory.Exists(path) && file.IsIn(path));
        bool isNamedAsSource = sheet.Source.Contains(Path.GetFileName(file.Name), StringComparison.OrdinalIgnoreCase);
        if (isInFolderRead && isNamedAsSource)
            throw UsageErrors.WouldReplaceInput(file.Name);

        if (file.Kind == OutKind.Csv)
            sheet.SaveCsv(file.Name);
        else
            sheet.WithSource(WithCommand(sheet.Source)).SaveXlsx(file.Name);
        _saved.Add($"The table is in {file.Name}.");
    }

    private string WithCommand(string source)
    {
        string command = "The command was: mortality " + string.Join(' ', parsed.Tokens.Select(word => word.Value));
        return source.Length == 0 ? command : $"{source}. {command}";
    }
}
