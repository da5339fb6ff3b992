namespace Mortality.Data;

/// <summary>The name of a sheet, and those of all its workbook's sheets, which may show what it means.</summary>
internal sealed record SheetName(string Own, IReadOnlyList<string> All);
