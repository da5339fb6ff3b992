namespace Mortality.Tests;

/// <summary>The checkout, and the real data beside it, which are not ours to ship.</summary>
internal static class Places
{
    public static string Root { get; } = FindRoot();

    public static bool HasShared => Directory.Exists(Path.Combine(Root, "..", "shared", "hmd"));

    public static TheoryData<string> Countries => ["BEL", "BGR", "ESP", "EST", "ISL", "LUX", "SWE", "USA"];

    /// <summary>Skips the test where the folder is absent.</summary>
    public static string Shared(params string[] parts)
    {
        Skip.IfNot(HasShared, "There is no folder of real data beside the checkout.");
        return Path.GetFullPath(Path.Combine([Root, "..", "shared", .. parts]));
    }

    /// <summary>A real population at the ages 0-100+. It skips the test where the folder is absent.</summary>
    public static MortalityData Real(string country, Sex sex, int firstYear, int lastYear) =>
        Hmd.Load(Shared("hmd", country), sex).ForYears(firstYear, lastYear).PoolAgesFrom(100);

    public static string Data(string name) => Path.Combine(Root, "data", name);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Mortality.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}

/// <summary>A folder that lasts for one test.</summary>
internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("mortality").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
