namespace Mortality.Data;

/// <summary>A file, a sheet or a query's result that may be a table. A file is not opened until it is read.</summary>
internal sealed record SourceTable(CellSource Cells)
{
    /// <summary>Whether its name is not that of a table, as with <c>Deaths_1x1.Rdata</c>.</summary>
    public bool MayBeStray { get; init; }
}
