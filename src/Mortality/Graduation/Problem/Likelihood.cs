using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>
/// How a fit's distance from the data is measured: by <see cref="LeastSquares"/> or by a
/// <see cref="PoissonLikelihood"/>. Whatever differs between the two is here, or in the smoother that each creates.
/// </summary>
/// <remarks>It never changes, so a result can keep it.</remarks>
internal abstract class Likelihood
{
    protected Likelihood(Observations data)
    {
        Data = data;
        LeavesOutOpenGroup = OpenGroupRule.KeepsOut(data.Origin.HasOpenAgeGroup, data.Shape.X.Labels.Last);
        CellsInFit = data.Shape.Count - (LeavesOutOpenGroup ? data.Shape.Columns : 0);
        for (int cell = 0; cell < data.ExposuresOrWeights.Length; cell++)
        {
            if (HasData(cell))
                CellsWithData++;
        }
    }

    public bool LeavesOutOpenGroup { get; }

    /// <summary>
    /// How many cells, from the first, may take part: all but those of an open group that is left out.
    /// </summary>
    public int CellsInFit { get; }

    public int CellsWithData { get; }

    /// <summary>The method, as summaries name it.</summary>
    public abstract string Name { get; }

    /// <summary>What a cell must have to take part, as messages name it.</summary>
    public abstract string NameOfWeight { get; }

    /// <summary>The deaths and exposures, where the data are such.</summary>
    public virtual FittedCounts? Counts => null;

    protected Observations Data { get; }

    public static Likelihood Of(Observations data) =>
        data.AreCounts ? new PoissonLikelihood(data) : new LeastSquares(data);

    /// <summary>Whether a cell takes part in the fit: it has exposure or weight, and is not missing.</summary>
    public bool HasData(int cell) =>
        cell < CellsInFit && Data.ExposuresOrWeights[cell] > 0 && !double.IsNaN(Data.DeathsOrValues[cell]);

    /// <summary>A copy of some cells, with 0 in those that have no data.</summary>
    public double[] ZeroWithoutData(double[] cells)
    {
        var copy = new double[cells.Length];
        for (int cell = 0; cell < copy.Length; cell++)
        {
            if (HasData(cell))
                copy[cell] = cells[cell];
        }

        return copy;
    }

    /// <summary>
    /// A cell's residual: 0 without exposure or weight, and NaN where the data are missing.
    /// </summary>
    public double Residual(int cell, double fitted)
    {
        if (HasData(cell))
            return ResidualOfData(cell, fitted);
        return double.IsFinite(Data.DeathsOrValues[cell] + Data.ExposuresOrWeights[cell]) ? 0 : double.NaN;
    }

    /// <summary>A cell's data on the scale of the fit, or NaN where there is no such value.</summary>
    public abstract double Observed(int cell);

    /// <summary>About the weight that a cell with data will have in the equations, known before any fit.</summary>
    public abstract double RoughWeight(int cell);

    /// <summary>The ln lambda that the roughness of the data suggests, or infinity where they suggest none.</summary>
    public virtual double SuggestedLogLambda(SmoothedAxis axis) => double.PositiveInfinity;

    /// <summary>Refuses data that plainly have no best fit at any lambda.</summary>
    public virtual void CheckCanBeMaximised() { }

    /// <summary>Notes on data that cannot be used.</summary>
    public virtual IEnumerable<Note> NotesOnUnusedData() => [];

    /// <summary>A smoother with buffers of its own, which solves its equations in the given systems.</summary>
    public abstract Smoother CreateSmoother(PenalisedSystems systems);

    protected abstract double ResidualOfData(int cell, double fitted);
}
