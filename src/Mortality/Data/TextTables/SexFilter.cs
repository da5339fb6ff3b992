namespace Mortality.Data;

/// <summary>
/// Keeps the rows of <see cref="TableOptions.Sex"/>, for the readers that make one result of a table.
/// </summary>
internal sealed class SexFilter
{
    private readonly TableReader _table;
    private readonly int _column;
    private readonly Sex? _wanted;
    private readonly bool _canPool;

    /// <param name="amount">A column whose heading may name a sex, or -1.</param>
    /// <param name="canPool">Whether rows of both sexes can simply be taken together, as individual lives can.</param>
    public SexFilter(TableReader table, int amount, bool canPool = false)
    {
        (_table, _column, _canPool) = (table, TableReader.Find(table.Layout, TableColumn.Sex), canPool);
        _wanted = canPool && table.Layout.Options.Sex == Sex.Total ? null : table.Layout.Options.Sex;
        Found = amount < 0 ? null : table.Layout.Header.SexOf(amount);
        if (Found is { } stated && _wanted is { } wanted && stated != wanted)
        {
            throw new DataFileException(
                table.Name,
                table.Layout.Line,
                Invariant(
                    $"its figures are for the sex {Lower(stated)}, not {Lower(wanted)}. Ask for that, or use another file."
                )
            );
        }
    }

    /// <summary>The sex of the rows that were kept, where the table says.</summary>
    public Sex? Found { get; private set; }

    public string NoRows =>
        _column >= 0 && _wanted is { } wanted
            ? Invariant($"there are no rows for the sex {Lower(wanted)}. Ask for another, or export the table again.")
            : "there are no rows under the header. Export the table again.";

    public IEnumerable<Note> Notes =>
        _wanted is { } wanted && Found is null ? [Assumed(_table.Name, wanted)]
        : _canPool && _column >= 0 && _table.Layout.Options.Sex is null ? [AllCountedTogether(_table.Name)]
        : [];

    public static Note Assumed(string fileName, Sex sex) =>
        new(
            NoteKind.InputAssumed,
            Invariant($"{fileName} does not say whose figures it holds: they are taken to be {Lower(sex)}.")
        );

    public bool KeepsRow()
    {
        if (_column < 0 || (_canPool && _wanted is null))
            return true;
        Sex own = _table.SexIn(_column);
        if (_wanted is not null && own != _wanted)
            return false;
        return (Found ??= own) == own
            ? true
            : throw _table.Error(new Diagnosis("the table has rows of several sexes.", Remedy.ChooseSex));
    }

    private static Note AllCountedTogether(string fileName)
    {
        string finding = $"{fileName} has a column of sexes, and all are counted together.";
        return new Note(NoteKind.InputAssumed, new Diagnosis(finding, Remedy.ChooseSex));
    }
}
