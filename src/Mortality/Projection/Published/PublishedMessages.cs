using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Why a published table gives no life table or scale, and what was assumed where it does.</summary>
internal static class PublishedMessages
{
    private const int MostPartsListed = 12;

    public static InvalidOperationException NeedsColumn(PublishedPart part) =>
        new(Invariant($"Part {part.Number} has two axes, so give a column as well as a row."));

    public static InvalidOperationException HasNoColumns(PublishedPart part) =>
        new(Invariant($"Part {part.Number} has one axis, so give a row alone."));

    public static DataFileException OtherContent(PublishedTable table, string wanted)
    {
        string content = table.Content.Length > 0 ? Quoted(table.Content) : "not stated";
        return table.Error($"it is not {wanted}: its content is {content}. Use another table.");
    }

    public static DataFileException SeveralParts(PublishedTable table) =>
        table.Error(new Diagnosis($"it has several parts. {Listed(table.Parts)}", Remedy.ChoosePart));

    public static DataFileException NoSuchPart(PublishedTable table, int number) =>
        table.Error(new Diagnosis(Invariant($"it has no part {number}. {Listed(table.Parts)}"), Remedy.ChoosePart));

    public static DataFileException NotByAge(PublishedTable table, PublishedPart part)
    {
        string axes = part.HasOneAxis ? Quoted(part.RowName) : QuotedList([part.RowName, part.ColumnName!]);
        return table.Error(
            Invariant($"part {part.Number} is by {axes}, but ages are needed, alone or with durations or years.")
        );
    }

    public static DataFileException ImpossibleAges(PublishedTable table, PublishedPart part) =>
        table.Error(
            Invariant(
                $"part {part.Number} has keys outside 0-{MortalityData.MaxAge}, "
                    + $"or years outside 1000-{MortalityData.MaxYear}."
            )
        );

    public static DataFileException AgesInSteps(PublishedTable table, PublishedPart part) =>
        table.Error(
            Invariant($"the ages of part {part.Number} go in steps ({part.Rows[0]}, {part.Rows[1]}, ...), ")
                + "so its rates are of groups of ages. Use a table of single ages."
        );

    public static DataFileException DurationsStartLate(PublishedTable table, PublishedPart part) =>
        table.Error(Invariant($"the durations of part {part.Number} start at {part.Columns[0]}, but must at 0 or 1."));

    public static DataFileException BadValue(PublishedTable table, string problem, int age, double value)
    {
        if (double.IsNaN(value))
            return table.Error(Invariant($"it has no rate at age {age}, and a life table needs every age."));

        string finding = Invariant($"{problem}, but at age {age} it is {value}. Correct that, or use another table.");
        return table.Error(new Diagnosis(finding, table.Id is null ? [Remedy.StateUnit] : []));
    }

    public static DataFileException NoValues(PublishedTable table) => table.Error("all its cells are empty.");

    public static DataFileException NotDeaths(PublishedTable table, string flaw) =>
        table.Error($"it is filed as mortality, but {flaw}, so it holds factors or something else. Use another table.");

    public static ArgumentOutOfRangeException NotSelectedAt(
        int selectedAt,
        PublishedTable table,
        int first,
        int last
    ) =>
        new(
            nameof(selectedAt),
            Invariant(
                $"{table.Name} has no select rates for lives selected at {selectedAt}. Its rows are {first}-{last}."
            )
        );

    public static DataFileException YearNeeded(PublishedTable table, PublishedPart part, string years) =>
        table.Error(
            new Diagnosis(
                Invariant($"it has rates for the {years} {part.Columns[0]}-{part.Columns[^1]}."),
                Remedy.ChooseYear
            )
        );

    public static DataFileException NoRateInYear(
        PublishedTable table,
        PublishedPart part,
        string years,
        int age,
        int year
    ) =>
        table.Error(
            Invariant(
                $"it has no rate at age {age} under {year}. Its {years} are {part.Columns[0]}-{part.Columns[^1]}."
            )
        );

    public static Note EndsBeforeDeclared(CellSource source, PublishedPart part, int declared) =>
        TableNotes.Assumed(
            Invariant(
                $"Part {part.Number} of {source.Name} is said to run to {declared}, but ends at {part.Rows[^1]}. "
            ) + "The file may be cut off."
        );

    public static Note OtherSex(PublishedTable table, Sex stated, Sex wanted) =>
        new(NoteKind.SexesDiffer, $"{table.Name} is for {Lower(stated)}s, though {Lower(wanted)} was asked for.");

    public static Note PartIgnored(string name) =>
        TableNotes.Assumed($"{name} is a plain table, which has no parts to choose from.");

    public static Note EndsEarly(PublishedTable table, int lastAge) =>
        new(
            NoteKind.TableEnd,
            Invariant($"{table.Name} stops at age {lastAge}, long before all have died. ")
                + "Values for the whole of life are wrong unless it is joined to a table of older ages."
        );

    public static Note ReadAsSurvivors(PublishedTable table) =>
        TableNotes.Assumed($"The values of {table.Name} are read as survivors.");

    public static Note ByGeneration(PublishedTable table) =>
        TableNotes.Assumed($"The values of {table.Name} are read as survivors, and its columns as years of birth.");

    public static Note YearIsOfBirth(int born) =>
        TableNotes.Assumed(Invariant($"The year {born} is taken as that of birth, and not as a calendar year."));

    public static Note UltimateUsed(PublishedTable table) =>
        new(
            NoteKind.UltimateRates,
            $"{table.Name} is a select table. Without an age at selection, its ultimate rates are used."
        );

    public static Note NoSelectRates(PublishedTable table) =>
        new(NoteKind.SelectRates, $"{table.Name} has no select rates, so the age at selection makes no difference.");

    public static Note LastDurationIsUltimate(PublishedTable table) =>
        new(NoteKind.SelectRates, $"{table.Name} has no ultimate rates, so those of its last duration stand for them.");

    public static Note SelectRatesLacking(PublishedTable table, IEnumerable<int> ages) =>
        new(
            NoteKind.SelectRates,
            $"{table.Name} has no select rate at {Labelled("age", ages)}, so the ultimate one is used."
        );

    public static Note LayoutTaken(PublishedTable table, SelectLayout layout, int period)
    {
        string reading = layout switch
        {
            SelectLayout.AttainedAges => "every rate is read in the row of the attained age",
            SelectLayout.IssueAges => Invariant(
                $"rows are read as issue ages, and the ultimate rate of row x as that of age x + {period}"
            ),
            _ => "select rates are read by issue age, and ultimate rates by attained age",
        };
        return new Note(NoteKind.SelectRates, new Diagnosis($"In {table.Name}, {reading}.", Remedy.SetSelectLayout));
    }

    public static Note JumpToUltimate(PublishedTable table, double ratio)
    {
        string finding = Invariant(
            $"{table.Name} is implausible as it is read: its ultimate rates are {ratio:G2} times "
                + $"the select ones of the year before."
        );
        return new Note(NoteKind.ImplausibleRates, new Diagnosis(finding, Remedy.SetSelectLayout));
    }

    private static string Listed(IReadOnlyList<PublishedPart> parts)
    {
        IEnumerable<string> listed = parts
            .Take(MostPartsListed)
            .Select(part => Invariant($"{part.Number}: {Quoted(part.Description, longest: 160)}"));
        return string.Join("; ", listed) + (parts.Count > MostPartsListed ? "; ..." : ".");
    }
}
