using System.Numerics.Tensors;
using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary><c>ln m(x, t) = a(x) + b(x) k(t)</c>, where b sums to 1 and k to 0.</summary>
public sealed class LeeCarterModel : MortalityModel
{
    private readonly double? _explainedVariance;

    internal LeeCarterModel(FitCells cells, Estimates estimates, LeeCarterOptions options, IReadOnlyList<Note> notes)
        : base(cells.Data, notes)
    {
        (Cells, Estimates, Options, _explainedVariance) = (cells, estimates, options, estimates.ExplainedVariance);
        (Ax, Bx, Kt) = (
            Curve.Own(Data.Shape.X, estimates.A),
            Curve.Own(Data.Shape.X, estimates.B),
            cells.ByYear(estimates.K)
        );
    }

    /// <summary>The mean log rate of each age.</summary>
    public Curve Ax { get; }

    /// <summary>How much each age responds to the index.</summary>
    public Curve Bx { get; }

    /// <summary>The index of each year. Missing in years that were left out.</summary>
    public Curve Kt { get; }

    /// <summary>The choices that were made.</summary>
    public LeeCarterOptions Options { get; }

    /// <summary>
    /// The share of the log rates' variation about their means by age that <c>b k</c> explains; for SVD, before k is adjusted.
    /// </summary>
    public double ExplainedVariance => _explainedVariance ?? ExplainedShare();

    /// <inheritdoc/>
    public override Surface FittedRates => field ??= Data.Rates.With(RatesOf(Ax.Cells, Bx.Cells, Kt.Cells));

    /// <summary>Twice the ages, plus the fitted years, less the two constraints.</summary>
    public override int Parameters => 2 * Ages.Count + Cells.Years.Length - 2;

    internal FitCells Cells { get; }

    internal Estimates Estimates { get; }

    /// <summary>The method, the ends of k, and how well it fits.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Lee-Carter ({(Options.Method == LeeCarterMethod.Svd ? "SVD" : "Poisson")}): "
                    + $"k from {Estimates.K[0]:F1} in {Cells.Years[0]} "
                    + $"to {Estimates.K[^1]:F1} in {Cells.Years[^1]}, {ExplainedVariance * 100:F1}% of variance "
                    + $"explained, deviance {Deviance:N0}"
            ),
            Notes
        );

    /// <summary><c>exp(a + b k)</c>, with a row for each age.</summary>
    internal static double[] RatesOf(ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> k)
    {
        var rates = new double[a.Length * k.Length];
        for (int x = 0; x < a.Length; x++)
        {
            for (int t = 0; t < k.Length; t++)
                rates[x * k.Length + t] = a[x] + b[x] * k[t];
        }

        TensorPrimitives.Exp<double>(rates, rates);
        return rates;
    }

    private double ExplainedShare()
    {
        double[] logs = LogRates.Of(Data);
        double total = 0;
        foreach (
            int[] row in Data
                .Shape.Where(i => double.IsFinite(Residuals.Cells[i]))
                .GroupBy(i => i / Years.Count)
                .Select(row => row.ToArray())
        )
        {
            double mean = row.Average(i => logs[i]);
            total += row.Sum(i => (logs[i] - mean) * (logs[i] - mean));
        }

        return 1 - Residuals.Cells.Where(double.IsFinite).Sum(residual => residual * residual) / total;
    }
}
