using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Least squares on log rates: a is each age's mean, and b and k are the leading singular pair of what is left.
/// </summary>
/// <remarks>Missing cells take their fitted values, and the fit is repeated until those settle.</remarks>
internal sealed class SvdFit
{
    // Real populations have needed at most 86.
    private const int MostRounds = 1_000;

    private const double SettledMove = 1e-10;

    // Deviations from a that are this small beside it are only rounding.
    private const double RelativeRounding = 1e-13;

    private readonly FitCells _cells;
    private readonly double[] _logRates;
    private readonly double[] _a;

    // The log rates less a.
    private readonly double[] _deviations;

    // b is its left vector and k its right, before they are scaled.
    private readonly LeadingPair _pair;

    private SvdFit(FitCells cells)
    {
        _cells = cells;
        _logRates = cells.InFittedYears(LogRates.Of(cells.Data));
        _a = new double[cells.AgeCount];
        _deviations = new double[_logRates.Length];
        _pair = new LeadingPair(cells.AgeCount, cells.Years.Length);
    }

    public static ParameterFit Run(FitCells cells) => new SvdFit(cells).Fit();

    private ParameterFit Fit()
    {
        int[] missing = FillMissingWithMeans();
        double[] movesByAge = [];
        for (int round = 0; round < MostRounds; round++)
        {
            Decompose();
            movesByAge = RefillWithFittedValues(missing);
            if (movesByAge.All(IsSettled))
                return Result();
        }

        throw LeeCarterErrors.FillingDoesNotSettle(_cells.AgesWhere(x => !IsSettled(movesByAge[x])));

        static bool IsSettled(double move) => move < SettledMove;
    }

    /// <summary>Starts each missing cell at the mean of its age, and returns those cells.</summary>
    private int[] FillMissingWithMeans()
    {
        // One missing cell makes the sum missing.
        bool anyIsMissing = double.IsNaN(TensorPrimitives.Sum<double>(_logRates));
        if (!anyIsMissing)
            return [];

        int years = _cells.Years.Length;
        double[][] knownByAge = [.. _logRates.Chunk(years).Select(row => Array.FindAll(row, double.IsFinite))];
        _cells.RequireTwoRatesAtEachAge(x => knownByAge[x].Length);

        int[] missing = [.. Enumerable.Range(0, _logRates.Length).Where(cell => double.IsNaN(_logRates[cell]))];
        foreach (int cell in missing)
            _logRates[cell] = knownByAge[cell / years].Average();

        return missing;
    }

    private void Decompose()
    {
        for (int x = 0; x < _a.Length; x++)
        {
            ReadOnlySpan<double> row = _cells.Row(_logRates, x);
            _a[x] = TensorPrimitives.Sum(row) / row.Length;
            TensorPrimitives.Subtract(row, _a[x], _cells.Row(_deviations, x));
        }

        _pair.Update(_deviations);
    }

    /// <summary>Returns the largest move that this makes at each age.</summary>
    private double[] RefillWithFittedValues(int[] missing)
    {
        var movesByAge = new double[_a.Length];
        foreach (int cell in missing)
        {
            (int x, int t) = Math.DivRem(cell, _cells.Years.Length);
            double fitted = _a[x] + _pair.Left[x] * _pair.Right[t];
            movesByAge[x] = Math.Max(movesByAge[x], Math.Abs(fitted - _logRates[cell]));
            _logRates[cell] = fitted;
        }

        return movesByAge;
    }

    private ParameterFit Result()
    {
        if (TensorPrimitives.Norm<double>(_deviations) <= RelativeRounding * TensorPrimitives.Norm<double>(_a))
            throw LeeCarterErrors.RatesNeverChange();

        // The right vector carries the singular value, and the squares of all singular values sum to those of the
        // matrix.
        double explained = TensorPrimitives.SumOfSquares<double>(_pair.Right);
        double total = TensorPrimitives.SumOfSquares<double>(_deviations);
        var parameters = new LeeCarterParameters(_a, _pair.Left, _pair.Right);
        return new ParameterFit(parameters.Constrained()) { ExplainedVariance = Math.Min(1, explained / total) };
    }
}
