namespace Mortality.Reporting;

/// <summary>One line of a report's table of facts, such as <c>Years</c> and <c>1970-2019</c>.</summary>
internal sealed record ReportFact(string Name, string Value);
