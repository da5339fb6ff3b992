using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// The equations of a grid with a penalty along each axis, solved by band Cholesky in a <see cref="GridBasis"/>.
/// </summary>
/// <remarks>Axis 0 is x, and axis 1 is z. <c>P_j</c> is the penalty along axis j, with its lambda.</remarks>
internal sealed class GridSystem(GridBasis basis, GridWorkspace workspace) : PenalisedSystem
{
    // A fit is refined where the diagonal of W + P reaches this many times the mean weight.
    private const double WorthRefining = 1e6;
    private const int RoundsWhenRefining = 3;

    private const int PowerIterations = 3;

    // A bound on the rounding error that is below this is not worth making sharper.
    private const double HarmlessError = 1e-9;

    // From the last fit. The diagonal is that of W + P, before the factor took its place.
    private readonly AppliedPenalty[] _penalties = new AppliedPenalty[2];
    private TwoEndedBand _factor = null!;
    private double[] _weights = [];
    private double[] _matrixDiagonal = [];

    // tr(V P_j) for each axis, which is found together with the variances.
    private readonly double[] _traces = new double[2];

    // The trace of V scaled by the diagonal of W + P, from the same time on.
    private double _scaledTrace = double.PositiveInfinity;

    public override double LogDeterminantRatio => _factor.LogDeterminant() - PenaltyInBasis.LogPseudoDeterminant();

    public override double Penalty => _penalties[0].Value + _penalties[1].Value;

    private GridPenalty PenaltyInBasis => new(basis);

