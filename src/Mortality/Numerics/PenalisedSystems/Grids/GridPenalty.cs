using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>One axis' penalty <c>P_j</c>, applied to the coefficients c of a fit.</summary>
/// <param name="Value"><c>c' P_j c</c>.</param>
/// <param name="Force"><c>P_j c</c>.</param>
internal readonly record struct AppliedPenalty(double Value, double[] Force);

/// <summary>
/// The penalty P of a whole grid, in a basis: that of the inner axis along every line of coefficients, plus that of
/// the outer axis across the lines.
/// </summary>
internal readonly struct GridPenalty(GridBasis basis)
{
    private readonly AxisPenalty _inner = basis.Inner;
    private readonly AxisPenalty _outer = basis.Outer;

    /// <summary>Adds P to a band matrix.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void AddTo(TwoEndedBand matrix)
    {
        for (int line = 0; line < _outer.Size; line++)
        {
            for (int place = 0; place < _inner.Size; place++)
            {
                int column = line * _inner.Size + place;
                for (int k = 0; k <= _inner.Reach && place + k < _inner.Size; k++)
                    matrix.Entry(column, k) += _inner.Entry(place, k);
                for (int k = 0; k <= _outer.Reach && line + k < _outer.Size; k++)
                    matrix.Entry(column, k * _inner.Size) += _outer.Entry(line, k);
            }
        }
    }

    /// <summary>Applies the inner penalty along each line.</summary>
    public AppliedPenalty ApplyInner(double[] coefficients)
    {
        var force = new double[coefficients.Length];
        double value = 0;
        for (int start = 0; start < coefficients.Length; start += _inner.Size)
            value += _inner.Apply(coefficients.AsSpan(start), stride: 1, force.AsSpan(start));
        return new AppliedPenalty(value, force);
    }

    /// <summary>Applies the outer penalty across the lines, at each place in them.</summary>
    public AppliedPenalty ApplyOuter(double[] coefficients)
    {
        var force = new double[coefficients.Length];
        double value = 0;
        for (int start = 0; start < _inner.Size; start++)
            value += _outer.Apply(coefficients.AsSpan(start), stride: _inner.Size, force.AsSpan(start));
        return new AppliedPenalty(value, force);
    }

    /// <summary><c>tr(V P_j)</c> for the inner axis.</summary>
    /// <param name="diagonals">Those of V that the basis needs, as <see cref="BandInverse"/> gives them.</param>
    public double InnerTrace(double[] diagonals)
    {
        int width = basis.DiagonalsNeeded;
        double trace = 0;
        for (int i = 0; i < basis.Size; i++)
        {
            int place = i % _inner.Size;
            for (int k = 0; k <= _inner.Reach && k < width; k++)
            {
                // An entry off the diagonal stands for its mirror image too.
                int copies = k == 0 ? 1 : 2;
                trace += copies * _inner.Entry(place, k) * diagonals[i * width + k];
            }
        }

        return trace;
    }

    /// <summary><c>ln det+(P)</c>.</summary>
    public double LogPseudoDeterminant() => SumOverSpectrum((outer, inner) => Math.Log(outer + inner));

    /// <summary><c>d ln det+(P) / d ln lambda_j</c>, where axis 0 is x and axis 1 is z.</summary>
    public double LogPseudoDeterminantSlope(int axis)
    {
        if (axis == basis.InnerAxis)
            return SumOverSpectrum((outer, inner) => inner / (outer + inner));
        return SumOverSpectrum((outer, inner) => outer / (outer + inner));
    }

    /// <summary>Sums over the non-zero eigenvalues of P, each of which is an outer one plus an inner one.</summary>
    private double SumOverSpectrum(Func<double, double, double> term)
    {
        double[] innerEigenvalues = _inner.Eigenvalues();
        double sum = 0;
        foreach (double outer in _outer.Eigenvalues())
        {
            foreach (double inner in innerEigenvalues)
            {
                if (outer + inner > 0)
                    sum += term(outer, inner);
            }
        }

        return sum;
    }
}
