using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// One series, by QR of the stacked <c>[sqrt(W); sqrt(lambda) D]</c>, in doubles or in double-doubles as its stiffness needs.
/// </summary>
/// <remarks>W + P is never formed: that would lose about <c>log10(lambda 4^q / w)</c> digits.</remarks>
internal sealed class LineSystem(int points, int order) : PenalisedSystem
{
    // Past this multiple of the largest weight no lambda can be told from infinity, and nothing overflows yet.
    private const double Infinite = 1e120;

    private readonly double _logDeterminantOfDifferences = Differences.LogPseudoDeterminant(points, order);
    private LineFactor<Scalar>? _plain;
    private LineFactor<DoubleDouble>? _wide;
    private ILineFactor? _factor;
    private double _lambda,
        _penalty;

    /// <summary>Above 0, and possibly infinite.</summary>
    public double Lambda { get; set; }

    public override double LogDeterminantRatio => _factor!.LogDeterminant(_lambda) - _logDeterminantOfDifferences;

    public override double Penalty => _penalty;

    public override bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted)
    {
        _lambda = Math.Min(Lambda, Infinite * TensorPrimitives.Max(weights));
        _factor = Stiffness.SuitsDoubleRotations(weights, _lambda, order)
            ? _plain ??= new(points, order)
            : _wide ??= new(points, order);
        _penalty = _factor.Fit(weights, values, _lambda, fitted);
        return double.IsFinite(_penalty);
    }

    public override void Solve(Span<double> vector) => _factor!.Solve(vector);

    public override void Invert(Span<double> variances) => _factor!.Invert(variances);

    public override double RoundingError(ReadOnlySpan<double> variances) =>
        _factor!.Rounding
        * Math.Pow(2, order)
        * Math.Min(Math.Pow(points, order), Math.Sqrt(points * _lambda * TensorPrimitives.Max(variances)));

    private interface ILineFactor
    {
        double Rounding { get; }

        /// <summary>Returns t'Pt, or NaN where the matrix is singular.</summary>
        double Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, double lambda, Span<double> fitted);

        /// <summary><c>ln det(W + P) - (n - q) ln lambda</c>.</summary>
        double LogDeterminant(double lambda);

        void Solve(Span<double> vector);

        void Invert(Span<double> variances);
    }

    /// <summary><c>W + P = U' diag(d) U</c>, with a record for each point as <see cref="Rotations"/> lays it out.</summary>
    private sealed class LineFactor<T>(int points, int order) : ILineFactor
        where T : struct, IReal<T>
    {
        private readonly T[] _records = new T[points * (order + 2)],
            _solution = new T[points + order],
            _row = new T[order + 1];
        private readonly double[] _differences = Differences.Coefficients(order);

        public double Rounding => T.Rounding;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, double lambda, Span<double> fitted)
        {
            int width = order + 2;
            Span<T> records = _records,
                row = _row;
            records.Clear();
            for (int i = 0; i < points; i++)
            {
                (records[i * width], records[i * width + order + 1]) = (
                    T.From(weights[i]),
                    T.From(weights[i] > 0 ? values[i] : 0)
                );
            }

            // The data make a diagonal factor by themselves. Each row of D then reaches only q + 1 of its records.
            T minimum = default;
            for (int i = 0; i < points - order; i++)
            {
                for (int k = 0; k < row.Length; k++)
                    row[k] = T.From(_differences[k]);
                minimum += Rotations.AddRow(records[(i * width)..], row, row.Length, T.From(lambda), default);
            }

            for (int i = 0; i < points; i++)
                _solution[i] = records[i * width].Value > 0 ? records[i * width + order + 1] : T.From(double.NaN);
            BackSubstitute(fitted);

            // Differences of the fitted values would be mere rounding at a large lambda. The minimum less the misfit is not.
            for (int i = 0; i < points; i++)
            {
                T residual = T.From(weights[i] > 0 ? values[i] : 0) - _solution[i];
                minimum -= T.From(weights[i]) * residual * residual;
            }

            return Math.Max(minimum.Value, 0);
        }

        public double LogDeterminant(double lambda)
        {
            double sum = 0,
                product = 1;
            for (int i = 0; i < points; i++)
            {
                product *= _records[i * (order + 2)].Value / (i < points - order ? lambda : 1);
                if (product is < 1e-20 or > 1e20)
                    (sum, product) = (sum + Math.Log(product), 1);
            }

            return sum + Math.Log(product);
        }

        public void Solve(Span<double> vector)
        {
            for (int i = 0; i < points; i++)
                _solution[i] = T.From(vector[i]);
            for (int i = 0; i < points; i++)
            {
                for (int k = 1; k <= order && i + k < points; k++)
                    _solution[i + k] -= _records[i * (order + 2) + k] * _solution[i];
                _solution[i] /= _records[i * (order + 2)];
            }

            BackSubstitute(vector);
        }

        // t_i = e_i - sum u_ik t_(i+k), where e_i has variance 1 / d_i. The covariance of the next q points is carried as a
        // factor: Takahashi's recurrence on V itself would lose twice the digits.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Invert(Span<double> variances)
        {
            int width = order + 1;
            Span<T> later = new T[order * width],
                now = new T[order * width],
                row = _row.AsSpan(0, order);
            for (int i = points - 1; i >= 0; i--)
            {
                ReadOnlySpan<T> record = _records.AsSpan(i * (order + 2), order + 1);
                now.Clear();
                now[0] = T.From(1) / record[0];
                for (int j = order - 1; j >= 0; j--)
                {
                    T effect = default;
                    for (int k = 0; k < order; k++)
                    {
                        T entry =
                            k < j ? default
                            : k == j ? T.From(1)
                            : later[j * width + k - j];
                        effect -= record[k + 1] * entry;
                        if (k + 1 < order)
                            row[k + 1] = entry;
                    }

                    row[0] = effect;
                    Rotations.AddRow(now, row, order, later[j * width], default);
                }

                variances[i] = now[0].Value;
                now.CopyTo(later);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void BackSubstitute(Span<double> destination)
        {
            for (int i = points - 1; i >= 0; i--)
            {
                T sum = _solution[i];
                for (int k = order; k >= 1; k--)
                    sum -= _records[i * (order + 2) + k] * _solution[i + k];
                _solution[i] = sum;
                destination[i] = sum.Value;
            }
        }
    }
}
