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
            .Column("sex", _ => Lower(rates.Sex))
            .NotPrinted()
            .Column("open_age", cell => rates.HasOpenAgeGroup && shape.XAt(cell) == rates.Ages.Last)
            .NotPrinted()
            .Column("population_name", _ => rates.Population)
            .NotPrinted()
            .Build(Origins.Of(rates));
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
            .Build(Origins.Of("Validation", validation, validation.Source, validation.Notes));
    }

    /// <summary>
    /// The labels, with <c>deaths,exposure</c> or <c>y,weight</c>. Axes whose names a reader would not know are written
    /// as <c>x</c> and <c>z</c>. An open last age adds <c>open_age</c>.
    /// </summary>
    public static Sheet ToSheet(this Observations observations) =>
        ColumnsOf(Guard.NotNull(observations)).Build(Origins.Of(observations));

    /// <summary>
    /// <c>[year,]age[,duration],deaths,exposure</c>. Lives with amounts add <c>amount_deaths</c>,
    /// <c>amount_exposure</c> and <c>amount_squared_exposure</c>.
    /// </summary>
    public static Sheet ToSheet(this ExposureTally tally)
    {
        Observations counts = Guard.NotNull(tally).Counts ?? throw TallyErrors.NoCells();
        SheetBuilder<int> sheet =
            tally.By == TallyBy.AgeAndYear
                ? SheetBuilder
                    .ByYearAndAge(tally.ToSurface().Deaths)
                    .Column("deaths", counts.DeathsOrValues)
                    .Column("exposure", counts.ExposuresOrWeights)
                : ColumnsOf(counts);
        if (tally.Amounts is not AmountSums amounts)
            return sheet.Build(Origins.Of(tally));

        return sheet
            .Column("amount_deaths", amounts.Deaths)
            .Column("amount_exposure", amounts.Exposures)
            .Column("amount_squared_exposure", amounts.SquaredExposures)
            .Build(Origins.Of(tally));
    }

    private static SheetBuilder<int> ColumnsOf(Observations observations)
    {
        Shape shape = observations.Shape;
        SheetBuilder<int> sheet = ReaderKnowsAxes(shape) ? SheetBuilder.ByCell(shape) : SheetBuilder.ByXAndZ(shape);
        sheet.Column(observations.AreCounts ? "deaths" : "y", observations.DeathsOrValues);
        sheet.Column(observations.AreCounts ? "exposure" : "weight", observations.ExposuresOrWeights);
        if (observations.Origin.HasOpenAgeGroup)
            sheet.Column("open_age", cell => shape.XAt(cell) == shape.X.Labels.Last).NotPrinted();
        return sheet;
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
