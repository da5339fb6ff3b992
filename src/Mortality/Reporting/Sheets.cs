using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>Every result as a <see cref="Sheet"/>. Data, observations and life tables read back the same.</summary>
public static class Sheets
{
    /// <summary>The label, and <c>value</c>.</summary>
    public static Sheet ToSheet(this Curve curve) => ByLabel(Guard.NotNull(curve).Axis, ("value", curve));

    /// <summary>The two labels, and <c>value</c>.</summary>
    public static Sheet ToSheet(this Surface surface) =>
        ByCell(Shape.Of(Guard.NotNull(surface)), [surface.X.Name, surface.Z.Name], ("value", surface.Cells));

    /// <summary>The label, <c>lower</c> and <c>upper</c>.</summary>
    public static Sheet ToSheet(this Interval<Curve> interval) =>
        ByLabel(Guard.NotNull(interval).Lower.Axis, ("lower", interval.Lower), ("upper", interval.Upper));

    /// <summary>The two labels, <c>lower</c> and <c>upper</c>.</summary>
    public static Sheet ToSheet(this Interval<Surface> interval) =>
        ByCell(
            Shape.Of(Guard.NotNull(interval).Lower),
            [interval.Lower.X.Name, interval.Lower.Z.Name],
            ("lower", interval.Lower.Cells),
            ("upper", interval.Upper.Cells)
        );

    /// <summary><c>kind,message</c>.</summary>
    public static Sheet ToSheet(this IEnumerable<Note> notes) =>
        new(
            ["kind", "message"],
            Guard.NotNull(notes).Select(note => new object?[] { note.Kind.ToString(), note.Message }).ToArray()
        );

    /// <summary>
    /// <c>year,age,deaths,exposure,rate</c>, then the sex, whether the age is open, and the population. Graduated rates add
    /// <c>observed_rate</c>.
    /// </summary>
    public static Sheet ToSheet(this MortalityRates rates)
    {
        (string, Surface)[] observed =
            Guard.NotNull(rates) is MortalityData ? [] : [("observed_rate", rates.ObservedRates)];
        Sheet main = ByYearAndAge([
            ("deaths", rates.ObservedDeaths),
            ("exposure", rates.Exposures),
            ("rate", rates.Rates),
            .. observed,
        ]);
        return new(
            [.. main.Columns, "sex", "open_age", "population_name"],
            main.Rows.Select(row =>
                (object?[])
                    [
                        .. row,
                        Lower(rates.Sex),
                        rates.HasOpenAgeGroup && row[1]!.Equals(rates.Ages.Last),
                        rates.Population,
                    ]
            ),
            details: 3
        );
    }

    /// <summary><c>year,age,problem</c>.</summary>
    public static Sheet ToSheet(this DataValidation validation) =>
        new(
            ["year", "age", "problem"],
            Guard
                .NotNull(validation)
                .Cells.Select(cell => new object?[] { cell.Year, cell.Age, cell.Problem.ToString() })
        );

    /// <summary>
    /// The labels, with <c>deaths,exposure</c> or <c>y,weight</c>. Axes whose names a reader would not know are written as
    /// <c>x</c> and <c>z</c>.
    /// </summary>
    public static Sheet ToSheet(this Observations observations)
    {
        string[] names = [.. Guard.NotNull(observations).Axes.Select(axis => axis.Name)];
        bool areKnown =
            names is ["age" or "duration" or "year"] or ["age", "duration" or "year"] or ["duration", "year"];
        return ByCell(
            observations.Shape,
            areKnown ? names : ["x", "z"],
            (observations.AreCounts ? "deaths" : "y", observations.Amounts),
            (observations.AreCounts ? "exposure" : "weight", observations.Bases)
        );
    }

    /// <summary><c>[year,]age[,duration],deaths,exposure</c>.</summary>
    public static Sheet ToSheet(this ExposureTally tally) =>
        Guard.NotNull(tally).By switch
        {
            TallyBy.Age => tally.ToCurve().ToSheet(),
            TallyBy.AgeAndDuration => tally.ToSurface().ToSheet(),
            _ => ByYearAndAge(("deaths", tally.ToSurface().Deaths), ("exposure", tally.ToSurface().Exposures)),
        };

