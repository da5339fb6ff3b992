using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>The tables of the report on a Whittaker-Henderson fit, rounded for reading.</summary>
internal static class SmoothingReportTables
{
    public static SheetRows Tests(GraduationTests tests)
    {
        return SheetBuilder
            .ByItem(tests.Named.Where(test => test.Result is not null))
            .Column("Test", test => test.Name)
            .Column("Statistic", test => Page.Number(test.Result!.Statistic, "G4"))
            .Column("p-value", test => PValue(test.Result!.PValue))
            .ToRows();
    }

    /// <summary>A row for each of the first cells: its labels, its data, the fit, the band and the residual.</summary>
    public static SheetRows Cells(SmoothingFit fit, double level, int mostRows)
    {
        SheetBuilder<SmoothedCell> table = SheetBuilder.ByItem(fit.Cells(level).Take(mostRows));
        table.Column(Capitalised(fit.Axes[0].Name), cell => cell.X);
        if (fit is SmoothedSurface)
            table.Column(Capitalised(fit.Axes[1].Name), cell => cell.Z);

        if (fit.Counts is null)
            AddValueColumns(table, fit);
        else
            AddRateColumns(table, fit, fit.Counts);

        string residualFormat = fit.Observations.AreCounts ? "F2" : "G3";
        return table.Column("Residual", cell => Page.Number(cell.Residual, residualFormat)).ToRows();
    }

    private static void AddValueColumns(SheetBuilder<SmoothedCell> table, SmoothingFit fit)
    {
        Shape data = fit.Observations.Shape;
        table
            .Column("Value", cell => Page.Number(DataAt(cell, data, fit.Observations.DeathsOrValues), "G6"))
            .Column("Weight", cell => Page.Number(DataAt(cell, data, fit.Observations.ExposuresOrWeights), "G6"))
            .Column("Fit", cell => Page.Number(cell.Fitted, "G6"))
            .Column("Lower", cell => Page.Number(cell.Lower, "G6"))
            .Column("Upper", cell => Page.Number(cell.Upper, "G6"));
    }

    private static void AddRateColumns(SheetBuilder<SmoothedCell> table, SmoothingFit fit, FittedCounts counts)
    {
        Shape data = fit.Observations.Shape;
        table
            .Column("Deaths", cell => Page.Number(DataAt(cell, data, counts.Deaths), "#,0.##"))
            .Column("Exposure", cell => Page.Number(DataAt(cell, data, counts.Exposures), "N2"))
            .Column("Rate", cell => Page.Number(counts.Rate(cell.Fitted), "F6"))
            .Column("Lower", cell => Page.Number(counts.Rate(cell.Lower), "F6"))
            .Column("Upper", cell => Page.Number(counts.Rate(cell.Upper), "F6"));
    }

    /// <summary>What an array on the data's grid holds at a cell of the fit. Missing in an extension.</summary>
    private static double DataAt(SmoothedCell cell, Shape data, double[] values)
    {
        if (!data.X.Labels.Contains(cell.X))
            return double.NaN;
        if (data.Z is null)
            return data.ToCurve(values)[cell.X];

        int z = cell.Z!.Value;
        return data.Z.Labels.Contains(z) ? data.ToSurface(values)[cell.X, z] : double.NaN;
    }

    private static string PValue(double probability) =>
        probability < 0.001 ? "< 0.001" : Page.Number(probability, "F3");

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];
}
