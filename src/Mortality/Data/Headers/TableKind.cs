namespace Mortality.Data;

/// <summary>What a reader looks for: a test of a header, and the columns in words.</summary>
/// <param name="Meaning">That of the tables that it reads. Any other is named when a header does not fit.</param>
internal sealed record TableKind(TableMeaning Meaning, string Columns, Func<TableHeader, bool> Fits);
