using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// A grid with a penalty along each axis, by band Cholesky in a <see cref="GridBasis"/>. Axis 0 is x, and axis 1 is z.
/// </summary>
internal sealed class GridSystem(CancellationToken cancellationToken) : PenalisedSystem
{
    private const double WorthRefining = 1e6;

    private readonly double[] _penalties = new double[2],
        _traces = new double[2];
    private readonly double[][] _forces =
    [
        [],
        [],
    ];
    private BandMatrix? _matrix,
        _spare;
    private double[] _diagonal = [],
        _weights = [],
        _near = [];

    public GridBasis Basis { get; set; } = null!;

    public override double LogDeterminantRatio =>
        BandCholesky.LogDeterminant(_matrix!) - SumOverSpectrum((outer, inner) => Math.Log(outer + inner));

    public override double Penalty => _penalties[0] + _penalties[1];

    private int InnerAxis => Basis.InnerIsX ? 0 : 1;

    public override bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted)
    {
        Assemble(weights);
        if (!BandCholesky.Factorise(_matrix!, cancellationToken))
            return false;

        // Each round solves for what the last one left over. The first starts from 0, and is all that a gentle penalty needs.
        bool stiff =
            TensorPrimitives.Max<double>(_diagonal) > WorthRefining * TensorPrimitives.Sum(weights) / weights.Length;
        double[] coefficients = new double[Basis.Size],
            misfit = new double[fitted.Length];
        fitted.Clear();
        for (int round = 0; round < (stiff ? 3 : 1); round++)
        {
            for (int i = 0; i < misfit.Length; i++)
                misfit[i] = weights[i] > 0 ? weights[i] * (values[i] - fitted[i]) : 0;
            double[] step = Basis.ToCoefficients(misfit);
            for (int axis = 0; axis < 2 && round > 0; axis++)
                TensorPrimitives.Subtract(step, _forces[axis], step);
            BandCholesky.Solve(_matrix!, step);
            TensorPrimitives.Add(coefficients, step, coefficients);
            Basis.ToCells(coefficients, fitted);
            ApplyPenalties(coefficients);
        }

        return double.IsFinite(Penalty);
    }

    public override void Solve(Span<double> vector)
    {
        double[] coefficients = Basis.ToCoefficients(vector);
        BandCholesky.Solve(_matrix!, coefficients);
        Basis.ToCells(coefficients, vector);
    }

    public override void SolveMany(Span<double> vectors)
    {
        int cells = vectors.Length / Tile.Rows;
        using var scratch = new Scratch(Basis.Size * Tile.Rows);
        Span<double> lanes = scratch.Span;
        var coefficients = new double[Basis.Size];
        for (int j = 0; j < Tile.Rows; j++)
        {
            coefficients = Basis.ToCoefficients(vectors.Slice(j * cells, cells));
            for (int i = 0; i < coefficients.Length; i++)
                lanes[i * Tile.Rows + j] = coefficients[i];
        }

        BandCholesky.SolveMany(_matrix!, lanes);
        for (int j = 0; j < Tile.Rows; j++)
        {
            for (int i = 0; i < coefficients.Length; i++)
                coefficients[i] = lanes[i * Tile.Rows + j];
            Basis.ToCells(coefficients, vectors.Slice(j * cells, cells));
        }
    }

    public override void Invert(Span<double> variances)
    {
        int width = Basis.DiagonalsNeeded;
        AxisPenalty inner = Basis.Inner;
        if (_near.Length != Basis.Size * width)
            _near = new double[Basis.Size * width];
        BandInverse.Compute(_matrix!, width, _near, cancellationToken);
        Basis.Variances(_near, variances);

        double trace = 0;
        for (int i = 0; i < Basis.Size; i++)
        {
            for (int k = 0, row = i % inner.Size * (inner.Reach + 1); k <= inner.Reach && k < width; k++)
                trace += (k == 0 ? 1 : 2) * inner.Band[row + k] * _near[i * width + k];
        }

        // V (W + P) is the identity, which gives the other trace.
        _traces[InnerAxis] = trace;
        _traces[1 - InnerAxis] = Basis.Size - trace - TensorPrimitives.Dot<double>(variances, _weights);
    }

    // Cholesky is exact for a matrix whose entries are off by a few roundings of the diagonal. What that does to V is bounded by
    // the largest eigenvalue of V scaled by that diagonal, which a few steps of power iteration find.
    public override double RoundingError(ReadOnlySpan<double> variances)
    {
        double[] scale = [.. _diagonal.Select(Math.Sqrt)],
            vector = [.. scale.Select((_, i) => 1 + 0.5 * Math.Sin(i * i))];
        double largest = Vectors.Orthonormalise(vector, []);
        for (int step = 0; step < 3; step++)
        {
            TensorPrimitives.Multiply(vector, scale, vector);
            BandCholesky.Solve(_matrix!, vector);
            TensorPrimitives.Multiply(vector, scale, vector);
            largest = Vectors.Orthonormalise(vector, []);
        }

        return 4 * Scalar.Rounding * (largest + Basis.Outer.BasisCondition + Basis.Inner.BasisCondition);
    }

    /// <summary><c>t' P_j t</c>.</summary>
    public double PenaltyAlong(int axis) => _penalties[axis];

    /// <summary>The derivative of the fit in ln lambda of one axis: <c>-V P_j t</c>.</summary>
    public void Sensitivity(int axis, Span<double> change)
    {
        double[] coefficients = [.. _forces[axis]];
        BandCholesky.Solve(_matrix!, coefficients);
        Basis.ToCells(coefficients, change);
        TensorPrimitives.Negate(change, change);
    }

    /// <summary>
    /// After <see cref="Invert"/>: <c>d ln det+(P) / d ln lambda_j - tr(V P_j)</c>, the freedom that this penalty could still
    /// take.
    /// </summary>
    public double FreedomAlong(int axis) =>
        SumOverSpectrum((outer, inner) => (axis == InnerAxis ? inner : outer) / (outer + inner)) - _traces[axis];

    private void Assemble(ReadOnlySpan<double> weights)
    {
        // A search looks at a limit and comes back, so the matrix before this one is kept.
        if (!Suits(_matrix))
            (_matrix, _spare) = (Suits(_spare) ? _spare : new BandMatrix(Basis.Size, Basis.Bandwidth), _matrix);
        _matrix!.Clear();
        _weights = weights.ToArray();
        _diagonal = new double[Basis.Size];
        Basis.AddWeights(weights, _matrix);
        (AxisPenalty outer, AxisPenalty inner) = (Basis.Outer, Basis.Inner);
        for (int line = 0, i = 0; line < outer.Size; line++)
        {
            for (int place = 0; place < inner.Size; place++, i++)
            {
                Span<double> column = _matrix.Column(i);
                for (int k = 0; k <= inner.Reach && place + k < inner.Size; k++)
                    column[k] += inner.Band[place * (inner.Reach + 1) + k];
                for (int k = 0; k <= outer.Reach && line + k < outer.Size; k++)
                    column[k * inner.Size] += outer.Band[line * (outer.Reach + 1) + k];
                _diagonal[i] = column[0];
            }
        }
    }

    private bool Suits(BandMatrix? matrix) =>
        matrix?.Size == Basis.Size && matrix.Bandwidth == Math.Min(Basis.Bandwidth, Basis.Size - 1);

    private void ApplyPenalties(double[] coefficients)
    {
        int across = Basis.Inner.Size;
        double[] inner = _forces[InnerAxis] = new double[Basis.Size],
            outer = _forces[1 - InnerAxis] = new double[Basis.Size];
        Array.Clear(_penalties);
        for (int start = 0; start < Basis.Size; start += across)
            _penalties[InnerAxis] += Basis.Inner.Apply(coefficients.AsSpan(start), 1, inner.AsSpan(start));
        for (int start = 0; start < across; start++)
            _penalties[1 - InnerAxis] += Basis.Outer.Apply(coefficients.AsSpan(start), across, outer.AsSpan(start));
    }

    // Over the non-zero eigenvalues of P, which are the sums of the two axes' own.
    private double SumOverSpectrum(Func<double, double, double> term)
    {
        double sum = 0;
        double[] inners = Basis.Inner.Eigenvalues();
        foreach (double outer in Basis.Outer.Eigenvalues())
        {
            foreach (double inner in inners)
                sum += outer + inner > 0 ? term(outer, inner) : 0;
        }

        return sum;
    }
}
