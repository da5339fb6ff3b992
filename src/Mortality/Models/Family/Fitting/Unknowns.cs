using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// Where the estimated parameters lie in the vector of Newton's equations: the indexes of each year in turn, and then
/// a border of a, b and g. A term that the model does not estimate has no length.
/// </summary>
internal sealed class Unknowns
{
    private readonly int _indexCount;
    private readonly LinearConstraint[] _onCohorts;

    public Unknowns(FamilyCells cells)
    {
        ModelDefinition model = cells.Definition;
        _indexCount = model.IndexCount;
        AgePattern = new Part(Start: 0, model.HasAgePattern ? cells.AgeCount : 0);
        Loading = new Part(AgePattern.End, model.FitsLoading ? cells.AgeCount : 0);
        Cohorts = new Part(Loading.End, model.HasCohorts ? cells.CohortCount : 0);
        Border = new Part(Start: _indexCount * cells.YearCount, Length: Cohorts.End);
        _onCohorts = [.. Enumerable.Range(0, model.CohortConstraints).Select(power => OnCohorts(cells, power))];
    }

    /// <summary>Within the whole vector, which it ends.</summary>
    public Part Border { get; }

    /// <summary>Within the border.</summary>
    public Part AgePattern { get; }

    /// <summary>Within the border.</summary>
    public Part Loading { get; }

    /// <summary>Within the border.</summary>
    public Part Cohorts { get; }

    public int PositionOfIndex(int index, int t) => t * _indexCount + index;

    /// <summary>What a step from a point must keep, as sums over the border.</summary>
    /// <remarks>
    /// Those on g are the model's own. The others only stop a step that would change no rate: a shift of an index into
    /// a, and a change of scale between b and k. The model's own constraints on those are met afterwards.
    /// </remarks>
    public LinearConstraint[] ConstraintsAt(FamilyParameters point)
    {
        List<LinearConstraint> constraints = [.. _onCohorts];
        if (AgePattern.Length > 0)
            constraints.AddRange(point.B.Select(loadings => new LinearConstraint(AgePattern.Start, loadings)));
        if (Loading.Length > 0)
            constraints.Add(new LinearConstraint(Loading.Start, point.B[0]));

        return [.. constraints];
    }

    /// <summary>The point that a step leads to.</summary>
    public FamilyParameters After(FamilyParameters point, Span<double> step)
    {
        FamilyParameters moved = point.Copy();
        for (int index = 0; index < _indexCount; index++)
        {
            double[] k = moved.K[index];
            for (int t = 0; t < k.Length; t++)
                k[t] += step[PositionOfIndex(index, t)];
        }

        Span<double> border = Border.Of(step);
        MoveIfPresent(moved.A, AgePattern.Of(border));
        MoveIfPresent(moved.B[0], Loading.Of(border));
        MoveIfPresent(moved.G, Cohorts.Of(border));
        return moved;
    }

    private static void MoveIfPresent(Span<double> values, ReadOnlySpan<double> step) =>
        ShortSpans.Add(values, step, values[..step.Length]);

    /// <summary><c>sum c^power g = 0</c>, over the fitted cohorts, with c centred.</summary>
    private LinearConstraint OnCohorts(FamilyCells cells, int power)
    {
        double mean = cells.FittedCohorts.Average();
        var coefficients = new double[cells.CohortCount];
        foreach (int cohort in cells.FittedCohorts)
            coefficients[cohort] = Math.Pow(cohort - mean, power);

        return new LinearConstraint(Cohorts.Start, coefficients);
    }

    internal readonly record struct Part(int Start, int Length)
    {
        public int End => Start + Length;

        public Span<double> Of(Span<double> vector) => vector.Slice(Start, Length);
    }
}
