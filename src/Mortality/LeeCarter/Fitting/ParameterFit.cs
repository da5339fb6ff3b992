namespace Mortality.LeeCarter;

/// <summary>What one method of estimation found.</summary>
internal sealed record ParameterFit(LeeCarterParameters Parameters)
{
    /// <summary>The share of the variance that the leading singular pair explains. Only the SVD gives it.</summary>
    public double? ExplainedVariance { get; init; }

    public IReadOnlyList<Note> Notes { get; init; } = [];
}
