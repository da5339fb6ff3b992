namespace Mortality.Data;

/// <summary>
/// Reads cells as sexes, flags and statuses, by the caller's labels first and then by the known words.
/// </summary>
internal sealed class WordCells(TableRows rows)
{
    // Labels that were read are remembered, up to this many spellings.
    private const int MostLabelsKept = 1_000;

    private readonly Dictionary<string, Sex> _sexes = InAnyCase(rows.Layout.Options.SexLabels);
    private readonly Dictionary<string, bool> _statuses = InAnyCase(rows.Layout.Options.DiedLabels);
    private readonly Dictionary<string, bool> _departures = [];
    private readonly bool _hasOwnStatuses = rows.Layout.Options.DiedLabels.Count > 0;

    /// <summary>Whether a status was a number or a yes or no, and not a word such as "Death".</summary>
    public bool HasCodedStatus { get; private set; }

    /// <summary>Whether letters were met that leave every row's sex in doubt.</summary>
    public bool IsUnsettled { get; private set; }

    /// <summary>Whether one more status of 0 or 1 means what it says, and adds nothing to the notes.</summary>
    public bool AreStatusesDigits => HasCodedStatus && !_hasOwnStatuses;

    /// <summary>Under "Sexo", only an F shows that M is masculino.</summary>
    public IEnumerable<Note> Notes
    {
        get
        {
            TableLayout layout = rows.Layout;
            bool isSpanish = layout.Header.HeadingOf(TableColumn.Sex)?.Name == "sexo";
            bool isGuessed = _sexes.ContainsKey("M") && !InAnyCase(layout.Options.SexLabels).ContainsKey("M");
            bool mayBeMujeres = isSpanish && isGuessed && !_sexes.ContainsValue(Mortality.Sex.Female);
            return mayBeMujeres ? [TableNotes.LetterTakenForMale(layout.Name)] : [];
        }
    }

    public bool Flag(int column) => DigitIn(column) ?? WordIn(column) ?? throw RowErrors.NotFlag(rows, column);

    public bool Died(int column)
    {
        if (!_hasOwnStatuses && DigitIn(column) is bool digit)
        {
            HasCodedStatus = true;
            return digit;
        }

        string label = rows.Text(column);
        if (_statuses.TryGetValue(label, out bool died))
            return died;

        died = WordIn(column) ?? throw RowErrors.UnknownStatus(rows, column);
        HasCodedStatus |= !StatusWords.IsExplicit(label);
        return Remembered(_statuses, label, died);
    }

    public bool HasLeft(int column)
    {
        if (DigitIn(column) is not null)
            return false;

        string label = rows.Text(column);
        return _departures.TryGetValue(label, out bool hasLeft)
            ? hasLeft
            : Remembered(_departures, label, StatusWords.SaysGone(label));
    }

    public Sex Sex(int column)
    {
        string label = rows.Text(column);
        if (_sexes.TryGetValue(label, out Sex sex))
            return sex;

        if (label.Length == 0)
            throw RowErrors.EmptySex(rows, column);

        sex = SexWords.OfLabel(label) ?? throw RowErrors.UnknownSex(rows, column);
        Remembered(_sexes, label, sex);

        // In Spanish they are hombres and mujeres.
        IsUnsettled = _sexes.TryGetValue("H", out Sex ofH) && _sexes.TryGetValue("M", out Sex ofM) && ofH == ofM;
        if (IsUnsettled)
            throw RowErrors.TwoLettersForMale(rows, column);
        return sex;
    }

    private static Dictionary<string, T> InAnyCase<T>(IReadOnlyDictionary<string, T> labels)
    {
        Dictionary<string, T> copy = new(StringComparer.OrdinalIgnoreCase);
        foreach ((string label, T meaning) in labels)
            copy[label] = meaning;
        return copy;
    }

    private static T Remembered<T>(Dictionary<string, T> labels, string label, T meaning)
    {
        if (labels.Count < MostLabelsKept)
            labels[label] = meaning;
        return meaning;
    }

    private bool? DigitIn(int column) => rows[column] is [(byte)'0' or (byte)'1'] digit ? digit[0] == '1' : null;

    private bool? WordIn(int column)
    {
        string text = rows.Tidy(column);
        if (StatusWords.FlagOf(text) is bool flag)
            return flag;

        double? number = NumberText.Parse(text.Replace(',', '.'), DecimalMark.Point);
        return number is 0 or 1 ? number == 1 : null;
    }
}
