using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>A step of all the unknowns.</summary>
/// <param name="Gain">How much it would lower the deviance, if that were a quadratic.</param>
internal readonly record struct NewtonStep(double[] Move, double Gain);

/// <summary>
/// Newton's equations for any model of the family, from a weight and a residual for each cell: mu and <c>D - mu</c>
/// for the likelihood. The indexes of one year meet those of no other, and so are the blocks of a bordered system.
/// </summary>
/// <remarks>The span of a term that the model lacks is empty, so that whatever is written to it is dropped.</remarks>
internal sealed class NewtonEquations(FamilyCells cells, Unknowns unknowns) : IDisposable
{
    private readonly BorderedSystem _system = new(cells.YearCount, cells.Definition.IndexCount, unknowns.Border.Length);

    /// <inheritdoc cref="BorderedSystem.SmallestPivot"/>
    public double SmallestPivot => _system.SmallestPivot;

    /// <summary>Factorises the exact Hessian at a point. Returns false where it has no single minimum.</summary>
    /// <param name="ridge">The share of itself that is added to the diagonal.</param>
    public bool Factorise(FamilyParameters point, double[] weights, double[] residuals, double ridge)
    {
        for (int t = 0; t < cells.YearCount; t++)
            FillYear(t, point, cells.Row(weights, t), cells.Row(residuals, t));
        if (unknowns.Border.Length > 0)
            FillBorder(point, weights);

        return _system.Factorise(unknowns.ConstraintsAt(point), ridge);
    }

    /// <summary>The step for the gradient at a point, by the last Hessian, which may be an earlier point's.</summary>
    public NewtonStep Solve(FamilyParameters point, double[] residuals)
    {
        double[] gradient = GradientAt(point, residuals);
        double[] move = [.. gradient];
        _system.Solve(move);
        return new NewtonStep(move, Gain: TensorPrimitives.Dot<double>(gradient, move));
    }

    public void Dispose() => _system.Dispose();

    [MethodImpl(Kernel.CompiledAlone)]
    private double[] GradientAt(FamilyParameters point, double[] residuals)
    {
        var gradient = new double[unknowns.Border.End];
        Span<double> border = unknowns.Border.Of(gradient);
        Span<double> ofAgePattern = unknowns.AgePattern.Of(border);
        Span<double> ofLoading = unknowns.Loading.Of(border);
        for (int t = 0; t < cells.YearCount; t++)
        {
            ReadOnlySpan<double> row = cells.Row(residuals, t);
            for (int index = 0; index < point.B.Length; index++)
                gradient[unknowns.PositionOfIndex(index, t)] = ShortSpans.Dot(row, point.B[index]);
            if (border.IsEmpty)
                continue;

            Span<double> ofCohorts = CohortsOfYear(border, t);
            ShortSpans.Add(ofAgePattern, row, ofAgePattern);
            ShortSpans.AddScaled(ofLoading, row, point.K[0][t]);
            ShortSpans.Add(ofCohorts, row, ofCohorts);
        }

        return gradient;
    }

    /// <summary>The entries of a year's indexes with each other, and with a, b and g.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void FillYear(int t, FamilyParameters point, ReadOnlySpan<double> weights, ReadOnlySpan<double> residuals)
    {
        int indexCount = point.B.Length;
        Span<double> block = _system.Block(t);
        Span<double> weightedLoadings = stackalloc double[weights.Length];
        for (int index = 0; index < indexCount; index++)
        {
            ShortSpans.Multiply(weights, point.B[index], weightedLoadings);
            for (int other = 0; other <= index; other++)
                block[index * indexCount + other] = ShortSpans.Dot(weightedLoadings, point.B[other]);

            Span<double> coupling = _system.Coupling(t, index);
            CopyIfPresent(weightedLoadings, unknowns.AgePattern.Of(coupling));
            CopyIfPresent(weightedLoadings, CohortsOfYear(coupling, t));

            // b and k multiply each other, so their entry has a term in the residual too.
            Span<double> withLoading = unknowns.Loading.Of(coupling);
            for (int x = 0; x < withLoading.Length; x++)
                withLoading[x] = weightedLoadings[x] * point.K[0][t] - residuals[x];
        }
    }

    /// <summary>The entries of a, b and g with each other.</summary>
    private void FillBorder(FamilyParameters point, double[] weights)
    {
        MatrixBlock border = _system.ClearedBorder();
        for (int x = 0; x < unknowns.AgePattern.Length; x++)
            FillAgePattern(border, x, weights);
        for (int x = 0; x < unknowns.Loading.Length; x++)
            FillLoading(border, x, weights, point.K[0]);

        // A cohort that is not fitted meets nothing else, and stays at 0.
        double[] ofCohorts = cells.SumByCohort(weights);
        for (int cohort = 0; cohort < unknowns.Cohorts.Length; cohort++)
        {
            int g = unknowns.Cohorts.Start + cohort;
            border[g, g] = cells.IsFittedCohort(cohort) ? ofCohorts[cohort] : 1;
        }
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private void FillAgePattern(MatrixBlock border, int x, double[] weights)
    {
        int a = unknowns.AgePattern.Start + x;
        double sum = 0;
        for (int t = 0; t < cells.YearCount; t++)
        {
            double weight = weights[t * cells.AgeCount + x];
            border[CohortOf(x, t), a] = weight;
            sum += weight;
        }

        border[a, a] = sum;
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private void FillLoading(MatrixBlock border, int x, double[] weights, double[] k)
    {
        int b = unknowns.Loading.Start + x;
        double withAgePattern = 0;
        double withItself = 0;
        for (int t = 0; t < k.Length; t++)
        {
            double entry = weights[t * cells.AgeCount + x] * k[t];
            border[CohortOf(x, t), b] = entry;
            withAgePattern += entry;
            withItself += entry * k[t];
        }

        border[b, unknowns.AgePattern.Start + x] = withAgePattern;
        border[b, b] = withItself;
    }

    private static void CopyIfPresent(ReadOnlySpan<double> values, Span<double> term) =>
        values[..term.Length].CopyTo(term);

    /// <summary>The position in the border of a cell's cohort. Every model that has a border has cohorts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CohortOf(int x, int t) => unknowns.Cohorts.Start + cells.FirstCohortOf(t) + x;

    /// <summary>The part of the border for the cohorts that are alive in a year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> CohortsOfYear(Span<double> border, int t) =>
        border.IsEmpty ? border : border.Slice(CohortOf(x: 0, t), cells.AgeCount);
}
