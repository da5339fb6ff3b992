namespace Mortality.Tests.Reporting;

public class SafeFileTests
{
    private static readonly Sheet OneValue = Sheet.FromValues([KeyValuePair.Create("a", 1.0)]);

    [Fact]
    public void A_failed_write_leaves_the_existing_file_whole_and_nothing_else_behind()
    {
        using var folder = new TempFolder();
        string path = folder.Write("out.csv", "before");

        Action save = () => SafeFile.WriteText(path, FailAfterWritingMuch);

        save.Should().Throw<DataFileException>().WithMessage("*out.csv: it cannot be written*unchanged*disk is full*");
        Directory.GetFiles(folder.Path).Should().ContainSingle();
        File.ReadAllText(path).Should().Be("before");
    }

    [Fact]
    public void A_write_that_succeeds_replaces_the_existing_file()
    {
        using var folder = new TempFolder();
        string path = folder.Write("out.csv", "before");

        OneValue.SaveCsv(path);

        File.ReadAllText(path).Should().Be("name,value\na,1\n");
    }

    [Fact]
    public void A_folder_that_does_not_exist_is_refused()
    {
        using var folder = new TempFolder();

        Action save = () => OneValue.SaveCsv(folder["absent/out.csv"]);

        save.Should().Throw<DataFileException>().WithMessage("*folder does not exist*");
    }

    private static void FailAfterWritingMuch(TextWriter writer)
    {
        writer.Write(new string('x', 100_000));
        throw new IOException("The disk is full.");
    }
}
