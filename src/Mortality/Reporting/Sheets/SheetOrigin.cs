namespace Mortality.Reporting;

/// <summary>What a sheet carries besides its cells.</summary>
internal sealed record SheetOrigin(string Name)
{
    /// <summary>The result, if its summary says more than the cells do.</summary>
    public object? Result { get; init; }

    public string Source { get; init; } = "";

    public IReadOnlyList<Note> Notes { get; init; } = [];

    /// <summary>The result in one line, without any warning that its summary puts above that.</summary>
    public string? Summary => Result?.ToString()?.Split('\n')[^1];
}
