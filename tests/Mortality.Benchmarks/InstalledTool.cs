namespace Mortality.Benchmarks;

/// <summary>The console as users get it: packed, and installed as a tool in a temporary folder.</summary>
internal static class InstalledTool
{
    /// <summary>Returns the path of its command.</summary>
    public static string Install()
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("mortality-tool-");
        AppDomain.CurrentDomain.ProcessExit += (_, _) => scratch.Delete(recursive: true);
        string feed = Path.Combine(scratch.FullName, "feed");
        string tools = Path.Combine(scratch.FullName, "tools");

        Run("pack", ConsoleProject(), "--output", feed, "--disable-build-servers");
        Run("tool", "install", "Mortality.Tool", "--source", feed, "--tool-path", tools);
        return Path.Combine(tools, "mortality");
    }

    private static string ConsoleProject()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            string project = Path.Combine(folder.FullName, "samples", "Mortality.Samples");
            if (Directory.Exists(project))
                return project;
        }

        throw new InvalidOperationException("The tool is packed from its source. Run the benchmarks in the checkout.");
    }

    private static void Run(params string[] arguments)
    {
        (int code, string output, string errors) = Peers.Execute("dotnet", arguments);
        if (code != 0)
            throw new InvalidOperationException($"dotnet {arguments[0]} failed: {output}{errors}");
    }
}
