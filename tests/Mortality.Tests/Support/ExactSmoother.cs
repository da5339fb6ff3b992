using System.Numerics;

namespace Mortality.Tests;

/// <summary>Least-squares smoothing by plain band elimination, in fixed point with 150 decimal digits.</summary>
internal sealed class ExactSmoother
{
    private const int Bits = 500;

    private readonly BigInteger[,] _band;
    private readonly double[] _weights;
    private readonly int _width;

    /// <summary>Cells lie row after row. A curve has one column.</summary>
    public ExactSmoother(
        double[] weights,
        int columns,
        (int Order, double Lambda) x,
        (int Order, double Lambda) z = default
    )
    {
        (_weights, _width) = (weights, x.Order * columns);
        _band = new BigInteger[weights.Length, _width + 1];
        for (int i = 0; i < weights.Length; i++)
        {
            _band[i, 0] += Fixed(weights[i]);
            if (i + _width < weights.Length)
                AddDifference(i, columns, x);
            if (columns > 1 && i % columns + z.Order < columns)
                AddDifference(i, 1, z);
        }

        for (int i = 0; i < weights.Length; i++)
        {
            for (int j = 1; j <= _width && i + j < weights.Length; j++)
            {
                BigInteger ratio = (_band[i, j] << Bits) / _band[i, 0];
                for (int k = j; k <= _width; k++)
                    _band[i + j, k - j] -= (ratio * _band[i, k]) >> Bits;
            }
        }
    }

    public double[] Fit(double[] values) =>
        Solve([.. values.Select((value, i) => _weights[i] > 0 ? (Fixed(value) * Fixed(_weights[i])) >> Bits : 0)]);

    public double Variance(int cell) => Solve([.. _weights.Select((_, i) => Fixed(i == cell ? 1 : 0))])[cell];

    private static BigInteger Fixed(double value) => new(Math.ScaleB(value, Bits));

    private void AddDifference(int start, int stride, (int Order, double Lambda) axis)
    {
        long[] row = [1];
        for (int q = 0; q < axis.Order; q++)
            row = [.. row.Append(0).Zip(row.Prepend(0), (own, before) => own - before)];
        for (int j = 0; j < row.Length; j++)
        {
            for (int k = j; k < row.Length; k++)
                _band[start + j * stride, (k - j) * stride] += Fixed(axis.Lambda) * row[j] * row[k];
        }
    }

    private double[] Solve(BigInteger[] right)
    {
        for (int i = 0; i < right.Length; i++)
        {
            for (int j = 1; j <= _width && i + j < right.Length; j++)
                right[i + j] -= _band[i, j] * right[i] / _band[i, 0];
        }

        for (int i = right.Length - 1; i >= 0; i--)
        {
            for (int j = 1; j <= _width && i + j < right.Length; j++)
                right[i] -= (_band[i, j] * right[i + j]) >> Bits;
            right[i] = (right[i] << Bits) / _band[i, 0];
        }

        return Array.ConvertAll(right, value => Math.ScaleB((double)value, -Bits));
    }
}
