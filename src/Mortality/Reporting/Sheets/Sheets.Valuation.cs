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
            .Build();
    }
}
