using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using Mortality.Samples;

namespace Mortality.Tests;

/// <summary>Runs every example of the manual, and compares what it prints with the text block under it.</summary>
/// <remarks>With the environment variable UPDATE_MANUAL set, it rewrites those blocks instead.</remarks>
[Collection(nameof(ManualTests))]
[CollectionDefinition(nameof(ManualTests), DisableParallelization = true)]
public sealed partial class ManualTests : IDisposable
{
    private const string RealData = "downloads/USA";

    private static readonly ScriptOptions Script = ScriptOptions.Default.AddReferences(
        typeof(Curve).Assembly,
        typeof(OxyPlot.PlotModel).Assembly,
        typeof(MathNet.Numerics.Fit).Assembly,
        typeof(Enumerable).Assembly,
        typeof(ParallelEnumerable).Assembly,
        typeof(System.Data.DataTable).Assembly,
        typeof(System.Text.Json.JsonSerializer).Assembly
    );

    private static readonly string[] Imports =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        .. typeof(Curve).Assembly.GetExportedTypes().Select(type => type.Namespace!).Distinct(),
    ];

    private readonly TempFolder _folder = new();
    private readonly (string Directory, TextWriter Output) _before = (Environment.CurrentDirectory, Console.Out);

    // The examples run in a folder with a copy of data/, and with a download that is simulated unless real data are at
    // hand.
    public ManualTests()
    {
        foreach (string file in Directory.GetFiles(Places.Data(""), "*", SearchOption.AllDirectories))
            _folder.Write(Path.GetRelativePath(Places.Root, file), File.ReadAllBytes(file));
        foreach (
            string file in Directory.GetFiles(
                Places.HasShared ? Places.Shared("hmd", "USA") : Places.Data("population")
            )
        )
        {
            _folder.Write($"{RealData}/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        Environment.CurrentDirectory = _folder.Path;
    }

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Places.Root, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path))
                .Concat(["README.md", "CHANGELOG.md"]),
        ];

    public void Dispose()
    {
        Environment.CurrentDirectory = _before.Directory;
        Console.SetOut(_before.Output);
        _folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_pages_examples_print_what_it_shows_and_its_links_lead_somewhere(string page)
    {
        string path = Path.Combine(Places.Root, page),
            text = await File.ReadAllTextAsync(path),
            updated = text;
        ScriptState state = await CSharpScript.RunAsync("", Script.AddImports(Imports));
        foreach (Match example in Example().Matches(text))
        {
            string code = example.Groups["code"].Value;
            (string printed, state) =
                example.Groups["language"].Value == "csharp" ? await Run(state, code) : (RunConsole(code), state);
            if (
                example.Groups["output"] is { Success: true } shown
                && (Places.HasShared || !code.Contains(RealData, StringComparison.Ordinal))
            )
            {
                updated = updated.Replace(
                    example.Value,
                    example.Value[..(shown.Index - example.Index)] + printed + "```",
                    StringComparison.Ordinal
                );
            }
        }

        if (Environment.GetEnvironmentVariable("UPDATE_MANUAL") is not null)
            await File.WriteAllTextAsync(path, text = updated);
        updated.Should().Be(text);
        Link()
            .Matches(text)
            .Select(link => Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value))
            .Where(target => !Path.Exists(target))
            .Should()
            .BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_prose_and_code_fit_in_120_columns(string page)
    {
        string text = File.ReadAllText(Path.Combine(Places.Root, page));

        // What an example prints, and the rows of a table, cannot be wrapped.
        string[] lines = PrintedOutput().Replace(text, "").Split('\n');
        lines.Where(line => !line.StartsWith('|')).Should().NotContain(line => line.Length > 120);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_links_to_sections_find_their_headings(string page)
    {
        string path = Path.Combine(Places.Root, page);

        IEnumerable<Match> lost = LinkToSection().Matches(File.ReadAllText(path)).Where(link => !HasHeading(link));

        lost.Select(link => link.Value).Should().BeEmpty();

        bool HasHeading(Match link)
        {
            string file = link.Groups["file"].Value;
            string target = file.Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, file);
            IEnumerable<string> headings = File.ReadLines(target).Where(line => line.StartsWith('#'));
            return headings.Select(AnchorOf).Contains(link.Groups["anchor"].Value);
        }
    }

    [Fact]
    public async Task The_csx_script_runs()
    {
        // The reference to the package is the script runner's to resolve. Here the library is at hand.
        IEnumerable<string> lines = File.ReadLines(Path.Combine(Places.Root, "samples", "scripts", "quick-start.csx"))
            .Where(line => !line.StartsWith("#r", StringComparison.Ordinal));
        (await Run(await CSharpScript.RunAsync("", Script), string.Join('\n', lines)))
            .Printed.Should()
            .MatchRegex(@"Annuity: 1\d\.\d{4}\n");
    }

    /// <summary>As GitHub makes it.</summary>
    private static string AnchorOf(string heading)
    {
        IEnumerable<char> kept = heading.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-');
        return string.Concat(kept).Trim().Replace(' ', '-').ToLowerInvariant();
    }

    private static async Task<(string Printed, ScriptState State)> Run(ScriptState state, string code)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Console.SetOut(output);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        state = await state.ContinueWithAsync(code);
        return (output.ToString(), state);
    }

    private static string RunConsole(string commands)
    {
        using StringWriter output = new(CultureInfo.InvariantCulture) { NewLine = "\n" },
            errors = new();
        foreach (
            string[] words in commands
                .Split('\n')
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words is ["mortality", ..])
        )
        {
            Cli.Run(words[1..], new(output, errors, IsOutputWatched: true)).Should().Be(0, "{0}", errors);
        }

        return output.ToString();
    }

    [GeneratedRegex(@"```(?<language>csharp|sh)\n(?<code>[^`]*)```(\n\n```text\n(?<output>[^`]*)```)?")]
    private static partial Regex Example();

    [GeneratedRegex(@"```text\n[^`]*```")]
    private static partial Regex PrintedOutput();

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\]\((?!https:)(?<file>[^)#]*)#(?<anchor>[^)]+)\)")]
    private static partial Regex LinkToSection();
}
