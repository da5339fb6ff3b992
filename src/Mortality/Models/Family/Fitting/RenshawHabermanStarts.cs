using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>Where Renshaw-Haberman starts: at each of the two simpler models that it holds.</summary>
internal static class RenshawHabermanStarts
{
    public static List<FamilyParameters> For(FamilyCells cells, CancellationToken cancellationToken)
    {
        List<FamilyParameters> starts = [WithConstantLoading(cells, cancellationToken)];
        if (TryWithoutCohorts(cells) is FamilyParameters leeCarter)
            starts.Add(leeCarter);

        return starts;
    }

    /// <summary>The APC model. Cells that cannot determine it cannot determine the larger model either.</summary>
    private static FamilyParameters WithConstantLoading(FamilyCells cells, CancellationToken cancellationToken)
    {
        ModelDefinition linear = cells.Definition with { FitsLoading = false };
        return FamilyFit.Run(new FamilyCells(linear, cells.Selected), guess: null, cancellationToken).Parameters;
    }

    /// <summary>Lee-Carter, or null where that cannot be fitted.</summary>
    private static FamilyParameters? TryWithoutCohorts(FamilyCells cells)
    {
        try
        {
            (double[] a, double[] b, double[] k) = SvdFit.Run(cells.Selected).Parameters;
            return new FamilyParameters(a, [b], [k], new double[cells.CohortCount]);
        }
        catch (FitException)
        {
            return null;
        }
    }
}
