using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary>The way into the Lee-Carter model, from observed or graduated rates.</summary>
public static class LeeCarterFitter
{
    /// <summary>
    /// Fits <c>ln m(x, t) = a(x) + b(x) k(t)</c>. Observed ages above 100 are first pooled as far as they lack deaths.
    /// </summary>
    public static LeeCarterModel FitLeeCarter(this MortalityRates rates, LeeCarterOptions? options = null)
    {
        options ??= new();
        List<Note> notes = [.. Guard.NotNull(rates).Notes];
        var cells = FitCells.Choose(rates, options, notes);
        Estimates estimates = Estimate(cells, options, null, notes);
        return new(cells, estimates, options, [.. notes, .. CellNotes(cells, options)]);
    }

    /// <param name="start">Where a Poisson fit starts, if there is a good guess.</param>
    internal static Estimates Estimate(FitCells cells, LeeCarterOptions options, Estimates? start, List<Note> notes)
    {
        if (options.Method == LeeCarterMethod.Poisson)
            return PoissonFit.Run(cells, start, notes);
        Estimates estimates = SvdFit.Run(cells);
        if (options.Adjustment == IndexAdjustment.Deaths)
            notes.AddRange(DeathMatching.Adjust(cells, estimates));
        return estimates;
    }

    private static IEnumerable<Note> CellNotes(FitCells cells, LeeCarterOptions options)
    {
        MortalityRates data = cells.Data;
        bool isSvd = options.Method == LeeCarterMethod.Svd;
        foreach (
            Note note in isSvd
                ? LogRates.Notes(
                    data,
                    cells.IsFitted,
                    "fit or graduate by Poisson likelihood, which needs no such rule."
                )
                : []
        )
        {
            yield return note;
        }

        if (
            Array.Exists(data.Rates.Cells, double.IsNaN)
            && data.Shape.Where(i => double.IsNaN(data.Rates.Cells[i]) && cells.IsFitted(i)) is { Count: > 0 } missing
        )
        {
            yield return new(
                NoteKind.MissingCells,
                Invariant(
                    $"No rate in {data.Shape.Describe(missing)}: "
                        + $"the other cells alone give the fit there, and there is no residual."
                )
            );
        }
    }
}
