using Mortality.Valuation;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary><c>age,Dx,Nx,Sx,Cx,Mx,Rx</c>.</summary>
    public static Sheet ToSheet(this CommutationColumns columns)
    {
        ArgumentNullException.ThrowIfNull(columns);

        return SheetBuilder
            .ByLabel(columns.Dx.Axis)
            .Column("Dx", columns.Dx)
            .Column("Nx", columns.Nx)
            .Column("Sx", columns.Sx)
            .Column("Cx", columns.Cx)
            .Column("Mx", columns.Mx)
            .Column("Rx", columns.Rx)
            .Build(Origins.Of("Commutation", columns, columns.Source, columns.Notes));
    }

    /// <summary><c>model,deviance,bic,error,coverage,annuity,plausible</c>.</summary>
    public static Sheet ToSheet(this ModelComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);

        return SheetBuilder
            .ByItem(comparison.Rows)
            .Column("model", row => row.Name)
            .Column("deviance", row => row.Deviance)
            .Column("bic", row => row.Bic)
            .Column("error", row => row.MeanAbsoluteError)
            .Column("coverage", row => row.Coverage)
            .Column("annuity", row => row.Annuity)
            .Column("plausible", row => row.Projection is null ? null : row.IsPlausible)
            .Build(Origins.Of(comparison));
    }

    /// <summary><c>age,last_age</c> for each band, and the figures of the study's summary.</summary>
    public static Sheet ToSheet(this ExperienceStudy study)
    {
        ArgumentNullException.ThrowIfNull(study);

        SheetBuilder<ExperienceBand> sheet = SheetBuilder
            .ByItem(study.Bands)
            .Column("age", band => band.Ages.First)
            .Column("last_age", band => band.Ages.Last);
        foreach (string figure in ExperienceFigures.Of(study.Whole).Keys)
            sheet.Column(figure, band => ExperienceFigures.Of(band)[figure]);
        return sheet.Build(Origins.Of(study));
    }

    /// <summary><c>id,value</c>, for each member with any spouse.</summary>
    public static Sheet ToSheet(this BookValuation valuation)
    {
        IReadOnlyList<double> values = Guard.NotNull(valuation).Values;
        IReadOnlyList<Member> members = valuation.Book.Members;
        return SheetBuilder
            .ByItem(Enumerable.Range(0, values.Count))
            .Column("id", i => members[i].Id)
            .Column("value", i => values[i])
            .Build(Origins.Of(valuation));
    }
}
