namespace Mortality.Samples;

/// <summary>What cannot be worked out from a file itself.</summary>
internal static class FileFlags
{
    public static readonly (string Word, Sex Value)[] Sexes =
    [
        ("female", Sex.Female),
        ("male", Sex.Male),
        ("total", Sex.Total),
    ];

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

    public static readonly Option<string[]> DiedLabels = new("--died-label")
    {
        HelpName = "LABEL=yes|no",
        Description = "Whether a label of the status is a death, such as 2=yes.",
    };

    public static readonly Option<Sex?> SexToRead = Flag.Choice(
        "--sex",
        "Whose rows, where the file has several sexes.",
        Sexes
    );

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

    public static Option[] All => [Decimal, Columns, SexLabels];

    public static TableOptions Read(Call call) =>
        new()
        {
            DecimalMark = call.Get(Decimal) ?? default,
            DateOrder = call.Get(Dates) ?? default,
            Sex = call.Get(SexToRead),
            Columns = Pairs(call, Columns, Kind, heading => heading),
            SexLabels = Pairs(call, SexLabels, label => label, word => Named<Sex>(word, SexLabels)),
            DiedLabels = Pairs(call, DiedLabels, label => label, word => Named<Answer>(word, DiedLabels) == Answer.Yes),
        };

    private static Dictionary<TKey, TValue> Pairs<TKey, TValue>(
        Call call,
        Option<string[]> option,
        Func<string, TKey> key,
        Func<string, TValue> value
    )
        where TKey : notnull
    {
        Dictionary<TKey, TValue> pairs = [];
        foreach (string text in call.Get(option) ?? [])
        {
            if (text.Split('=', 2) is not [var left, var right] || !pairs.TryAdd(key(left), value(right)))
            {
                throw new UsageException(
                    $"{option.Name} takes {option.HelpName}, once for each, so '{text}' will not do."
                );
            }
        }

        return pairs;
    }

    private static TableColumn Kind(string word) =>
        word switch
        {
            "mx" => TableColumn.Rate,
            "qx" => TableColumn.DeathProbability,
            "lx" => TableColumn.Survivors,
            "y" => TableColumn.Value,
            _ => Named<TableColumn>(word, Columns),
        };

    private static T Named<T>(string word, Option option)
        where T : struct, Enum =>
        Enum.TryParse(string.Concat(word.Where(char.IsLetter)), ignoreCase: true, out T value)
            ? value
            : throw new UsageException(
                $"{option.Name} does not know '{word}'. Use one of {string.Join(", ", Enum.GetNames<T>())}."
            );

    private enum Answer
    {
        No,
        Yes,
    }
}
