using Mortality.Data;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary>
    /// <c>year,age,deaths,exposure,rate</c>, then the sex, whether the age is open, and the population. Graduated rates
    /// add <c>observed_rate</c>.
    /// </summary>
    public static Sheet ToSheet(this MortalityRates rates)
    {
        ArgumentNullException.ThrowIfNull(rates);

        SheetBuilder<int> sheet = SheetBuilder
            .ByYearAndAge(rates.Rates)
            .Column("deaths", rates.ObservedDeaths)
            .Column("exposure", rates.Exposures)
            .Column("rate", rates.Rates);
        if (rates is not MortalityData)
            sheet.Column("observed_rate", rates.ObservedRates);

        Shape shape = rates.Shape;
        return sheet
            .CsvOnlyColumn("sex", _ => Lower(rates.Sex))
            .CsvOnlyColumn("open_age", cell => rates.HasOpenAgeGroup && shape.XAt(cell) == rates.Ages.Last)
            .CsvOnlyColumn("population_name", _ => rates.Population)
            .Build();
    }

    /// <summary><c>year,age,problem</c>.</summary>
    public static Sheet ToSheet(this DataValidation validation)
    {
        ArgumentNullException.ThrowIfNull(validation);

        return SheetBuilder
            .ByItem(validation.Cells)
            .Column("year", cell => cell.Year)
            .Column("age", cell => cell.Age)
            .Column("problem", cell => cell.Problem.ToString())
            .Build();
    }

    /// <summary>
    /// The labels, with <c>deaths,exposure</c> or <c>y,weight</c>. Axes whose names a reader would not know are written
    /// as <c>x</c> and <c>z</c>. An open last age adds <c>open_age</c>.
    /// </summary>
    public static Sheet ToSheet(this Observations observations)
    {
        ArgumentNullException.ThrowIfNull(observations);

        Shape shape = observations.Shape;
        SheetBuilder<int> sheet = ReaderKnowsAxes(shape) ? SheetBuilder.ByCell(shape) : SheetBuilder.ByXAndZ(shape);
        sheet.Column(observations.AreCounts ? "deaths" : "y", observations.DeathsOrValues);
        sheet.Column(observations.AreCounts ? "exposure" : "weight", observations.ExposuresOrWeights);
        if (observations.Origin.HasOpenAgeGroup)
            sheet.CsvOnlyColumn("open_age", cell => shape.XAt(cell) == shape.X.Labels.Last);

        return sheet.Build();
    }

    /// <summary><c>[year,]age[,duration],deaths,exposure</c>.</summary>
    public static Sheet ToSheet(this ExposureTally tally)
    {
        ArgumentNullException.ThrowIfNull(tally);

        if (tally.By == TallyBy.Age)
            return tally.ToCurve().ToSheet();

        ExperienceSurface counts = tally.ToSurface();
        if (tally.By == TallyBy.AgeAndDuration)
            return counts.ToSheet();

        return SheetBuilder
            .ByYearAndAge(counts.Deaths)
            .Column("deaths", counts.Deaths)
            .Column("exposure", counts.Exposures)
            .Build();
    }

    /// <summary>Whether a file with the names of these axes as its headings would be read back on them.</summary>
    private static bool ReaderKnowsAxes(Shape shape) =>
        shape.X.Name switch
        {
            "age" => shape.Z?.Name is null or "duration" or "year",
            "duration" => shape.Z?.Name is null or "year",
            "year" => shape.Z is null,
            _ => false,
        };
}
