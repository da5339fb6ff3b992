using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>What REML needs of a fit, for a curve in each SIMD lane. A lane whose fit failed has NaN.</summary>
/// <param name="Scale"><c>sum w (1 + y^2)</c>, against which the weights and the deviance are judged.</param>
internal readonly record struct LaneFit<T>(T Deviance, T Penalty, T LogDeterminantRatio, T Scale);

/// <summary>
/// Fits curves of one length and order, one in each SIMD lane. No lane's result depends on another's.
/// </summary>
internal abstract class LaneSmoother<T> : IDisposable
    where T : unmanaged, ISimdVector<T>
{
    /// <summary>The weight of a cell that has none, or less than this. It is too small to move a fit.</summary>
    protected const double LeastWeight = 1e-100;

    private const int OwnColumns = 3;

    private readonly int _points;
    private readonly LaneBuffer<T> _columns;

    /// <param name="moreColumns">How many more series of vectors the likelihood needs.</param>
    protected LaneSmoother(SmoothedAxis axis, int moreColumns)
    {
        _points = axis.Points;
        _columns = new LaneBuffer<T>((OwnColumns + moreColumns) * axis.Points);
        Lines = new LinesInLanes<T>(axis.Points, axis.Order);
    }

    protected LinesInLanes<T> Lines { get; }

    protected Span<T> Weights => Column(0);

    protected Span<T> Values => Column(1);

    protected Span<T> Fitted => Column(2);

    /// <param name="problems">One for each lane, all with one kind of likelihood.</param>
    public static LaneSmoother<T> For(SmoothingProblem[] problems) =>
        problems[0].Likelihood is PoissonLikelihood
            ? new PoissonLaneSmoother<T>(problems)
            : new LeastSquaresLaneSmoother<T>(problems);

    /// <summary>Each lane starts where its last fit ended.</summary>
    public abstract LaneFit<T> Fit(T lambdas);

    /// <summary>Lets a lane's next fit start from its data instead.</summary>
    public virtual void Restart(int lane) { }

    /// <summary>A copy of a lane's last fit.</summary>
    public double[] FittedIn(int lane)
    {
        var fitted = new double[_points];
        Lanes.Read(Fitted, lane, fitted);
        return fitted;
    }

    public void Dispose()
    {
        _columns.Dispose();
        Lines.Dispose();
    }

    protected Span<T> MoreColumn(int number) => Column(OwnColumns + number);

    /// <summary>The last least-squares fit of the values.</summary>
    /// <param name="minimum">What <see cref="LinesInLanes{T}.Fit"/> returned.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    protected LaneFit<T> Summarise(T minimum)
    {
        ReadOnlySpan<T> weights = Weights;
        ReadOnlySpan<T> values = Values;
        ReadOnlySpan<T> fitted = Fitted;
        T sumOfSquares = default;
        T scale = default;
        for (int i = 0; i < weights.Length; i++)
        {
            T gap = values[i] - fitted[i];
            sumOfSquares += weights[i] * gap * gap;
            scale += weights[i] * (T.From(1) + values[i] * values[i]);
        }

        // At a large lambda, differences of the fitted values are mere rounding. The minimum less the misfit is not.
        return new LaneFit<T>(sumOfSquares, Penalty: minimum - sumOfSquares, Lines.LogDeterminantRatio(), scale);
    }

    private Span<T> Column(int number) => _columns.Span.Slice(number * _points, _points);
}
