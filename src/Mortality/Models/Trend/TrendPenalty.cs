using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// <c>1e3 sum (second differences of a)^2 + 1e6 sum (first differences of d)^2 + 100 sum d^2</c>, as a band matrix over
/// a and d interleaved: a at the even positions, and d at the odd ones.
/// </summary>
internal sealed class TrendPenalty
{
    public const int Bandwidth = 4;

    private const double OnCurvatureOfLevel = 1e3;
    private const double OnSlopeOfOwnTrend = 1e6;

    // This gives thin data the long-term rate.
    private const double OnSizeOfOwnTrend = 100;

    // Each entry of the diagonal, and those two and four places below it. The others are 0.
    private readonly double[] _diagonal;
    private readonly double[] _nextAge;
    private readonly double[] _ageAfterNext;

    /// <param name="firstSmoothed">The first position, counted in ages, whose a is in the differences.</param>
    public TrendPenalty(int ages, int firstSmoothed)
    {
        _diagonal = new double[2 * ages];
        _nextAge = new double[2 * ages];
        _ageAfterNext = new double[2 * ages];
        for (int x = firstSmoothed; x + 2 < ages; x++)
            AddSecondDifference(position: 2 * x);
        for (int x = 0; x + 1 < ages; x++)
            AddFirstDifference(position: 2 * x + 1);
        for (int x = 0; x < ages; x++)
            _diagonal[2 * x + 1] += OnSizeOfOwnTrend;
    }

    /// <summary>Writes the product of the matrix and a vector.</summary>
    public void Multiply(ReadOnlySpan<double> vector, Span<double> product)
    {
        product.Clear();
        AddProduct(_diagonal, vector, product);
        AddProductOfBand(_nextAge, distance: 2, vector, product);
        AddProductOfBand(_ageAfterNext, distance: 4, vector, product);
    }

    /// <summary>Makes a band matrix this one.</summary>
    public void WriteTo(BandMatrix matrix)
    {
        matrix.Clear();
        MatrixBlock entries = matrix.AsBlock();
        for (int j = 0; j < _diagonal.Length; j++)
        {
            entries[j, j] = _diagonal[j];
            entries[j + 2, j] = _nextAge[j];
            entries[j + 4, j] = _ageAfterNext[j];
        }
    }

    /// <summary>A band lies both below and above the diagonal.</summary>
    private static void AddProductOfBand(double[] band, int distance, ReadOnlySpan<double> vector, Span<double> sums)
    {
        AddProduct(band, vector, sums[distance..]);
        AddProduct(band, vector[distance..], sums[..^distance]);
    }

    private static void AddProduct(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> sums) =>
        ShortSpans.MultiplyAdd(left, right, addends: sums, destination: sums);

    /// <summary>The square of (1, -2, 1), from a position on.</summary>
    private void AddSecondDifference(int position)
    {
        _diagonal[position] += OnCurvatureOfLevel;
        _diagonal[position + 2] += 4 * OnCurvatureOfLevel;
        _diagonal[position + 4] += OnCurvatureOfLevel;
        _nextAge[position] -= 2 * OnCurvatureOfLevel;
        _nextAge[position + 2] -= 2 * OnCurvatureOfLevel;
        _ageAfterNext[position] += OnCurvatureOfLevel;
    }

    /// <summary>The square of (1, -1), from a position on.</summary>
    private void AddFirstDifference(int position)
    {
        _diagonal[position] += OnSlopeOfOwnTrend;
        _diagonal[position + 2] += OnSlopeOfOwnTrend;
        _nextAge[position] -= OnSlopeOfOwnTrend;
    }
}
