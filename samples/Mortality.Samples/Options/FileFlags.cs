namespace Mortality.Samples;

/// <summary>What cannot be worked out from a file itself.</summary>
internal static class FileFlags
{
    public static readonly (string Word, Sex Value)[] Sexes = [("female", Sex.Female), ("male", Sex.Male), ("total", Sex.Total)];

    public static readonly Option<DateOrder?> Dates = Flag.Choice(
        "--dates",
        "How to read 01/02/2024, where the file does not show it.",
        ("day-first", DateOrder.DayFirst),
        ("month-first", DateOrder.MonthFirst)
    );

    public static readonly Option<string[]> SexLabels = new("--sex-label")
    {
        HelpName = "LABEL=SEX",
        Description = "What a label in a column of sexes means, such as 1=male.",
    };

    private static readonly Option<DecimalMark?> Decimal = Flag.Choice(
        "--decimal",
        "The decimal mark, where the file does not show it.",
        ("point", DecimalMark.Point),
        ("comma", DecimalMark.Comma)
    );

    private static readonly Option<string[]> Columns = new("--column")
    {
        HelpName = "KIND=HEADING",
        Description = "A heading that is not recognised, such as deaths=Claims.",
    };

    public static Option[] All => [Decimal, Columns];

    public static TableOptions Read(Call call) =>
        new()
        {
            DecimalMark = call.Get(Decimal) ?? default,
            DateOrder = call.Get(Dates) ?? default,
            Columns = Pairs(call, Columns).ToDictionary(pair => Named<TableColumn>(pair.Left, Columns), pair => pair.Right),
            SexLabels = Pairs(call, SexLabels).ToDictionary(pair => pair.Left, pair => Named<Sex>(pair.Right, SexLabels)),
        };

    private static IEnumerable<(string Left, string Right)> Pairs(Call call, Option<string[]> option) =>
        (call.Get(option) ?? []).Select(text =>
            text.Split('=', 2) is [var left, var right]
                ? (left, right)
                : throw new UsageException($"{option.Name} takes {option.HelpName}, not '{text}'.")
        );

    private static T Named<T>(string word, Option option)
        where T : struct, Enum =>
        Enum.TryParse(string.Concat(word.Where(char.IsLetter)), ignoreCase: true, out T value)
            ? value
            : throw new UsageException(
                $"{option.Name} does not know '{word}'. Use one of {string.Join(", ", Enum.GetNames<T>())}."
            );
}
