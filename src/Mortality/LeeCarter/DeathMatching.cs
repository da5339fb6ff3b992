using System.Numerics.Tensors;
using MathNet.Numerics.RootFinding;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>Re-estimates one year's k so that <c>f(k) = ln(sum E exp(a + b k)) - ln(sum D)</c> is 0.</summary>
/// <remarks>
/// f is convex, and where b has both signs it has two roots or none. A fixed bracket can catch the wrong one, so the bracket is
/// grown from the first estimate, and holds the root nearest to it.
/// </remarks>
internal sealed class DeathMatching(double[] logExpected, double[] b, double logDeaths)
{
    private const int MostSteps = 200;

    private readonly double[] _terms = new double[b.Length];

    /// <summary>Adjusts every year, or none if any has no root.</summary>
    public static IEnumerable<Note> Adjust(FitCells cells, Estimates estimates)
    {
        (double[] deaths, double[] exposures) = cells.Counts(cells.Data.ObservedDeaths.Cells);
        (deaths, exposures) = (Vectors.Transposed(deaths, cells.Ages), Vectors.Transposed(exposures, cells.Ages));
        double[] roots = new double[cells.Years.Length],
            logExpected = new double[cells.Ages];
        for (int t = 0; t < roots.Length; t++)
        {
            TensorPrimitives.Log<double>(exposures.AsSpan(t * cells.Ages, cells.Ages), logExpected);
            TensorPrimitives.Add(logExpected, estimates.A, logExpected);
            double total = TensorPrimitives.Sum<double>(deaths.AsSpan(t * cells.Ages, cells.Ages));
            roots[t] =
                total > 0
                    ? new DeathMatching(logExpected, estimates.B, Math.Log(total)).NearestRoot(estimates.K[t])
                    : double.NaN;
        }

        if (cells.Years.Where((_, t) => double.IsNaN(roots[t])).ToList() is { Count: > 0 } years)
        {
            return
            [
                new(
                    NoteKind.IndexNotAdjusted,
                    Invariant(
                        $"No k gives the observed deaths in {Labelled("year", years)}, so k is left as the SVD gave it "
                            + $"in every year."
                    )
                ),
            ];
        }

        roots.CopyTo(estimates.K, 0);
        estimates.Centre();
        return [];
    }

    /// <summary>NaN if there is none.</summary>
    public double NearestRoot(double start)
    {
        double value = Value(start);
        return Math.Abs(value) < 1e-14 ? start
            : value < 0 ? FromBetweenRoots(start, value)
            : FromOutside(start, value);
    }

    // f rises through 0 on one side or both. No slope is steeper than the largest b, so no root is nearer than the first reach.
    private double FromBetweenRoots(double start, double value)
    {
        double reach = -value / Math.Abs(TensorPrimitives.MaxMagnitude<double>(b));
        for (int step = 0; step < MostSteps; step++)
        {
            reach *= 2;
            double below = Value(start - reach) >= 0 ? Root(start - reach, start) : double.NegativeInfinity;
            double above = Value(start + reach) >= 0 ? Root(start, start + reach) : double.PositiveInfinity;
            if (!double.IsInfinity(below) || !double.IsInfinity(above))
                return start - below < above - start ? below : above;
        }

        return double.NaN;
    }

    // The tangent lies under f, so a Newton step never passes the nearer root, and a slope that turns proves that there is none.
    private double FromOutside(double k, double value)
    {
        double slope = Slope(),
            firstSlope = slope;
        for (int step = 0; step < MostSteps && slope * firstSlope > 0 && double.IsFinite(value / slope); step++)
        {
            double beyond = k - 2 * value / slope;
            if (Value(beyond) <= 0)
                return Root(Math.Min(k, beyond), Math.Max(k, beyond));
            value = Value(k -= value / slope);
            slope = Slope();
            if (Math.Abs(value) < 1e-14)
                return k;
        }

        return double.NaN;
    }

    // Brent gives up with its best point where rounding keeps it from the accuracy, so the point is judged here.
    private double Root(double low, double high)
    {
        Brent.TryFindRoot(Value, low, high, 1e-14, MostSteps, out double root);
        return Math.Abs(Value(root)) < 1e-10 ? root : double.NaN;
    }

    private double Value(double k)
    {
        TensorPrimitives.MultiplyAdd(b, k, logExpected, _terms);
        double largest = TensorPrimitives.Max<double>(_terms);
        TensorPrimitives.Subtract(_terms, largest, _terms);
        TensorPrimitives.Exp<double>(_terms, _terms);
        return largest + Math.Log(TensorPrimitives.Sum<double>(_terms)) - logDeaths;
    }

    // At the k last passed to Value.
    private double Slope() => TensorPrimitives.Dot<double>(_terms, b) / TensorPrimitives.Sum<double>(_terms);
}
