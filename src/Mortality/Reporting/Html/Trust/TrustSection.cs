using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The part of the report on a projection that says how far to trust it.</summary>
internal static class TrustSection
{
    public static void Write(Page page, TrackRecord record)
    {
        page.Section("How far to trust it");
        foreach (string gap in record.Gaps)
            page.Paragraph(gap);

        if (record.Backtests.Count > 0)
        {
            page.Paragraph(TrustText.AboutBacktests(record));
            foreach (BacktestResult backtest in record.Backtests)
                page.Paragraph(TrustText.Verdict(backtest));
            foreach (string caution in TrustText.Cautions(record))
                page.Paragraph(caution);
            page.Charts(record.Backtests.Select(backtest => backtest.Plot()));
        }

        if (record.Others is ModelComparison others)
        {
            page.Paragraph(TrustText.AboutOthers(others));
            page.Paragraph(TrustText.AboutNames);
            page.Table(TableOfModels(record, others), startsWithText: true);
            page.Charts([ComparisonChart.Draw(others, record.Annuity.CentralValue)]);
        }
    }

    private static SheetRows TableOfModels(TrackRecord record, ModelComparison others)
    {
        double reported = record.Annuity.CentralValue;
        ModelLine[] lines =
        [
            new ModelLine("This report", reported, record.AtAnnuityAge),
            .. others.Rows.Select(row => new ModelLine(NameOf(row), row.Annuity, row.Backtest)),
        ];
        return SheetBuilder
            .ByItem(lines)
            .Column("Model", line => line.Name)
            .Column("Annuity", line => Page.Number(line.Annuity, "F2"))
            .Column("Difference", line => Page.Change(line.Annuity / reported - 1))
            .Column("Error (years)", line => Page.Number(line.Backtest?.MeanAbsoluteError ?? double.NaN, "F2"))
            .Column("Intervals held", line => Page.Number(line.Backtest?.Coverage ?? double.NaN, "0%"))
            .ToRows();
    }

    private static string NameOf(ComparisonRow row)
    {
        if (row.Projection is null)
            return row.Name + " (no forecast)";
        return row.IsPlausible ? row.Name : row.Name + " (doubtful)";
    }

    private sealed record ModelLine(string Name, double Annuity, BacktestResult? Backtest);
}
