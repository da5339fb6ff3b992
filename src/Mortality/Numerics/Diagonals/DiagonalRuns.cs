using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary><c>cells[first + k step] += amount</c> for k below a length, with no loop over k for each run.</summary>
/// <remarks>
/// Runs that start in one cell and have one length are added up first, and spread over their cells only at the end.
/// Differences along the diagonal would be as quick, but would leave roundings in cells that no run has reached.
/// </remarks>
/// <param name="step">From a cell to the next on its diagonal.</param>
internal readonly struct DiagonalRuns(double[] cells, int step)
{
    // Longer runs are cut up, so that a cell's memory has a bound.
    private const int LongestRun = 15;

    // By first cell and then by length, for the cells in which any run starts. An empty one may start past the last.
    private readonly double[]?[] _sums = new double[]?[cells.Length + step];

    /// <param name="length">It may be 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int firstCell, int length, double amount)
    {
        if (_sums[firstCell] is double[] byLength && (uint)length < (uint)byLength.Length)
            byLength[length] += amount;
        else
            AddNewOrLong(firstCell, length, amount);
    }

    /// <summary>Adds the runs so far to the cells, and forgets them.</summary>
    public void Spread()
    {
        for (int first = 0; first < _sums.Length; first++)
        {
            if (_sums[first] is double[] byLength)
                SpreadFrom(first, byLength);
        }

        Array.Clear(_sums);
    }

    private void SpreadFrom(int firstCell, double[] byLength)
    {
        // A cell is covered by the runs that end in it, and by all longer ones.
        double covering = 0;
        for (int length = LongestRun; length > 0; length--)
        {
            covering += byLength[length];
            if (covering != 0)
                cells[firstCell + (length - 1) * step] += covering;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddNewOrLong(int firstCell, int length, double amount)
    {
        for (; length > LongestRun; length -= LongestRun)
        {
            SumsFrom(firstCell)[LongestRun] += amount;
            firstCell += LongestRun * step;
        }

        SumsFrom(firstCell)[length] += amount;
    }

    private double[] SumsFrom(int cell) => _sums[cell] ??= new double[LongestRun + 1];
}
