namespace Mortality.Models;

/// <summary>Why a model of the age-period-cohort family cannot be fitted, and what to do about it.</summary>
internal static class FamilyErrors
{
    private const string AgainstFewDeaths = "Graduate first, choose other ages, or use the trend model.";

    public static ArgumentOutOfRangeException NoSuchTerm(string name, ModelTerm term, IEnumerable<ModelTerm> terms) =>
        new(nameof(term), $"{name} has no term {term}: choose one of {string.Join(", ", terms)}.");

    public static FitException TooFewCohorts(FamilyCells cells, int needed)
    {
        string message = Invariant(
            $"{cells.Definition.Name} needs at least {needed} cohorts besides the {FamilyCells.CohortsCutAtEachEnd} "
                + $"oldest and youngest, but {Extent(cells)} have {cells.FittedCohorts.Length}. Fit more ages or years."
        );
        return new FitException(message);
    }

    public static FitException TooFewCellsInYears(ModelDefinition model, IEnumerable<int> years) =>
        TooFewCells(model, $"in {Labelled("year", years)}", "Fit more ages, or skip such years.");

    public static FitException TooFewCellsAtAges(ModelDefinition model, IEnumerable<int> ages) =>
        TooFewCells(model, $"at {Labelled("age", ages)}", "Fit more years, at least 5, or drop ages that lack data.");

    public static FitException Undetermined(FamilyCells cells) =>
        new(
            $"{cells.Definition.Name} is not determined by {Extent(cells)}: other parameters would fit those cells as "
                + "well, and forecast differently. Fit more ages or years, with fewer gaps, or choose a simpler model."
        );

    public static FitException AgesWithoutDeaths(ModelDefinition model, IEnumerable<int> ages) =>
        NoMaximum(model, $"there is no death in the cells that it fits at {Labelled("age", ages)}", AgainstFewDeaths);

    public static FitException YearsWithoutDeaths(ModelDefinition model, IEnumerable<int> years) =>
        NoMaximum(
            model,
            $"there is no death in the cells that it fits in {Labelled("year", years)}",
            "Skip such years."
        );

    public static FitException CohortsWithoutDeaths(ModelDefinition model, IEnumerable<int> born) =>
        NoMaximum(model, $"there is no death in the {Labelled("cohort", born)}, by year of birth", AgainstFewDeaths);

    /// <param name="failure">What went wrong on the way to the highest likelihood.</param>
    public static FitException NoUsableMaximum(ModelDefinition model, string failure) =>
        new(
            $"{model.Name} cannot be fitted, since its likelihood has no maximum at rates that could be real: "
                + $"{failure}. Graduate first, choose other ages or more years, or use a simpler model."
        );

    public static string RatesFall(List<(int Age, int Year)> cells, bool hasCohorts)
    {
        string ages = Labelled("age", cells.Select(cell => cell.Age));
        string years = Labelled("year", cells.Select(cell => cell.Year));
        string cohorts = hasCohorts ? $" ({Labelled("cohort", cells.Select(cell => cell.Year - cell.Age))})" : "";
        return $"rates fall toward 0 at {ages} in {years}{cohorts}";
    }

    /// <param name="place">Such as <c>at age 89</c>.</param>
    private static FitException TooFewCells(ModelDefinition model, string place, string advice)
    {
        string cut = model.HasCohorts ? ", once the oldest and youngest cohorts are left out" : "";
        return new FitException($"{model.Name} has more parameters than cells with exposure {place}{cut}. {advice}");
    }

    private static FitException NoMaximum(ModelDefinition model, string cause, string advice) =>
        new($"{model.Name} cannot be fitted, since its likelihood has no maximum: {cause}. {advice}");

    private static string Extent(FamilyCells cells) =>
        $"the ages {cells.Selected.Data.Ages} in the {Labelled("year", cells.Selected.Years)}";
}
