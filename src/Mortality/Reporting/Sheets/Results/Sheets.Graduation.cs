using Mortality.Graduation;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary><c>x[,z],fitted,std_error,lower,upper,edf,residual,observed</c>, with the band at a level.</summary>
    public static Sheet ToSheet(this SmoothingFit fit, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(fit);

        (double[] lower, double[] upper) = fit.Bounds(level);
        return SheetBuilder
            .ByXAndZ(fit.Shape)
            .Column("fitted", fit.ResultGrid.Fitted)
            .Column("std_error", fit.ErrorCells)
            .Column("lower", lower)
            .Column("upper", upper)
            .Column("edf", fit.EdfCells)
            .Column("residual", fit.ResidualCells)
            .Column("observed", fit.ObservedCells)
            .Build(Origins.Of(fit));
    }

    /// <summary>The lambdas, with <c>edf,deviance,aic,bic,gcv,reml</c>.</summary>
    public static Sheet ToSheet(this CriterionProfile profile)
    {
        ArgumentNullException.ThrowIfNull(profile);

        SheetBuilder<CriterionPoint> sheet = SheetBuilder.ByItem(profile.Points);
        if (profile.Fit is SmoothedSurface)
            sheet.Column("lambda_x", point => point.LambdaX).Column("lambda_z", point => point.LambdaZ!.Value);
        else
            sheet.Column("lambda", point => point.LambdaX);

        return sheet
            .Column("edf", point => point.Edf)
            .Column("deviance", point => point.Deviance)
            .Column("aic", point => point.Aic)
            .Column("bic", point => point.Bic)
            .Column("gcv", point => point.Gcv)
            .Column("reml", point => point.Reml)
            .Build(Origins.Of(profile.Fit) with { Name = "Criteria" });
    }

    /// <summary><c>test,statistic,p_value</c>.</summary>
    public static Sheet ToSheet(this GraduationTests tests)
    {
        ArgumentNullException.ThrowIfNull(tests);

        List<(string Test, double Statistic, double PValue)> rows = [];
        rows.Add(("actual over expected", tests.ActualOverExpected, double.NaN));
        foreach ((string name, TestResult? result) in tests.Named)
        {
            if (result is not null)
                rows.Add((name, result.Statistic, result.PValue));
        }

        return SheetBuilder
            .ByItem(rows)
            .Column("test", row => row.Test)
            .Column("statistic", row => row.Statistic)
            .Mixed()
            .Column("p_value", row => row.PValue)
            .Build(Origins.Of("Tests", tests, tests.Source, tests.Notes));
    }
}