    public override bool Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, Span<double> fitted)
    {
        if (!Factorise(weights))
            return false;

        // Each round solves for what the last one left over. The first starts from 0, and is all that a gentle
        // penalty needs.
        int rounds = IsWorthRefining(weights) ? RoundsWhenRefining : 1;
        var coefficients = new double[basis.Size];
        fitted.Clear();
        for (int round = 0; round < rounds; round++)
        {
            workspace.CancellationToken.ThrowIfCancellationRequested();
            double[] step = basis.ToCoefficients(WeightedMisfit(weights, values, fitted));
            if (round > 0)
                SubtractPenaltyForces(step);
            _factor.Solve(step);
            TensorPrimitives.Add(coefficients, step, coefficients);

            basis.ToCells(coefficients, fitted);
            _penalties[basis.InnerAxis] = PenaltyInBasis.ApplyInner(coefficients);
            _penalties[basis.OuterAxis] = PenaltyInBasis.ApplyOuter(coefficients);
        }

        return double.IsFinite(Penalty);
    }

    public override void Solve(Span<double> vector)
    {
        double[] coefficients = basis.ToCoefficients(vector);
        _factor.Solve(coefficients);
        basis.ToCells(coefficients, vector);
    }

    public override void SolveMany(Span<double> vectors)
    {
        if (_factor.Uncut is not BandMatrix whole)
        {
            base.SolveMany(vectors);
            return;
        }

        workspace.CancellationToken.ThrowIfCancellationRequested();
        int cells = vectors.Length / BatchSize;

        // The band solver takes the vectors as the columns of a row-major matrix.
        using var buffer = new PooledBuffer(basis.Size * BatchSize);
        Span<double> sideBySide = buffer.Span;
        for (int j = 0; j < BatchSize; j++)
        {
            double[] rightSide = basis.ToCoefficients(vectors.Slice(j * cells, cells));
            for (int i = 0; i < rightSide.Length; i++)
                sideBySide[i * BatchSize + j] = rightSide[i];
        }

        BandSolver.SolveMany(whole, sideBySide);

        var solution = new double[basis.Size];
        for (int j = 0; j < BatchSize; j++)
        {
            for (int i = 0; i < solution.Length; i++)
                solution[i] = sideBySide[i * BatchSize + j];
            basis.ToCells(solution, vectors.Slice(j * cells, cells));
        }
    }

    public override void WriteVariances(Span<double> variances)
    {
        int width = basis.DiagonalsNeeded;
        double[] diagonalsOfV = workspace.InverseDiagonals(basis.Size * width);
        _factor.Invert(width, diagonalsOfV);
        basis.Variances(diagonalsOfV, variances, workspace.CancellationToken);

        // V (W + P) is the identity, which gives the outer trace from the other two.
        double innerTrace = PenaltyInBasis.InnerTrace(diagonalsOfV);
        double weightsTrace = TensorPrimitives.Dot<double>(variances, _weights);
        _traces[basis.InnerAxis] = innerTrace;
        _traces[basis.OuterAxis] = basis.Size - innerTrace - weightsTrace;

        _scaledTrace = 0;
        for (int i = 0; i < _matrixDiagonal.Length; i++)
            _scaledTrace += _matrixDiagonal[i] * Math.Abs(diagonalsOfV[i * width]);
    }

    // Cholesky is exact for a matrix whose entries are off by a few roundings of the diagonal. What that does to V is
    // bounded by the largest eigenvalue of V scaled by that diagonal, and so by its trace.
    public override double RoundingError(ReadOnlySpan<double> variances)
    {
        double bound = ErrorAt(_scaledTrace);
        return bound < HarmlessError ? bound : ErrorAt(LargestScaledEigenvalue());

        double ErrorAt(double eigenvalue) =>
            4 * Scalar.Rounding * (eigenvalue + basis.Outer.BasisCondition + basis.Inner.BasisCondition);
    }

    /// <summary><c>t' P_j t</c>.</summary>
    public double PenaltyAlong(int axis) => _penalties[axis].Value;

    /// <summary>Writes the derivative of the fit in ln lambda of one axis: <c>-V P_j t</c>.</summary>
    public void Sensitivity(int axis, Span<double> change)
    {
        double[] coefficients = [.. _penalties[axis].Force];
        _factor.Solve(coefficients);
        basis.ToCells(coefficients, change);
        TensorPrimitives.Negate(change, change);
    }

    /// <summary>
    /// After <see cref="WriteVariances"/>: <c>d ln det+(P) / d ln lambda_j - tr(V P_j)</c>, the freedom that this
    /// penalty could still take.
    /// </summary>
    public double FreedomAlong(int axis) => PenaltyInBasis.LogPseudoDeterminantSlope(axis) - _traces[axis];

    /// <summary><c>W (y - t)</c>, in which y may be NaN where there is no weight.</summary>
    private static double[] WeightedMisfit(
        ReadOnlySpan<double> weights,
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> fitted
    )
    {
        var misfit = new double[fitted.Length];
        for (int i = 0; i < misfit.Length; i++)
            misfit[i] = weights[i] > 0 ? weights[i] * (values[i] - fitted[i]) : 0;
        return misfit;
    }

    private bool Factorise(ReadOnlySpan<double> weights)
    {
        TwoEndedBand matrix = workspace.ClearedMatrix(basis);
        basis.AddWeights(weights, matrix, workspace.CancellationToken);
        PenaltyInBasis.AddTo(matrix);

        _weights = weights.ToArray();
        _matrixDiagonal = matrix.Diagonal();
        _factor = matrix;
        _scaledTrace = double.PositiveInfinity;
        return matrix.Factorise();
    }

    private bool IsWorthRefining(ReadOnlySpan<double> weights) =>
        TensorPrimitives.Max<double>(_matrixDiagonal) > WorthRefining * TensorPrimitives.Sum(weights) / weights.Length;

    /// <summary>Subtracts <c>P c</c>, for the coefficients c of the last round.</summary>
    private void SubtractPenaltyForces(double[] residual)
    {
        foreach (AppliedPenalty penalty in _penalties)
            TensorPrimitives.Subtract(residual, penalty.Force, residual);
    }

    /// <summary>The largest eigenvalue of <c>S V S</c>, with S^2 the diagonal of W + P, by power iteration.</summary>
    private double LargestScaledEigenvalue()
    {
        double[] scale = Array.ConvertAll(_matrixDiagonal, Math.Sqrt);
        var vector = new double[scale.Length];
        for (int i = 0; i < vector.Length; i++)
            vector[i] = 1 + 0.5 * Math.Sin(i * i);
        Vectors.Normalise(vector);

        double eigenvalue = 0;
        for (int iteration = 0; iteration < PowerIterations; iteration++)
        {
            workspace.CancellationToken.ThrowIfCancellationRequested();
            TensorPrimitives.Multiply(vector, scale, vector);
            _factor.Solve(vector);
            TensorPrimitives.Multiply(vector, scale, vector);
            eigenvalue = Vectors.Normalise(vector);
        }

        return eigenvalue;
    }
}
