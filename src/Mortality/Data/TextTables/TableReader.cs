using System.Runtime.CompilerServices;
using System.Text;

namespace Mortality.Data;

/// <summary>
/// The one reader under every file format: it finds columns, reads cells as numbers, labels, dates and flags, and words
/// the errors.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly TableRows _rows;
    private readonly int _key;
    private readonly HashSet<int> _used = [];
    private readonly Dictionary<string, Sex> _sexes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, bool> _diedLabels = new(StringComparer.OrdinalIgnoreCase);
    private (DecimalMark Value, long Line) _mark;
    private (DateOrder Value, long Line) _order;

    /// <param name="key">A column that starts with a digit in nearly every row of data.</param>
    public TableReader(TableLayout layout, int key)
    {
        (_rows, _key) = (new(layout, key, _used), key);
        (_mark.Value, _order.Value) = (layout.Options.DecimalMark, layout.Options.DateOrder);
        foreach ((string label, Sex sex) in layout.Options.SexLabels)
            _sexes[label] = sex;
        foreach ((string label, bool died) in layout.Options.DiedLabels)
            _diedLabels[label] = died;
    }

    public TableLayout Layout => _rows.Layout;

    public string Name => Layout.Form.Source.Name;

    public long Line => _rows.Line;

    /// <summary>The share that has been read, or 0 where the length is not known.</summary>
    public double Progress => Math.Min(1, _rows.BytesRead / (Layout.Form.Source.Length ?? double.PositiveInfinity));

    public bool IsUnterminated => _rows.IsUnterminated;

    /// <summary>Whether the last error was about the whole file, so that leaving out its row would not help.</summary>
    public bool IsUnsettled { get; private set; }

    public IEnumerable<Note> Notes => _rows.Notes.Concat(Units.NotesOnTitle(Layout));

    /// <summary>The place of the first of these columns that a table has, or -1.</summary>
    public static int Find(TableLayout layout, params ReadOnlySpan<TableColumn> columns)
    {
        foreach (TableColumn column in columns)
        {
            List<int> found = layout.Header.Matches(column);
            if (found.Count == 1)
                return found[0];
            if (found.Count > 1)
            {
                throw Error(
                    $"the columns "
                        + $"{string.Join(" and ", found.Take(3).Select(i => TableLayout.Quoted(layout.Header.Names[i])))} "
                        + $"hold the same thing. "
                        + $"{(layout.Header.SexOf(found[0]) is null ? "Keep one, or rename the others" : "Ask for one sex")}."
                );
            }

            if (layout.Options.Columns.TryGetValue(column, out string? given))
            {
                throw Error(
                    $"there is no column {TableLayout.Quoted(given)}, which was named as the heading of "
                        + $"{ColumnNames.Usual(column)}. Check its spelling."
                );
            }
        }

        return -1;

        DataFileException Error(InvariantText problem) => new(layout.Form.Source.Name, layout.Line, Invariant(problem));
    }

    /// <summary>
    /// Finds a column as <see cref="Find"/> does, and counts its cells as evidence of the file's conventions.
    /// </summary>
    public int Use(params ReadOnlySpan<TableColumn> columns) => Use(Find(Layout, columns));

    public int Use(int column)
    {
        if (column >= 0 && _used.Add(column))
            Units.RefuseScaled(Layout, heading => Layout.Header.Names[heading], Layout.Line, [column]);
        return column;
    }

    public bool Next() => NextUnchecked() && CheckWidth();

    public bool NextUnchecked() => _rows.Next();

    public bool HasRightWidth => _rows.HasRightWidth;

    public bool CheckWidth() => HasRightWidth ? true : throw Error(_rows.WidthProblem);

    public ReadOnlySpan<byte> Bytes(int column) => _rows[column];

    public string Text(int column) => Layout.Options.Decode(_rows[column]).Trim();

    public DataFileException Error(Diagnosis problem) => new(Name, Line, problem);

    public string Describe(int column)
    {
        string heading = Layout.Header.Names[column] is { Length: > 0 } name
            ? TableLayout.Quoted(name)[1..^1]
            : "the first cell";
        return heading + " is " + (_rows[column].IsEmpty ? "empty" : TableLayout.Quoted(Text(column)));
    }

    /// <summary>A number, or NaN for a missing one.</summary>
    /// <param name="isSmall">
    /// Whether it cannot reach a thousand, as an age or a probability cannot. 1.234 is then a fraction.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Number(int column, bool isSmall = false) =>
        NumberText.TryPlain(
            _rows[column],
            (byte)(_mark.Value == DecimalMark.Comma ? ',' : '.'),
            out double value,
            out int decimals
        ) && (decimals < 0 || _mark.Value != DecimalMark.Detect)
            ? value
            : SpelledNumber(column, isSmall);

    /// <summary>A number that cannot be negative, or NaN for a missing one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Amount(int column, string noun, bool isSmall = false)
    {
        double value = Number(column, isSmall);
        return value < 0 ? throw Negative(column, noun) : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Label Label(int column) =>
        _rows[column] is { Length: < 10 } text && NumberText.TryPlain(text, (byte)'0', out double value, out _)
            ? new((int)value)
            : SpelledLabel(column);

    public bool Flag(int column) =>
        FlagIn(column) ?? throw Error(Invariant($"{Describe(column)}, but must be true or false."));

    public bool Died(int column)
    {
        if (_diedLabels.Count > 0 && _diedLabels.TryGetValue(Text(column), out bool died))
            return died;
        return FlagIn(column)
            ?? throw Error(
                new Diagnosis($"{Describe(column)}, but must be 1 or 0, or a word for them.", Remedy.ExplainDiedLabel)
            );
    }

    public Sex SexIn(int column)
    {
        string label = Text(column);
        if (!_sexes.TryGetValue(label, out Sex sex))
        {
            sex = _sexes[label] = ColumnNames.SexOf(label)
                ?? throw Error(
                    new Diagnosis(
                        $"{Describe(column)}, which is not known as female, male or total.",
                        Remedy.ExplainSexLabel
                    )
                );
        }

        return sex;
    }

    /// <summary>A date, or null for a missing one.</summary>
    public DateOnly? Date(int column)
    {
        if (
            (DateText.Split(_rows[column]) ?? DateText.Split(Encoding.UTF8.GetBytes(NumberText.Tidy(Text(column)))))
            is not { } date
        )
        {
            return NumberText.IsMissing(NumberText.Tidy(Text(column)))
                ? null
                : throw Error(
                    Invariant(
                        $"{Describe(column)}, which is not a date with a year of four digits. "
                            + $"Write it as 2024-01-31; in a spreadsheet, give the column that format."
                    )
                );
        }

        if (
            date.NeedsOrder
            && _order.Value == DateOrder.Detect
            && (_order = FileConventions.FindDateOrder(Layout, _key, _used)).Value == DateOrder.Detect
        )
        {
            throw Unsettled(column, "no date shows whether the day or the month comes first", Remedy.SetDateOrder);
        }

        if (date.In(_order.Value) is { } found)
            return found;
        throw Error(
            date.IsOpen && date.In(date.Evidence) is not null
                ? Invariant(
                    $"{Describe(column)}, but the {(_order.Value == DateOrder.DayFirst ? "day" : "month")} comes first "
                        + $"{Proof(_order.Line)}. Write all dates one way."
                )
                : Invariant($"{Describe(column)}, and the calendar has no such day.")
        );
    }

    public void Dispose() => _rows.Dispose();

    private bool? FlagIn(int column)
    {
        if (_rows[column] is [(byte)'0' or (byte)'1'] digit)
            return digit[0] == '1';
        string text = NumberText.Tidy(Text(column));
        return ColumnNames.FlagOf(text)
            ?? NumberText.Parse(text.Replace(',', '.'), DecimalMark.Point) switch
            {
                0 => false,
                1 => true,
                _ => null,
            };
    }

    private static string Proof(long line) =>
        line > 0 ? Invariant($"in line {line}") : "in the rest of the file, or by the options";

    private DataFileException Negative(int column, string noun) =>
        Error(
            Invariant($"{noun} cannot be negative, but {Describe(column).Replace("'", "", StringComparison.Ordinal)}.")
        );

    private DataFileException Unsettled(int column, string doubt, Remedy remedy)
    {
        IsUnsettled = true;
        return Error(new Diagnosis($"{Describe(column)}, and {doubt}.", remedy));
    }

    private double SpelledNumber(int column, bool isSmall)
    {
        string text = NumberText.Tidy(Text(column));
        if (NumberText.IsMissing(text))
            return double.NaN;
        if (
            _mark.Value == DecimalMark.Detect
            && text.AsSpan().ContainsAny('.', ',')
            && (NumberText.Parse(text, DecimalMark.Point) ?? NumberText.Parse(text, DecimalMark.Comma)) is not null
        )
        {
            bool isPoint = text.Contains('.', StringComparison.Ordinal);
            _mark =
                NumberText.Evidence(text) is not DecimalMark.Detect and var proven ? (proven, Line)
                : isSmall ? (isPoint ? DecimalMark.Point : DecimalMark.Comma, Line)
                : FileConventions.FindDecimalMark(Layout, _key, _used, isPoint);
            if (_mark.Value == DecimalMark.Detect)
                throw Unsettled(column, "no number shows if that is a fraction or thousands", Remedy.SetDecimalMark);
        }

        return NumberText.Parse(text, _mark.Value)
            ?? throw Error(
                NumberText.Evidence(text) == DecimalMark.Detect
                    ? Invariant(
                        $"{Describe(column)}, which is not a finite number. "
                            + $"Correct it, or leave the cell empty if the value is missing."
                    )
                    : Invariant(
                        $"{Describe(column)}, but the decimal mark is a {Lower(_mark.Value)} {Proof(_mark.Line)}. "
                            + $"Write all numbers one way."
                    )
            );
    }

    private Label SpelledLabel(int column)
    {
        string text = NumberText.Tidy(Text(column));
        return Data.Label.Parse(text)
            ?? throw Error(
                Data.Label.IsGroup(text)
                    ? Invariant(
                        $"{Describe(column)}, a group, but single ages and years are needed: from HMD, the 1x1 files."
                    )
                    : Invariant($"{Describe(column)}, but must be a whole number.")
            );
    }
}
