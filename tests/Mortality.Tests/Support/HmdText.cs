using System.IO.Compression;
using System.Text;

namespace Mortality.Tests;

/// <summary>Tiny simulated files in HMD's format: ages 0 to 3 and over, in a few years.</summary>
internal static class HmdText
{
    public static double Deaths(int age, int year) => 10.25 * (age + 1) + year % 10;

    public static double Exposure(int age, int year) => 1234.5 + 100 * age + year % 10;

    public static string File(
        string what,
        string country = "Luxembourg",
        int firstYear = 2000,
        string kind = "period 1x1",
        string release = "09 Dec 2024"
    )
    {
        Func<int, int, double> value = what switch
        {
            "Deaths" => Deaths,
            "Death rates" => (age, year) => Deaths(age, year) / Exposure(age, year),
            _ => Exposure,
        };
        (double male, double total) = what == "Death rates" ? (1, 1) : (2, 3);
        var text = new StringBuilder(
            $"{country}, {what} ({kind}), \tLast modified: {release};  Methods Protocol: "
                + $"v6 (2017)\n\n  Year   Age   Female   Male   Total\n"
        );
        foreach (
            (int year, int age) in new InclusiveRange(firstYear, 2002).SelectMany(
                year => Enumerable.Range(0, 4),
                (year, age) => (year, age)
            )
        )
        {
            text.Append(
                Text(
                    $"  {year}   {age}{(age == 3 ? "+" : " ")}   {value(age, year):F6}   {male * value(age, year):F6}   "
                        + $"{total * value(age, year):F6}\n"
                )
            );
        }

        return text.ToString();
    }

    public static byte[] Zip(params (string Path, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string path, string text) in entries)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path, CompressionLevel.NoCompression).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>The females of those files, or a multiple of them.</summary>
    public static void ShouldBeClean(this MortalityData data, double times = 1)
    {
        (data.Ages, data.Years).Should().Be((new InclusiveRange(0, 3), new InclusiveRange(2000, 2002)));
        data.ObservedDeaths.ToArray().Should().BeEquivalentTo(Grid(4, 3, (age, t) => times * Deaths(age, 2000 + t)));
        data.Exposures.ToArray().Should().BeEquivalentTo(Grid(4, 3, (age, t) => times * Exposure(age, 2000 + t)));
    }

    /// <summary>A stream that cannot seek, and gives a few bytes at a time.</summary>
    public static Stream Trickle(byte[] bytes) =>
        new CursorStream(
            (position, buffer) =>
            {
                int count = (int)Math.Min(Math.Min(buffer.Length, 7), bytes.Length - position);
                bytes.AsSpan((int)position, count).CopyTo(buffer);
                return count;
            }
        );
}
