using System.Numerics.Tensors;

namespace Mortality.Data;

/// <summary>
/// The one rule for taking logarithms of observed rates: a cell with exposure and no deaths takes 0.5 / (E + 1).
/// </summary>
internal static class LogRates
{
    // From this share of all cells, the note warns that the rule overstates mortality.
    private const double ShareWorthAWarning = 0.01;

    /// <summary>The log rate of every cell. Missing ones stay missing.</summary>
    public static double[] Of(MortalityRates data)
    {
        double[] rates = Positive(data);
        TensorPrimitives.Log<double>(rates, rates);
        return rates;
    }

    /// <summary>A copy of the rates with none at 0. Missing ones stay missing.</summary>
    public static double[] Positive(MortalityRates data)
    {
        double[] rates = data.Rates.Cells[..];
        double[] exposures = data.Exposures.Cells;
        for (int i = 0; i < rates.Length; i++)
            rates[i] = Positive(rates[i], exposures[i]);
        return rates;
    }

    public static double Positive(double rate, double exposure) => rate == 0 ? 0.5 / (exposure + 1) : rate;

    /// <summary>A note on the cells that the rule changed, among those that were used.</summary>
    /// <param name="remedy">What to advise where such cells are many.</param>
    public static IEnumerable<Note> Notes(MortalityRates data, Func<int, bool> isUsed, string remedy)
    {
        // A vectorised search spares data without zeros the walk over every cell.
        double[] rates = data.Rates.Cells;
        if (!rates.AsSpan().Contains(0))
            return [];

        List<int> changed = data.Shape.Where(cell => rates[cell] == 0 && isUsed(cell));
        if (changed.Count == 0)
            return [];
        if (changed.Count >= ShareWorthAWarning * rates.Length)
            return [DataNotes.ManyZeroRatesReplaced(data.Shape, changed, remedy)];
        return [DataNotes.ZeroRatesReplaced(data.Shape, changed)];
    }
}
