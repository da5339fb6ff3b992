using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Numerics;

/// <summary>
/// Half of the spectrum of D'D: the eigenvectors that are even about the middle point, or those that are odd.
/// </summary>
/// <remarks>
/// D looks the same from either end, so it takes such a vector to one that is even or odd again. Both are given by
/// their first halves, and D by a matrix of half its size. An SVD takes time as the cube of the size, and cannot be
/// cancelled, so two small ones are better than one large.
/// </remarks>
/// <param name="parity">1 for even, and -1 for odd.</param>
internal sealed class MirrorHalf(int points, int order, int parity)
{
    private readonly Fold _columns = new(points, parity);
    private readonly Fold _rows = new(points - order, order % 2 == 0 ? parity : -parity);

    /// <summary>In falling order. Those of the polynomials are exactly 0.</summary>
    public double[] Eigenvalues()
    {
        var eigenvalues = new double[_columns.Size];
        if (_rows.Size == 0)
            return eigenvalues;

        Vector<double> singularValues = FoldedD().Svd(computeVectors: false).S;
        for (int i = 0; i < singularValues.Count; i++)
            eigenvalues[i] = singularValues[i] * singularValues[i];
        return eigenvalues;
    }

    /// <summary>Each with an entry for every point, in the order of the eigenvalues.</summary>
    public double[][] Eigenvectors()
    {
        Matrix<double> folded =
            _rows.Size == 0 ? Matrix<double>.Build.DenseIdentity(_columns.Size) : FoldedD().Svd().VT;
        return [.. folded.EnumerateRows().Select(_columns.Unfold)];
    }

    private Matrix<double> FoldedD()
    {
        double[] coefficients = Differences.Coefficients(order);
        Matrix<double> folded = Matrix<double>.Build.Dense(_rows.Size, _columns.Size);
        for (int row = 0; row < _rows.Length; row++)
        {
            for (int k = 0; k <= order; k++)
            {
                double entry = _rows.Share(row) * coefficients[k] * _columns.Share(row + k);
                if (entry != 0)
                    folded[_rows.Position(row), _columns.Position(row + k)] += entry;
            }
        }

        return folded;
    }

    /// <summary>
    /// An orthonormal basis of the even or the odd vectors of a length: one for each pair of mirrored points.
    /// </summary>
    private readonly record struct Fold(int Length, int Parity)
    {
        /// <summary>An odd vector is 0 at a middle point, so it has one degree of freedom fewer there.</summary>
        public int Size => Parity > 0 ? (Length + 1) / 2 : Length / 2;

        /// <summary>The basis vector that a point takes part in.</summary>
        public int Position(int point) => Math.Min(point, Length - 1 - point);

        /// <summary>That vector's entry at the point.</summary>
        public double Share(int point)
        {
            int mirrored = Length - 1 - point;
            if (point == mirrored)
                return Parity > 0 ? 1 : 0;

            return point < mirrored ? Constants.Sqrt1Over2 : Parity * Constants.Sqrt1Over2;
        }

        public double[] Unfold(Vector<double> folded)
        {
            var whole = new double[Length];
            for (int point = 0; point < Length; point++)
                whole[point] = Share(point) == 0 ? 0 : Share(point) * folded[Position(point)];
            return whole;
        }
    }
}
