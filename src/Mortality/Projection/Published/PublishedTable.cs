using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// A table as it was published: in XTbML, in the CSV or the workbook of the Society of Actuaries, or as a plain grid
/// of select rates. Any of them opens, and those of mortality give life tables.
/// </summary>
public sealed class PublishedTable
{
    private readonly string _fileName;

    internal PublishedTable(
        TableTitle title,
        IReadOnlyList<PublishedPart> parts,
        CellSource source,
        TableOptions options
    )
    {
        Title = title;
        Parts = [.. parts];
        Options = options;
        _fileName = source.FileName;
        Source = source.Name;
        if (options.Part > parts.Count)
            throw PublishedMessages.NoSuchPart(this, options.Part.Value);
    }

    /// <summary>The number that its publisher gives it; null if it has none.</summary>
    public int? Id => Title.Id;

    /// <summary>Its name, or else that of its file.</summary>
    public string Name => Title.Name;

    /// <summary>What it holds, in its own words, such as <c>Annuitant Mortality</c>.</summary>
    public string Content => Title.Content;

    /// <summary>Its parts, such as select and ultimate rates, or employees and pensioners.</summary>
    public IReadOnlyList<PublishedPart> Parts { get; }

    /// <summary>What was assumed or left out in reading it.</summary>
    public IReadOnlyList<Note> Notes => Title.Notes;

    internal TableTitle Title { get; }

    /// <summary>Its file, with any sheet.</summary>
    internal string Source { get; }

    /// <summary>Those that it was read with, which choose its part and its year.</summary>
    internal TableOptions Options { get; }

    /// <summary>Loads a table, in whichever of its forms the file has.</summary>
    public static PublishedTable Load(string path, TableOptions? options = null) =>
        PublishedFile.Read(choices => SourceFiles.At(path, choices), options ?? new TableOptions());

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static PublishedTable Read(Stream stream, TableOptions? options = null) =>
        PublishedFile.Read(choices => SourceFiles.In(stream, choices), options ?? new TableOptions());

    /// <summary>The life table of its rates by age, which for a select table are the ultimate ones.</summary>
    public LifeTable ToLifeTable(LifeTableOptions? options = null) =>
        PublishedMortality.BasisOf(this, options).ToLifeTable();

    /// <summary>
    /// The life table of lives that were selected at an age. It starts there, and goes on to the ultimate rates.
    /// </summary>
    public LifeTable SelectLifeTable(int selectedAt, LifeTableOptions? options = null) =>
        PublishedMortality.SelectTable(this, selectedAt, options);

    /// <summary>The name and the content, and a line for each part.</summary>
    public override string ToString()
    {
        string subject = Id is null ? Name : Invariant($"{Name} (table {Id})");
        return string.Join("\n  ", [Summary($"{subject}: {Content}", Notes), .. Parts.Select(part => part.ToString())]);
    }

    /// <summary>The part that the options name, or else all of them.</summary>
    internal IReadOnlyList<PublishedPart> ChosenParts() => Options.Part is int number ? [Parts[number - 1]] : Parts;

    internal DataFileException Error(Diagnosis problem) => new(_fileName, line: null, Source, problem);
}
