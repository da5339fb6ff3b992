namespace Mortality.Samples;

/// <summary>What cannot be worked out from a file itself.</summary>
internal static class FileFlags
{
    public static readonly Option<Sex?> SexOfRows = SexFlag("Whose rows, where the file has several sexes.");

    public static readonly Option<DateOrder?> Dates = Flag.Choice(
        "--dates",
        "How to read 01/02/2024, where the file does not show it.",
        ("day-first", DateOrder.DayFirst),
        ("month-first", DateOrder.MonthFirst)
    );

    public static readonly Option<string[]> DiedLabels = Flag.Repeated(
        "--died-label",
        "LABEL=yes|no",
        "Whether a label of the status is a death, such as 2=yes."
    );

    public static readonly Option<ExposureKind?> Exposure = Flag.Choice(
        "--exposure",
        "Initial exposure is made central by taking off half the deaths (central, unless its heading says initial).",
        ("central", ExposureKind.Central),
        ("initial", ExposureKind.Initial)
    );

    public static readonly Option<TableUnit?> Unit = Flag.Choice(
        "--unit",
        "The unit of the exposure or of the rates, which are then converted.",
        [.. RateUnits, .. ExposureUnits]
    );

    public static readonly Option<bool> LeaveOut = Flag.Switch(
        "--leave-out-faulty",
        "Leave out and report records that cannot be right, instead of stopping."
    );

    private static readonly Option<DecimalMark?> Decimal = Flag.Choice(
        "--decimal",
        "The decimal mark, where the file does not show it.",
        ("point", DecimalMark.Point),
        ("comma", DecimalMark.Comma)
    );

    private static readonly Option<string[]> Columns = Flag.Repeated(
        "--column",
        "KIND=HEADING",
        "Which column holds what, such as deaths=Claims or qx=Rate."
    );

    private static readonly Option<string[]> SexLabels = Flag.Repeated(
        "--sex-label",
        "LABEL=SEX",
        "What a label in a column of sexes means, such as 1=male."
    );

    private static readonly Option<string> Sheet = Flag.Text(
        "--sheet",
        "NAME",
        "Which sheet of a workbook, where several would do."
    );

    private enum Answer
    {
        No,
        Yes,
    }

    /// <summary>Those that suit every kind of file. A verb adds the others that suit its own.</summary>
    public static Option[] Common => [Sheet, Decimal, Columns, SexLabels];

    private static (string Word, TableUnit Unit)[] RateUnits =>
        [
            ("plain", TableUnit.Plain),
            ("percent", TableUnit.Percent),
            ("per-1000", TableUnit.PerThousand),
            ("per-10000", TableUnit.PerTenThousand),
            ("per-100000", TableUnit.PerHundredThousand),
        ];

    private static (string Word, TableUnit Unit)[] ExposureUnits =>
        [
            ("months", TableUnit.Months),
            ("weeks", TableUnit.Weeks),
            ("days", TableUnit.Days),
            ("thousands", TableUnit.Thousands),
            ("millions", TableUnit.Millions),
        ];

    public static Option<Sex?> SexFlag(string help) =>
        Flag.Choice("--sex", help, ("female", Sex.Female), ("male", Sex.Male), ("total", Sex.Total));

    public static Option<TableUnit?> RateUnitFlag(string name, string help) => Flag.Choice(name, help, RateUnits);

    public static FaultyRecords ReadFaulty(Call call) =>
        call.Get(LeaveOut) ? FaultyRecords.LeaveOut : FaultyRecords.Refuse;

    public static TableOptions Read(Call call)
    {
        return new TableOptions
        {
            Sheet = call.Get(Sheet),
            Unit = call.Get(Unit),
            DecimalMark = call.Get(Decimal) ?? DecimalMark.Detect,
            DateOrder = call.Get(Dates) ?? DateOrder.Detect,
            Exposure = call.Get(Exposure) ?? ExposureKind.Detect,
            Sex = call.Get(SexOfRows),
            Columns = ReadPairs(call, Columns, (kind, heading) => (ColumnOfKind(kind), heading)),
            SexLabels = ReadPairs(call, SexLabels, (label, sex) => (label, MemberNamed<Sex>(sex, SexLabels))),
            DiedLabels = ReadPairs(call, DiedLabels, (label, answer) => (label, IsYes(answer))),
        };
    }

    /// <summary>Gathers every <c>KEY=VALUE</c> that was typed after a flag.</summary>
    private static Dictionary<TKey, TValue> ReadPairs<TKey, TValue>(
        Call call,
        Option<string[]> flag,
        Func<string, string, (TKey, TValue)> parsePair
    )
        where TKey : notnull
    {
        Dictionary<TKey, TValue> pairs = [];
        foreach (string text in call.Get(flag) ?? [])
        {
            string[] sides = text.Split('=', count: 2);
            if (sides.Length < 2)
                throw UsageErrors.BadPair(flag, text);

            (TKey key, TValue value) = parsePair(sides[0], sides[1]);
            if (!pairs.TryAdd(key, value))
                throw UsageErrors.BadPair(flag, text);
        }

        return pairs;
    }

    private static TableColumn ColumnOfKind(string kind) =>
        kind switch
        {
            "mx" => TableColumn.Rate,
            "qx" => TableColumn.DeathProbability,
            "lx" => TableColumn.Survivors,
            "y" => TableColumn.Value,
            "born" => TableColumn.BirthDate,
            "annual_amount" => TableColumn.Amount,
            _ => MemberNamed<TableColumn>(kind, Columns),
        };

    private static bool IsYes(string answer) => MemberNamed<Answer>(answer, DiedLabels) == Answer.Yes;

    // Only letters count, so that birth_date and birth-date both name BirthDate.
    private static T MemberNamed<T>(string word, Option flag)
        where T : struct, Enum
    {
        string letters = string.Concat(word.Where(char.IsLetter));
        if (!Enum.TryParse(letters, ignoreCase: true, out T member))
            throw UsageErrors.UnknownWord(flag, word, Enum.GetNames<T>());
        return member;
    }
}
