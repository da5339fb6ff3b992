namespace Mortality.Samples;

/// <summary>What the console itself says about wrong arguments. All other errors are the library's.</summary>
internal static class UsageErrors
{
    public static UsageException NotUnderstood(string parserMessage)
    {
        string oneLine = parserMessage.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal);
        return new UsageException($"{oneLine} See --help.");
    }

    public static UsageException BothGiven(Option one, Option other) =>
        new($"{one.Name} and {other.Name} do not go together. Give one of them.");

    public static UsageException OnlyOneGiven(Option one, Option other) =>
        new($"{one.Name} and {other.Name} go together. Give both.");

    public static UsageException BeforeNeedsTable(Option table) =>
        new($"--before goes together with {table.Name}, or with --before-part for another part of the same file.");

    public static UsageException ScaledTableNeedsYear() =>
        new("--scaled-table writes one table, so with an improvement scale it needs --year.");

    /// <param name="flags">Those of this file that may mend the fault.</param>
    public static UsageException InOtherFile(DataFileException error, Option[] flags)
    {
        if (flags.Length > 0)
            return new UsageException($"{error.Finding} Give {string.Join(" or ", flags.Select(flag => flag.Name))}.");

        const string Advice =
            "Save just the table that is needed, with the usual headings, as fractions or with % signs.";
        return new UsageException($"{error.Finding} {Advice}");
    }

    public static UsageException BadPair(Option flag, string text) =>
        new($"{flag.Name} takes {flag.HelpName}, once for each, so '{text}' will not do.");

    public static UsageException UnknownWord(Option flag, string word, string[] knownWords) =>
        new($"{flag.Name} does not know '{word}'. Use one of {string.Join(", ", knownWords)}.");

    public static UsageException NeedsGraduate(Option flag)
    {
        string hint = flag.Name == "--poisson" ? " For a Poisson fit, use --method poisson." : "";
        return new UsageException($"{flag.Name} is a choice of graduation, so it needs --graduate.{hint}");
    }

    public static UsageException FromAgeNeedsBorn() =>
        new("--from-age is the first age of a cohort, so it needs --born.");

    public static UsageException ValueNeedsInterestAndAge() =>
        new("value needs --interest and --age, such as --interest 0.03 --age 65. --curve can stand for --interest.");

    public static UsageException ScaleNeedsBaseYear() =>
        new("An improvement scale needs --base-year: the year that the table is of, which its file does not say.");

    public static UsageException ScaleNeedsYear() =>
        new("An improvement scale needs --year: the year in which the life has its age.");

    public static UsageException ExperienceNeedsTable() => new("experience needs --table, with the deaths to expect.");

    public static UsageException BookNeedsYearAndInterest() =>
        new("book needs --year, and --interest or --curve, such as --year 2025 --interest 0.03.");

    public static UsageException BookNeedsMortality() =>
        new("book needs the tables --male and --female, or a --population to project.");

    public static UsageException WrongExtension(Option flag, string file, OutKind[] kinds) =>
        new($"{flag.Name} cannot write '{file}'. End the name in {OutFile.Describe(kinds)}.");

    public static UsageException TooManyRanges(int axes) =>
        new($"--extend takes one range for each axis, and the data have {axes}.");

    public static UsageException WouldReplaceInput(string file) =>
        new($"{file} is read by this run, so nothing is written to it. Choose another name.");
}
