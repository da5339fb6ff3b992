using System.Numerics.Tensors;

namespace Mortality.Data;

/// <summary>
/// The one rule for taking logarithms of observed rates: a cell with exposure and no deaths takes 0.5 / (E + 1).
/// </summary>
internal static class LogRates
{
    public static double Positive(double rate, double exposure) => rate == 0 ? 0.5 / (exposure + 1) : rate;

    /// <summary>A copy of the rates with none at 0. Missing ones stay missing.</summary>
    public static double[] Positive(MortalityRates data)
    {
        double[] rates = data.Rates.Cells[..],
            exposures = data.Exposures.Cells;
        for (int i = 0; i < rates.Length; i++)
            rates[i] = Positive(rates[i], exposures[i]);
        return rates;
    }

    public static double[] Of(MortalityRates data)
    {
        double[] rates = Positive(data);
        TensorPrimitives.Log<double>(rates, rates);
        return rates;
    }

    /// <summary>A note on the cells that the rule changed, among those that were used.</summary>
    public static IEnumerable<Note> Notes(MortalityRates data, Func<int, bool> isUsed, string remedy)
    {
        double[] rates = data.Rates.Cells;
        if (
            !rates.AsSpan().Contains(0) || data.Shape.Where(i => rates[i] == 0 && isUsed(i)) is not { Count: > 0 } cells
        )
        {
            return [];
        }

        string advice = cells.Count >= 0.01 * rates.Length ? " With so many, that overstates mortality: " + remedy : "";
        return
        [
            new(
                NoteKind.ZeroDeaths,
                Invariant(
                    $"No deaths in {data.Shape.Describe(cells)}: the rate there is taken as 0.5 / (exposure + 1).{advice}"
                )
            ),
        ];
    }
}
