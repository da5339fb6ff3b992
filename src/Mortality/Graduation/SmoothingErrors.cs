namespace Mortality.Graduation;

/// <summary>Why a series or a grid cannot be smoothed, or a fit cannot give what was asked of it.</summary>
internal static class SmoothingErrors
{
    private const string LowerOrSmaller = "Choose a lower order or a smaller range.";

    public static ArgumentException UnmatchedWeights(int values, int weights) =>
        new(
            Invariant($"Each value needs one weight, but there are {values} values and {weights} weights."),
            nameof(weights)
        );

    public static ArgumentException TwoChoicesForOneAxis(Shape shape) =>
        new(Invariant($"{shape} has one axis, so it takes one lambda and one order, not two."));

    public static ArgumentException CriterionNeedsKnownDispersion() =>
        new(
            "With an estimated dispersion, AIC and BIC fall without end as lambda nears 0, so they cannot choose it. "
                + "Use REML or GCV, or declare the dispersion known."
        );

    public static ArgumentException TooLarge(Shape shape)
    {
        string message = Invariant(
            $"{shape} is too large to smooth: the limits are {SizeLimits.MostPointsOfCurve:N0} points for a curve, "
                + $"and {SizeLimits.MostCellsOfSurface:N0} cells with {SizeLimits.MostLabelsOfSurface:N0} labels "
                + $"an axis for a surface. Choose a smaller range."
        );
        return new ArgumentException(message);
    }

    public static ArgumentException OrderTooHighForSize(Shape shape, DifferenceOrder order) =>
        new($"{shape} is too large to smooth at order {order}: it is past the limit on work. {LowerOrSmaller}");

    public static ArgumentException NeedsTooMuchMemory(Shape shape, DifferenceOrder order, double doubles) =>
        new($"{shape} at order {order} {MemoryLimit.Shortfall(doubles)}. {LowerOrSmaller}");

    public static FitException TooSparse(Shape shape, int cellsWithData, int mostCells)
    {
        string message = Invariant(
            $"Only {cellsWithData:N0} of the {shape.Count:N0} cells of {shape} have data. "
                + $"Beyond {mostCells:N0} cells, the limit is one in {SizeLimits.MostCellsPerDatum}. "
                + $"Check the labels for a mistyped one, or group them in coarser steps."
        );
        return new FitException(message);
    }

    public static FitException TooFewCells(SmoothingProblem problem)
    {
        string cells = Counted(problem.Likelihood.CellsWithData, "cell");
        string axes = problem.IsSurface ? " along both axes" : "";
        return new FitException(
            Invariant(
                $"Too few cells have {problem.Likelihood.NameOfWeight}: the {cells} in {problem.Shape} cannot fix a "
                    + $"polynomial below order {problem.Options.Order}{axes}. Lower the order, or add data."
            )
        );
    }

    public static FitException TooFewCellsInLines(Axis axis, IEnumerable<int> labels) =>
        new(
            $"Too few cells have data at {Labelled(axis.Name, labels)}, and a lambda of 0 cannot fill them. "
                + "Use a positive one."
        );

    public static FitException NoDeaths(Shape shape)
    {
        string message = Invariant(
            $"There are no deaths at all in the exposed cells of {shape}, so no rate can be fitted. "
                + $"Add more experience."
        );
        return new FitException(message);
    }

    public static FitException PoissonFitDiverges(Shape shape)
    {
        string message = Invariant(
            $"The Poisson fit over {shape} does not converge: "
                + $"the deaths are too few to keep some rates from falling to 0. "
                + $"Lower the order, raise lambda, or leave out the cells far from any death."
        );
        return new FitException(message);
    }

    public static FitException SingularEquations(Shape shape)
    {
        string message = Invariant(
            $"The equations over {shape} are singular in double precision. "
                + $"Lower the order or lambda, or rescale the weights."
        );
        return new FitException(message);
    }

    public static FitException SearchDoesNotConverge(Shape shape) =>
        new(
            Invariant($"The search for lambda over {shape} did not converge. Give lambda, or choose another criterion.")
        );

    public static ArgumentOutOfRangeException ExtensionLeavesOutData(Shape fitted, Shape extended) =>
        new(paramName: null, Invariant($"An extension must hold all of the fitted {fitted}, but {extended} does not."));

    public static FitException ExtensionNeedsPositiveLambda() =>
        new(
            "A fit with a lambda of 0 says nothing about other cells, so it cannot be extended. "
                + "Smooth with a positive lambda."
        );

    public static InvalidOperationException MatrixOfExtension() =>
        new("The full matrices belong to the fit itself: ask for them before extending it.");

    public static MortalityException MatrixTooLarge(int cells)
    {
        string cause =
            cells > FullMatrices.MostCells
                ? Invariant($"is past the limit of {FullMatrices.MostCells:N0} cells")
                : MemoryLimit.Shortfall((double)cells * cells);
        const string Advice = "Use the standard errors and the edf of each cell, or a smaller grid.";
        return new MortalityException(Invariant($"A full matrix of {cells:N0} cells {cause}. {Advice}"));
    }

    public static InvalidOperationException RatesNeedDeaths() =>
        new("Only values were smoothed, so there are no death rates. Use Fitted.");

    public static InvalidOperationException TestsNeedDeaths() =>
        new(
            "These tests compare deaths with those expected, but only values were smoothed. "
                + "Smooth an ExperienceCurve or an ExperienceSurface."
        );
}
