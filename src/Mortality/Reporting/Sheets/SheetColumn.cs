namespace Mortality.Reporting;

/// <summary>What all the cells of a column are, unless they are missing.</summary>
internal enum CellKind
{
    Whole,
    Number,
    Flag,
    Text,
}

/// <summary>One column of a sheet. Its cells are not kept, but worked out whenever they are read.</summary>
/// <param name="CellAt">The cell of a row, counted from 0. A missing one is null.</param>
internal sealed record SheetColumn(string Heading, CellKind Kind, Func<int, object?> CellAt)
{
    /// <summary>False if it only lets a reader rebuild the result.</summary>
    public bool IsPrinted { get; init; } = true;

    /// <summary>Whether each row holds another quantity, so that no one number format suits them all.</summary>
    public bool IsMixed { get; init; }

    /// <summary>Its name where case is ignored, if the heading would not do there.</summary>
    public string? DatabaseName { get; init; }
}