    /// <summary><c>x[,z],fitted,std_error,lower,upper,edf,residual,observed</c>, with the band at a level.</summary>
    public static Sheet ToSheet(this SmoothingFit fit, double level = 0.95)
    {
        (double[] lower, double[] upper) = Guard.NotNull(fit).Bounds(level);
        return ByCell(
            fit.Shape,
            ["x", "z"],
            ("fitted", fit.Extension.Fitted),
            ("std_error", fit.ErrorCells),
            ("lower", lower),
            ("upper", upper),
            ("edf", fit.EdfCells),
            ("residual", fit.ResidualCells),
            ("observed", fit.ObservedCells)
        );
    }

    /// <summary>The lambdas, with <c>edf,deviance,aic,bic,gcv,reml</c>.</summary>
    public static Sheet ToSheet(this CriterionProfile profile) =>
        new(
            [
                .. Guard.NotNull(profile).Fit.Shape.Z is null ? ["lambda"] : (string[])["lambda_x", "lambda_z"],
                "edf",
                "deviance",
                "aic",
                "bic",
                "gcv",
                "reml",
            ],
            profile.Points.Select(point =>
                (object?[])
                    [
                        point.LambdaX,
                        .. point.LambdaZ is double z ? [z] : (object?[])[],
                        point.Edf,
                        point.Deviance,
                        point.Aic,
                        point.Bic,
                        point.Gcv,
                        point.Reml,
                    ]
            )
        );

    /// <summary><c>test,statistic,p_value</c>.</summary>
    public static Sheet ToSheet(this GraduationTests tests) =>
        new(
            ["test", "statistic", "p_value"],
            [
                ["actual over expected", Guard.NotNull(tests).ActualOverExpected, null],
                .. tests
                    .Named.Where(test => test.Result is not null)
                    .Select(test => new object?[] { test.Name, test.Result!.Statistic, test.Result.PValue }),
            ]
        );

    /// <summary><c>parameter,index,value</c>, for <c>ax</c>, <c>bx</c> and <c>kt</c>.</summary>
    public static Sheet ToSheet(this LeeCarterModel model) =>
        new(
            ["parameter", "index", "value"],
            [.. Parameter("ax", Guard.NotNull(model).Ax), .. Parameter("bx", model.Bx), .. Parameter("kt", model.Kt)]
        );

    /// <summary><c>parameter,index,value,lower,upper</c>, with intervals at a level.</summary>
    public static Sheet ToSheet(this LeeCarterBootstrap bootstrap, double level = 0.95)
    {
        LeeCarterModel model = Guard.NotNull(bootstrap).Model;
        (Interval<Curve> a, Interval<Curve> b, Interval<Curve> k) = (
            bootstrap.AxInterval(level),
            bootstrap.BxInterval(level),
            bootstrap.KtInterval(level)
        );
        return new(
            ["parameter", "index", "value", "lower", "upper"],
            [
                .. Parameter("ax", model.Ax, a.Lower, a.Upper),
                .. Parameter("bx", model.Bx, b.Lower, b.Upper),
                .. Parameter("kt", model.Kt, k.Lower, k.Upper),
            ]
        );
    }

    /// <summary><c>year,age,rate,lower,upper</c>, with exact bounds at a level.</summary>
    public static Sheet ToSheet(this MortalityProjection projection, double level = 0.95)
    {
        Interval<Surface> bounds = Guard.NotNull(projection).RateInterval(level);
        return ByYearAndAge(("rate", projection.Rates), ("lower", bounds.Lower), ("upper", bounds.Upper));
    }

    /// <summary><c>year,age,rate,lower,upper</c>: the central rates, with bounds from the paths at a level.</summary>
    public static Sheet ToSheet(this SimulatedPaths paths, double level = 0.95) =>
        ByYearAndAge(
            ("rate", Guard.NotNull(paths).Projection.Rates),
            ("lower", paths.RateQuantile((1 - Guard.Probability(level)) / 2)),
            ("upper", paths.RateQuantile((1 + level) / 2))
        );

