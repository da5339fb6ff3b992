using System.Numerics.Tensors;

namespace Mortality.Models;

/// <summary>Finds out whether a model's likelihood has one maximum on some cells, and where not, why.</summary>
internal static class FamilyChecks
{
    // The cohort effects' own model has three parameters, for their differences.
    private const int FewestCohorts = 4;

    // A full grid of at least so many ages and years determines every model, as a test shows.
    private const int SideOfAmpleGrid = 16;

    // Where all cells count alike, a smaller pivot than this is only rounding.
    private const double SmallestTruePivot = 1e-9;

    // A fit with a lower rate than this has no maximum worth the name.
    private const double LowestRate = 1e-9;

    /// <summary>The checks that need no fit.</summary>
    public static void RequireFittable(FamilyCells cells)
    {
        ModelDefinition model = cells.Definition;
        if (model.HasCohorts && cells.FittedCohorts.Length < FewestCohorts)
            throw FamilyErrors.TooFewCohorts(cells, FewestCohorts);

        if (!IsAmpleGrid(cells))
        {
            double[] isFitted = Array.ConvertAll(cells.Exposures, exposure => exposure > 0 ? 1.0 : 0);
            RequireEnoughCells(cells, isFitted);
            if (!model.FitsLoading)
                RequireDetermined(cells, isFitted);
        }

        RequireDeaths(cells);
    }

    /// <summary>Why a climb ended at no usable maximum, as a clause for a message. Null if it ended at one.</summary>
    public static string? FailureOf(Climb climb, FamilyCells cells)
    {
        List<(int Age, int Year)> falling = CellsWithoutRate(climb.Point, cells);
        if (falling.Count > 0)
            return FamilyErrors.RatesFall(falling, cells.Definition.HasCohorts);
        if (climb.HasSettled)
            return null;

        // The ages whose b has run away. Where b is fixed, those are the ages with the most say in the first index.
        double[] b = climb.Point.B[0];
        double largest = Math.Abs(TensorPrimitives.MaxMagnitude<double>(b));
        int[] ages = cells.Selected.AgesWhere(x => Math.Abs(b[x]) >= largest / 2);
        return $"the fit does not settle at {Labelled("age", ages)}";
    }

    private static bool IsAmpleGrid(FamilyCells cells)
    {
        const int Cut = FamilyCells.CohortsCutAtEachEnd;
        int cellsCut = cells.Definition.HasCohorts ? Cut * (Cut + 1) : 0;
        bool hasNoGaps = cells.FirstCohortOf(0) == cells.YearCount - 1;
        bool isFull = cells.Exposures.Count(0) == cellsCut;
        return hasNoGaps && isFull && Math.Min(cells.AgeCount, cells.YearCount) >= SideOfAmpleGrid;
    }

    /// <summary>Each year, and each age, needs a cell for each of its own parameters.</summary>
    private static void RequireEnoughCells(FamilyCells cells, double[] isFitted)
    {
        ModelDefinition model = cells.Definition;
        int[] years = cells.Selected.YearsWhere(t => cells.Row(isFitted, t).Count(1) < model.IndexCount);
        if (years.Length > 0)
            throw FamilyErrors.TooFewCellsInYears(model, years);

        int parametersOfAge = (model.HasAgePattern ? 1 : 0) + (model.FitsLoading ? 1 : 0);
        double[] cellsByAge = cells.SumByAge(isFitted);
        int[] ages = cells.Selected.AgesWhere(x => cellsByAge[x] < parametersOfAge);
        if (ages.Length > 0)
            throw FamilyErrors.TooFewCellsAtAges(model, ages);
    }

    /// <summary>With the deaths as weights, rounding could pass for the information that is lacking.</summary>
    private static void RequireDetermined(FamilyCells cells, double[] isFitted)
    {
        using var equations = new NewtonEquations(cells, new Unknowns(cells));
        bool isDefinite = equations.Factorise(FamilyParameters.Zeros(cells), isFitted, residuals: isFitted, ridge: 0);
        if (!isDefinite || equations.SmallestPivot < SmallestTruePivot)
            throw FamilyErrors.Undetermined(cells);
    }

    /// <summary>Without any, the likelihood rises for ever as the rates of that age, year or cohort fall.</summary>
    private static void RequireDeaths(FamilyCells cells)
    {
        double[] byAge = cells.SumByAge(cells.Deaths);
        if (cells.Definition.HasAgePattern && byAge.Contains(0))
            throw FamilyErrors.AgesWithoutDeaths(cells.Definition, cells.Selected.AgesWhere(x => byAge[x] == 0));

        int[] years = cells.Selected.YearsWhere(t => !cells.Row(cells.Deaths, t).ContainsAnyExcept(0));
        if (years.Length > 0)
            throw FamilyErrors.YearsWithoutDeaths(cells.Definition, years);

        double[] byCohort = cells.SumByCohort(cells.Deaths);
        int[] cohorts = Array.FindAll(cells.FittedCohorts, cohort => byCohort[cohort] == 0);
        if (cohorts.Length > 0)
            throw FamilyErrors.CohortsWithoutDeaths(cells.Definition, cohorts.Select(cells.BornAt));
    }

    private static List<(int Age, int Year)> CellsWithoutRate(FamilyParameters point, FamilyCells cells)
    {
        double lowest = Math.Log(LowestRate);
        var logRates = new double[cells.AgeCount];
        List<(int Age, int Year)> found = [];
        for (int t = 0; t < cells.YearCount; t++)
        {
            point.WriteLogRates(t, cells.FirstCohortOf(t), logRates);
            for (int x = 0; x < logRates.Length; x++)
            {
                if (logRates[x] < lowest && cells.HasFittedRate(x, t))
                    found.Add((cells.Selected.Data.Ages.First + x, cells.Selected.Years[t]));
            }
        }

        return found;
    }
}
