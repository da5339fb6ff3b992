using Mortality.Data;
using static Mortality.Data.TableColumn;
using static Mortality.Data.TableLayout;

namespace Mortality.Valuation;

/// <summary>
/// Where each fact about a member stands in a table. Only the sex, the birth and the amount must be there.
/// </summary>
internal sealed class BookColumns
{
    public static readonly TableKind Kind = new(
        TableMeaning.Members,
        "id, sex, born, annual_amount and start_age (and perhaps spouse_born and spouse_percent)",
        header => header.Has(TableColumn.Sex) && header.Has(BirthDate) && header.Has(TableColumn.Amount)
    );

    private static readonly HashSet<string> YearlyWords = Words.Set("annual yearly year annum pa");
    private static readonly HashSet<string> OtherUnits = Words.Set("monthly weekly quarterly pm pcm pw k m 000");

    private static readonly HashSet<string> HarmlessWords = Words.Set(
        "in per p a gross eur euro euros gbp usd us cad aud nzd chf sek nok dkk jpy zar"
    );

    private readonly TableLayout _layout;

    public BookColumns(TableLayout layout)
    {
        _layout = layout;
        Id = layout.Find(TableColumn.Id);
        Sex = layout.Find(TableColumn.Sex);
        Born = layout.Find(BirthDate);
        Amount = layout.Find(TableColumn.Amount);
        StartAge = layout.Find(TableColumn.StartAge);
        SpouseBorn = layout.Find(TableColumn.SpouseBorn);
        SpousePercent = FindSpousePercent(layout);
        SpouseSex = layout.Find(TableColumn.SpouseSex);

        if ((SpouseBorn == Absent) != (SpousePercent == Absent))
            throw BookMessages.SpouseColumnLacking(layout);
        if (MayNotBeYearly(layout.Header[Amount]) && layout.Options.Unit != TableUnit.Plain)
            throw BookMessages.AmountNotYearly(layout, Amount);
    }

    public int Id { get; }

    public int Sex { get; }

    public int Born { get; }

    public int Amount { get; }

    public int StartAge { get; }

    public int SpouseBorn { get; }

    public int SpousePercent { get; }

    public int SpouseSex { get; }

    /// <summary>A column that is not read may say that a member has died, or has a spouse.</summary>
    public IEnumerable<Note> Notes()
    {
        TableHeader header = _layout.Header;
        int[] read = [Id, Sex, Born, Amount, StartAge, SpouseBorn, SpousePercent, SpouseSex];
        List<int> unread = header.Places(place => !header[place].IsBlank && !read.Contains(place));
        if (unread.Count > 0)
            yield return BookMessages.ColumnsNotRead(_layout, unread);
        if (StartAge == Absent)
            yield return BookMessages.NoStartAges(_layout);
        if (!Words.In(header[Amount].Text).Exists(YearlyWords.Contains))
            yield return BookMessages.AmountTakenAsYearly(_layout, Amount);
    }

    /// <summary>
    /// Units are written in too many ways to list, so a remark in brackets must be known to be harmless.
    /// </summary>
    private static bool MayNotBeYearly(Heading amount)
    {
        List<string> remark = Words.In(amount.Text[Words.BeforeRemark(amount.Text).Length..]);
        bool namesUnit = amount.Unit is not null || Words.In(amount.Text).Exists(OtherUnits.Contains);
        return namesUnit || !remark.TrueForAll(word => YearlyWords.Contains(word) || HarmlessWords.Contains(word));
    }

    /// <summary>Such as "Spouse %", whose name is nothing but its unit.</summary>
    private static int FindSpousePercent(TableLayout layout)
    {
        TableHeader header = layout.Header;
        List<int> inPerCent = header.UnknownColumns.FindAll(place =>
            header[place].Unit?.OfRates == TableUnit.Percent && Words.In(header[place].Text).Contains("spouse")
        );
        return inPerCent is [int only] && !header.Has(TableColumn.SpousePercent)
            ? only
            : layout.Find(TableColumn.SpousePercent);
    }
}
