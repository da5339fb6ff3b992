using Mortality.Data;
using static Mortality.Data.TableLayout;

namespace Mortality.Valuation;

/// <summary>Reads the rows of a table as the members of a book.</summary>
internal sealed class BookFile
{
    private readonly TableReader _table;
    private readonly BookColumns _columns;
    private readonly MoneyColumn _amounts;
    private readonly MemberList _members;
    private readonly List<int> _linesWithoutStart = [];
    private bool _hasDates;

    private BookFile(TableReader table, BookColumns columns, FaultyRecords faulty)
    {
        _table = table;
        _columns = columns;
        _amounts = table.UseMoney(columns.Amount);
        _members = new MemberList(table.Layout.Source, faulty);
        table.Use(columns.SpousePercent);
    }

    public static PensionBook Read(ByteSource file, BookOptions options, CancellationToken cancellationToken) =>
        Read(TableChoice.In(file, BookColumns.Kind, options.Table, cancellationToken), options, cancellationToken);

    public static PensionBook Read(CellSource source, BookOptions options, CancellationToken cancellationToken) =>
        Read(TableLayout.Of(source, BookColumns.Kind, options.Table), options, cancellationToken);

    private static PensionBook Read(TableLayout layout, BookOptions options, CancellationToken cancellationToken)
    {
        var columns = new BookColumns(layout);
        using var table = new TableReader(layout, key: columns.Born);

        var file = new BookFile(table, columns, options.Faulty);
        while (table.Rows.Next())
        {
            cancellationToken.ThrowIfCancellationRequested();
            file.AddRow();
        }

        return file.Finish();
    }

    private void AddRow()
    {
        Member member;
        try
        {
            _table.Rows.CheckWidth();
            member = ReadMember();
        }
        catch (DataFileException error) when (error.Line == _table.Line && !_table.IsUnsettled)
        {
            if (!_members.TryLeaveOut(error))
                throw error.OrElse(Remedy.LeaveOutFaulty);
            return;
        }

        if (_members.Add(member, (int)_table.Line) is MortalityException fault)
            throw fault;
    }

    private Member ReadMember()
    {
        int? spouseBorn = YearIn(_columns.SpouseBorn);
        return new Member
        {
            Id = ReadId(),
            Sex = _table.SexIn(_columns.Sex),
            Born = YearIn(_columns.Born) ?? throw BookMessages.CellNeeded(_table, _columns.Born, "every member"),
            AnnualAmount = _amounts.Read(),
            StartAge = ReadStartAge(),
            SpouseBorn = spouseBorn,
            SpousePercent = ReadPercent(hasSpouse: spouseBorn is not null),
            SpouseSex = IsMissing(_columns.SpouseSex) ? null : _table.SexIn(_columns.SpouseSex),
        };
    }

    /// <summary>A member without one goes by its line.</summary>
    private string ReadId() =>
        _columns.Id == Absent || _table.Rows[_columns.Id].IsEmpty
            ? _table.Layout.Source.Describe(_table.Line)
            : _table.Text(_columns.Id);

    /// <summary>Only the year of a date counts, so the order of its day and month need not be known.</summary>
    private int? YearIn(int column)
    {
        if (IsMissing(column))
            return null;
        if (DateText.Split(_table.Rows[column]) is not DateText date)
            return WholeIn(column);

        _hasDates = true;
        return date.Year;
    }

    private int ReadStartAge()
    {
        if (!IsMissing(_columns.StartAge))
            return WholeIn(_columns.StartAge);

        if (_columns.StartAge != Absent)
            _linesWithoutStart.Add((int)_table.Line);
        return 0;
    }

    private double ReadPercent(bool hasSpouse)
    {
        int column = _columns.SpousePercent;
        bool isMissing = IsMissing(column);
        if (isMissing && hasSpouse)
            throw BookMessages.CellNeeded(_table, column, "a member with a spouse");
        if (isMissing)
            return 0;

        double value = _table.Number(column, isSmall: true);
        return _table.Rows.Current.IsPercentage(column) ? 100 * value : value;
    }

    private int WholeIn(int column)
    {
        if (NumberText.WholeOrNegative(_table.Rows[column]) is >= 0 and int plain)
            return plain;

        if (Label.Parse(_table.Rows.Tidy(column)) is not { Reach: 0, IsOpen: false } spelled)
            throw BookMessages.NotWhole(_table, column);
        return spelled.Value;
    }

    private bool IsMissing(int column)
    {
        if (column == Absent || _table.Rows[column].IsEmpty)
            return true;

        bool startsWithDigit = char.IsAsciiDigit((char)_table.Rows[column][0]);
        return !startsWithDigit && NumberText.IsMissing(_table.Rows.Tidy(column));
    }

    private PensionBook Finish()
    {
        TableLayout layout = _table.Layout;
        if (_members.Members.Count == 0 && _members.Faults.Count > 0)
            throw BookMessages.AllFaulty(layout, _members.Faults[0]);
        if (_members.Members.Count == 0)
            throw TableErrors.NoRows(layout);

        List<Note> notes = [.. _table.Notes, .. _columns.Notes()];
        if (_linesWithoutStart.Count > 0)
            notes.Add(BookMessages.StartAgesMissing(layout.Source, _linesWithoutStart));
        if (_hasDates)
            notes.Add(BookMessages.OnlyYearsCount(layout));
        return new PensionBook(_members, notes);
    }
}
