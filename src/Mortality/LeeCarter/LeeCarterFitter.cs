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
        ArgumentNullException.ThrowIfNull(rates);
        options ??= new LeeCarterOptions();

        (FitCells cells, IReadOnlyList<Note> selectionNotes) = CellSelection.Select(
            rates,
            options.SkipYears,
            "Lee-Carter"
        );
        ParameterFit fit = Estimate(cells, options, start: null);
        IReadOnlyList<Note> notes = [.. rates.Notes, .. selectionNotes, .. fit.Notes, .. NotesOnCells(cells, options)];
        return new LeeCarterModel(cells, fit, options, notes);
    }

    /// <summary>Estimates a, b and k by the method that the options name.</summary>
    /// <param name="start">Where a Poisson fit starts, if there is a good guess.</param>
    internal static ParameterFit Estimate(FitCells cells, LeeCarterOptions options, LeeCarterParameters? start)
    {
        if (options.Method == LeeCarterMethod.Poisson)
            return PoissonFit.Run(cells, start);

        ParameterFit fit = SvdFit.Run(cells);
        return options.Adjustment == IndexAdjustment.Deaths ? DeathMatching.Adjust(cells, fit) : fit;
    }

    /// <summary>Notes on the fitted cells that have no deaths, where that matters, or no rate.</summary>
    private static List<Note> NotesOnCells(FitCells cells, LeeCarterOptions options)
    {
        List<Note> notes = [];
        if (options.Method == LeeCarterMethod.Svd)
            notes.AddRange(LogRates.Notes(cells.Data, cells.IsFitted, LeeCarterNotes.ZeroDeathsRemedy));

        List<int> missing = cells.WithoutRates();
        if (missing.Count > 0)
            notes.Add(LeeCarterNotes.MissingCells(cells.Data.Shape.Describe(missing)));

        return notes;
    }
}
