using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>Reads the rows of a yield curve.</summary>
internal sealed class YieldCurveFile(TableReader table, CurveColumns columns, YieldCurveOptions options)
{
    private readonly SortedDictionary<double, Quote> _quotes = [];
    private readonly List<int> _linesWithoutRates = [];

    public static YieldCurve Read(ByteSource file, YieldCurveOptions options)
    {
        var columns = CurveColumns.In(file, options);
        using var table = new TableReader(columns.Layout, key: columns.Maturity);
        table.Use(columns.Maturity);
        table.Use(columns.Rate);

        var curve = new YieldCurveFile(table, columns, options);
        while (table.Next())
            curve.AddRow();
        return curve.Finish();
    }

    private void AddRow()
    {
        double maturity = ReadMaturity();
        double rate = table.Number(columns.Rate, isSmall: true);
        if (double.IsNaN(rate))
        {
            _linesWithoutRates.Add((int)table.Line);
            return;
        }

        bool isBare = !table.Rows.Current.IsPercentage(columns.Rate);
        if (isBare && !options.InPercent && table.Layout.Header[columns.Rate].Unit?.OfRates == TableUnit.Percent)
            throw CurveMessages.HeadingSaysPercent(table.Layout, columns.Rate);

        var quote = new Quote(maturity, isBare && options.InPercent ? rate / 100 : rate);
        if (quote.Problem(isBare && !options.InPercent) is Diagnosis problem)
            throw table.Error(problem, columns.Rate);
        if (!_quotes.TryAdd(maturity, quote))
            throw table.Error(CurveMessages.MaturityRepeated(quote), columns.Maturity);
    }

    private double ReadMaturity()
    {
        string term = table.Rows.Tidy(columns.Maturity);
        if (NumberText.IsNumber(term))
            return table.Number(columns.Maturity, isSmall: true);
        return Tenor.YearsIn(term) ?? throw CurveMessages.NoMaturity(table, columns.Maturity);
    }

    private YieldCurve Finish()
    {
        TableLayout layout = table.Layout;
        if (!_quotes.Keys.Any(maturity => maturity > 0))
            throw CurveMessages.NoRates(layout);

        List<Note> notes = [.. table.Notes];
        if (_linesWithoutRates.Count > 0)
            notes.Add(CurveMessages.RowsWithoutRates(layout.Source, _linesWithoutRates));

        // A heading speaks of these very rates. A title or a name may not, and swap rates may be spot rates.
        string heading = layout.Header[columns.Rate].Text;
        if (OtherQuotingIn(heading) is string inHeading and not "swap")
            throw layout.Error(CurveMessages.OtherQuoting(Quoted(heading), inHeading), columns.Rate);
        if (OtherQuotingIn($"{heading} {layout.Source.ShortName} {layout.Title}") is string anywhere)
            notes.Add(new Note(NoteKind.UnusualInterest, CurveMessages.OtherQuoting(layout.Name, anywhere)));

        string name = $"{layout.Source.ShortName} {options.Column}".TrimEnd();
        return CurveBuilder.Build(name, [.. _quotes.Values], options, notes);
    }

    /// <summary>
    /// A word by which the rates are not yearly spot rates; null if the caller has said what they are.
    /// </summary>
    private string? OtherQuotingIn(string text)
    {
        if (options.Kind != YieldKind.Spot || options.Compounding is not null)
            return null;
        return Words
            .In(text)
            .Find(word => word is "par" or "swap" or "continuous" or "continuously" or "semi" or "semiannual");
    }
}
