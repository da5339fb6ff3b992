using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>Reads cells as numbers and labels, with one decimal mark for the whole table.</summary>
internal sealed class NumberCells(TableRows rows, FileConventions conventions)
{
    private readonly SortedSet<string> _withheldMarks = new(StringComparer.OrdinalIgnoreCase);
    private DecimalMark _mark = rows.Layout.Options.DecimalMark;
    private long _lineOfProof;

    /// <summary>Whether a number was met that nothing in the table settles.</summary>
    public bool IsUnsettled { get; private set; }

    public IEnumerable<Note> Notes =>
        _withheldMarks.Count == 0 ? [] : [TableNotes.MarksAreMissing(rows.Layout.Source, _withheldMarks)];

    /// <summary>The decimal mark; null until it is known.</summary>
    public char? Mark =>
        _mark switch
        {
            DecimalMark.Point => '.',
            DecimalMark.Comma => ',',
            _ => null,
        };

    /// <summary>A number, or NaN for a missing one.</summary>
    /// <param name="isSmall">
    /// Whether it cannot reach a thousand, as an age or a probability cannot. 1.234 is then a fraction.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(int column, bool isSmall)
    {
        byte mark = (byte)(_mark == DecimalMark.Comma ? ',' : '.');
        bool isPlain = NumberText.TryPlain(rows[column], mark, out double value, out int decimals);
        return isPlain && (decimals < 0 || _mark != DecimalMark.Detect) ? value : ReadSpelled(column, isSmall);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Label ReadLabel(int column)
    {
        int whole = NumberText.WholeOrNegative(rows[column]);
        return whole >= 0 ? new Label(whole) : ReadSpelledLabel(column);
    }

    private Label ReadSpelledLabel(int column)
    {
        bool isFraction = rows.Current.IsNumber(column) && Read(column, isSmall: false) % 1 != 0;
        Label? label = isFraction ? null : Label.Parse(rows.Tidy(column));
        return label ?? throw RowErrors.NotWhole(rows, column);
    }

    private double ReadSpelled(int column, bool isSmall)
    {
        if (rows.Current.IsNumber(column) && NumberText.TryInvariant(rows[column], out double value))
            return value;

        // HMD's own mark, of which a file may have thousands.
        if (rows[column] is [(byte)'.'])
            return double.NaN;

        string text = conventions.NumberIn(rows, column);
        if (NumberText.IsWithheld(text))
            _withheldMarks.Add(text);
        if (NumberText.IsMissing(text))
            return double.NaN;
        if (_mark == DecimalMark.Detect && text.AsSpan().ContainsAny('.', ',') && NumberText.IsNumber(text))
            SettleMark(column, text, isSmall);

        if (NumberText.Parse(text, _mark) is double number)
            return number;
        if (NumberText.Evidence(text) == DecimalMark.Detect)
            throw RowErrors.NotNumber(rows, column);
        throw RowErrors.OtherDecimalMark(rows, column, _mark, _lineOfProof);
    }

    private void SettleMark(int column, string text, bool isSmall)
    {
        DecimalMark shown = text.Contains('.', StringComparison.Ordinal) ? DecimalMark.Point : DecimalMark.Comma;
        _mark = NumberText.Evidence(text);
        _lineOfProof = rows.Line;
        if (_mark == DecimalMark.Detect && isSmall)
            _mark = shown;
        if (_mark == DecimalMark.Detect)
            (_mark, _lineOfProof) = conventions.FindDecimalMark(shown, hasCurrency: text != rows.Tidy(column));

        IsUnsettled = _mark == DecimalMark.Detect;
        if (IsUnsettled)
            throw RowErrors.MarkUnsettled(rows, column);
    }
}