    /// <summary><c>year,age,rate</c>.</summary>
    public static Sheet ToSheet(this Scenario scenario) => ByYearAndAge(("rate", Guard.NotNull(scenario).Rates));

    /// <summary><c>path,value</c>.</summary>
    public static Sheet ToSheet(this PathDistribution distribution) =>
        new(
            ["path", "value"],
            Guard.NotNull(distribution).ToArray().Select((value, path) => new object?[] { path, value })
        );

    /// <summary><c>year,forecast,lower,upper</c>.</summary>
    public static Sheet ToSheet(this LifeExpectancyForecast forecast) =>
        ByLabel(
            Guard.NotNull(forecast).Central.Axis,
            ("forecast", forecast.Central),
            ("lower", forecast.Interval.Lower),
            ("upper", forecast.Interval.Upper)
        );

    /// <summary><c>year,observed,forecast,lower,upper,log_rate_error,origin</c>.</summary>
    public static Sheet ToSheet(this BacktestResult backtest) =>
        new(
            ["year", "observed", "forecast", "lower", "upper", "log_rate_error", "origin"],
            Guard
                .NotNull(backtest)
                .Rows.Select(row =>
                    new object?[]
                    {
                        row.Year,
                        row.Observed,
                        row.Forecast,
                        row.Lower,
                        row.Upper,
                        row.LogRateError,
                        row.Origin,
                    }
                )
        );

    /// <summary><c>age,mx,qx,lx,dx,Lx,Tx,ex</c>, then the assumption, the sex, and whether the age is open.</summary>
    public static Sheet ToSheet(this LifeTable table)
    {
        Sheet main = ByLabel(
            Guard.NotNull(table).Rates.Axis,
            ("mx", table.Rates),
            ("qx", table.DeathProbabilities),
            ("lx", table.Survivors),
            ("dx", table.Deaths),
            ("Lx", table.PersonYears),
            ("Tx", table.PersonYearsAbove),
            ("ex", table.LifeExpectancies)
        );
        string assumption = table.Assumption == DeathAssumption.ConstantForce ? "constant-force" : "uniform";
        return new(
            [.. main.Columns, "assumption", "sex", "open_age"],
            main.Rows.Select(row =>
                (object?[])
                    [.. row, assumption, Lower(table.Sex), table.HasOpenAgeGroup && row[0]!.Equals(table.Ages.Last)]
            ),
            details: 3
        );
    }

    /// <summary><c>age,Dx,Nx,Sx,Cx,Mx,Rx</c>.</summary>
    public static Sheet ToSheet(this CommutationColumns columns) =>
        ByLabel(
            Guard.NotNull(columns).Dx.Axis,
            ("Dx", columns.Dx),
            ("Nx", columns.Nx),
            ("Sx", columns.Sx),
            ("Cx", columns.Cx),
            ("Mx", columns.Mx),
            ("Rx", columns.Rx)
        );

    private static Sheet ByLabel(Axis axis, params (string Name, Curve Values)[] columns) =>
        ByCell(new(axis), [axis.Name], [.. columns.Select(column => (column.Name, column.Values.Cells))]);

    private static Sheet ByCell(Shape shape, string[] axes, params (string Name, double[] Cells)[] columns) =>
        new(
            [.. axes.Take(shape.Axes.Count), .. columns.Select(column => column.Name)],
            Enumerable
                .Range(0, shape.Count)
                .Select(i =>
                    (object?[])
                        [
                            shape.XAt(i),
                            .. shape.ZAt(i) is int z ? [z] : (object?[])[],
                            .. columns.Select(column => (object)column.Cells[i]),
                        ]
                )
        );

    private static Sheet ByYearAndAge(params (string Name, Surface Values)[] columns) =>
        new(
            ["year", "age", .. columns.Select(column => column.Name)],
            from year in columns[0].Values.Z.Labels
            from age in columns[0].Values.X.Labels
            select (object?[])[year, age, .. columns.Select(column => (object)column.Values[age, year])]
        );

    private static IEnumerable<object?[]> Parameter(string name, params Curve[] curves) =>
        curves[0]
            .Axis.Labels.Select(index => (object?[])[name, index, .. curves.Select(curve => (object)curve[index])]);
}
