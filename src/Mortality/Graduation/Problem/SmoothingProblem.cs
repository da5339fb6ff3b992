using MathNet.Numerics.LinearAlgebra;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Observations and options that have been checked: everything about a fit but its lambdas.</summary>
internal sealed class SmoothingProblem
{
    public const int MostPoints = 10_000_000,
        MostLabelsOfSurface = 1_000,
        MostCellsOfSurface = 200_000;
    private const double MostBandEntries = 2.5e8;

    public SmoothingProblem(Observations data, SmoothingOptions options)
    {
        (Data, Options) = (data, options);
        IsDispersionEstimated = options.EstimatesDispersion(IsPoisson);
        CheckOptions();
        CheckSize(Shape, options.Order);

        (Amounts, Bases) = (new double[Shape.Count], new double[Shape.Count]);
        for (int i = 0; i < Amounts.Length; i++)
        {
            if (data.Bases[i] > 0 && !double.IsNaN(data.Amounts[i]))
                (Amounts[i], Bases[i], WeightedCells) = (data.Amounts[i], data.Bases[i], WeightedCells + 1);
        }

        if (options.Lambda is not { X: 0, Z: 0 } || WeightedCells == 0)
            CheckEnoughCells();
        if (IsPoisson && !Array.Exists(Amounts, deaths => deaths > 0))
        {
            throw new FitException(
                Invariant(
                    $"There are no deaths at all in the exposed cells of {Shape}, so no rate can be fitted. Add more experience."
                )
            );
        }
    }

    public Observations Data { get; }

    public SmoothingOptions Options { get; }

    public Shape Shape => Data.Shape;

    public bool IsPoisson => Data.AreCounts;

    public bool IsDispersionEstimated { get; }

    public int OrderX => Options.Order.X;

    /// <summary>A curve counts as a surface one cell wide, of order 1 across.</summary>
    public int OrderZ => Shape.Z is null ? 1 : Options.Order.Z;

    /// <summary>Deaths or values; 0 in cells that take no part.</summary>
    public double[] Amounts { get; }

    /// <summary>Exposures or weights; 0 in cells that take no part.</summary>
    public double[] Bases { get; }

    public int WeightedCells { get; }

    public static void CheckSize(Shape shape, DifferenceOrder order)
    {
        long cells = (long)shape.Rows * shape.Columns;
        if (
            shape.Z is null
                ? cells > MostPoints
                : cells > MostCellsOfSurface || Math.Max(shape.Rows, shape.Columns) > MostLabelsOfSurface
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"{shape} is too large to smooth: the limits are {MostPoints:N0} points for a curve, and "
                        + $"{MostCellsOfSurface:N0} cells "
                        + $"with {MostLabelsOfSurface:N0} labels an axis for a surface. Choose a smaller range."
                )
            );
        }

        if (
            cells * (shape.Z is null ? 2 * order.X + 4 : Math.Min(order.X * shape.Columns, order.Z * shape.Rows))
            > MostBandEntries
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"{shape} at order {order} would need more than 2 GB. Choose a lower order or a smaller range."
                )
            );
        }
    }

    /// <summary>A note on cells whose deaths cannot be used.</summary>
    public static IEnumerable<Note> UnexposedDeaths(Observations counts) =>
        counts.Shape.Where(i => counts.Amounts[i] > 0 && !(counts.Bases[i] > 0)) is { Count: > 0 } cells
            ?
            [
                new(
                    NoteKind.DeathsWithoutExposure,
                    Invariant($"Deaths without exposure are left out in {counts.Shape.Describe(cells)}.")
                ),
            ]
            : [];

    /// <summary>How many patterns the penalty leaves free.</summary>
    public int Nullity(double lambdaX, double lambdaZ) =>
        Math.Min(WeightedCells, (lambdaX > 0 ? OrderX : Shape.Rows) * (lambdaZ > 0 ? OrderZ : Shape.Columns));

    private void CheckOptions()
    {
        if (Shape.Z is null && (Options.Lambda.IsByAxis || Options.Order.X != Options.Order.Z))
        {
            throw new ArgumentException(
                Invariant($"{Shape} has one axis, so it takes one lambda and one order, not two.")
            );
        }

        if (
            IsDispersionEstimated
            && Options.Criterion is Criterion.Aic or Criterion.Bic
            && (Options.Lambda.X is null || Options.Lambda.Z is null)
        )
        {
            throw new ArgumentException(
                "With an estimated dispersion, AIC and BIC fall without end as lambda nears 0, so they cannot choose it. "
                    + "Use REML or GCV, or declare the dispersion known."
            );
        }
    }

    private void CheckEnoughCells()
    {
        if (
            WeightedCells < OrderX * OrderZ
            || OrderX > Shape.Rows
            || OrderZ > Shape.Columns
            || (Shape.Z is not null && !FixPolynomial())
        )
        {
            throw new FitException(
                Invariant(
                    $"Too few cells have {(IsPoisson ? "exposure" : "weight")}: "
                        + $"the {Counted(WeightedCells, "cell")} in {Shape} cannot fix a polynomial "
                        + $"below order {Options.Order}{(Shape.Z is null ? "" : " along both axes")}. "
                        + $"Lower the order, or add data."
                )
            );
        }

        // Without a penalty along one axis, each line along the other stands alone.
        for (int axis = 0; axis < 2 && Shape.Z is not null; axis++)
        {
            if ((axis == 0 ? Options.Lambda.X : Options.Lambda.Z) is not 0)
                continue;
            Axis loose = Shape.Axes[axis];
            ILookup<int, int> lines = Shape
                .Where(i => Bases[i] > 0)
                .ToLookup(i => axis == 0 ? Shape.XAt(i) : Shape.ZAt(i)!.Value);
            if (
                loose.Labels.Where(label => lines[label].Count() < (axis == 0 ? OrderZ : OrderX)).ToList() is
                { Count: > 0 } thin
            )
            {
                throw new FitException(
                    Invariant(
                        $"Too few cells have data at {Labelled(loose.Name, thin)}, and a lambda of 0 cannot fill them. "
                            + $"Use a positive one."
                    )
                );
            }
        }
    }

    // No product of polynomials may vanish on all the weighted cells, as one does where they lie along a diagonal.
    private bool FixPolynomial()
    {
        if (WeightedCells == Shape.Count)
            return true;
        double[] alongX = Differences.Polynomials(Shape.Rows, OrderX),
            alongZ = Differences.Polynomials(Shape.Columns, OrderZ);
        List<int> cells = Shape.Where(i => Bases[i] > 0);
        Vector<double> singular = Matrix<double>
            .Build.Dense(cells.Count, OrderX * OrderZ, (i, j) =>
                alongX[j / OrderZ * Shape.Rows + cells[i] / Shape.Columns]
                * alongZ[j % OrderZ * Shape.Columns + cells[i] % Shape.Columns]
            )
            .Svd(false)
            .S;
        return singular[^1] > 1e-11 * singular[0];
    }
}
