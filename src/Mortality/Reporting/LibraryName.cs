namespace Mortality.Reporting;

/// <summary>What the files that people keep say of their maker.</summary>
internal static class LibraryName
{
    public static string WithVersion =>
        $"the Mortality library for .NET, version {typeof(LibraryName).Assembly.GetName().Version!.ToString(3)}";
}
