namespace Mortality.Numerics;

/// <summary>What the <see cref="LineSystem"/>s of one series share, whatever their lambdas.</summary>
/// <remarks>Only the system that was fitted last may be used, since the next one takes over its factor.</remarks>
internal sealed class LineWorkspace(int points, int order, CancellationToken cancellationToken)
{
    public int Points => points;

    public int Order => order;

    /// <summary><c>ln det+(D'D)</c>.</summary>
    public double LogDeterminantOfDifferences { get; } = Differences.LogPseudoDeterminant(points, order);

    public ILineFactor InDoubles => field ??= new LineFactor<Scalar>(points, order, cancellationToken);

    public ILineFactor InDoubleDoubles => field ??= new LineFactor<DoubleDouble>(points, order, cancellationToken);
}
