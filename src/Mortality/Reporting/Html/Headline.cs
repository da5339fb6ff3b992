namespace Mortality.Reporting;

/// <summary>One of the large figures that open a report, with what it is above it and a remark below.</summary>
internal sealed record Headline(string Name, string Figure, string Remark);
