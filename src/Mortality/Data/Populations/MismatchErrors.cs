namespace Mortality.Data;

/// <summary>Why the tables of a population do not belong together.</summary>
internal static class MismatchErrors
{
    public static DataFileException OtherCountry(PopulationFile odd, PopulationFile usual) =>
        OfFile(
            odd,
            $"this is of {odd.Title.Country}, but {usual.Name} is of {usual.Title.Country}. "
                + "Download all the files for one country."
        );

    public static DataFileException PathAndTitleDiffer(TableLayout table, string code, string titled) =>
        table.Source.Error(
            $"its path says {HmdCountries.NameOf(code)}, but its title says {titled}. "
                + "Download the files of one country again."
        );

    public static string Releases(PopulationFile first, PopulationFile second) =>
        $"this is the release of {second.Title.Release}, but {first.Name} is that of {first.Title.Release}.";

    public static DataFileException OtherRelease(PopulationFile first, PopulationFile second) =>
        OfFile(second, $"{Releases(first, second)} Download all the files again, together.");

    /// <param name="grids">Of one quantity. Some are of one sex, and they are not one of each.</param>
    public static DataFileException SexesDoNotPair(List<QuantityGrid> grids)
    {
        const string Problem =
            "both sexes together need one file for females and one for males. Ask for one sex, or add the other file.";
        Sex[] sexes = [.. grids.Select(grid => grid.Sex).Distinct()];
        return OfFile(grids[0].File, Problem).With(onlySex: sexes is [Sex only] ? only : null);
    }

    public static DataFileException RatesOfSexes(PopulationFile file) =>
        OfFile(
            file,
            "it has rates for each sex but none for both, and rates cannot be added. Ask for one sex, "
                + "or add the deaths."
        );

    public static DataFileException SexesCoverOtherCells(QuantityGrid one, QuantityGrid other) =>
        OfFile(
            one.File,
            $"one sex covers {Shape.Of(one.Values)} and the other {Shape.Of(other.Values)}, "
                + "so they cannot be added. Ask for one sex."
        );

    public static DataFileException OtherCells(QuantityGrid one, QuantityGrid other) =>
        OfFile(
            one.File,
            $"it covers {Shape.Of(one.Values)}, but {other.File.Name} covers {Shape.Of(other.Values)}. "
                + "They need the same ages, and some years in common; one may be cut off."
        );

    public static DataFileException CopiesDiffer(QuantityGrid first, QuantityGrid differing) =>
        OfFile(
            differing.File,
            $"it holds other {Lower(first.Quantity)} than {first.File.Name}. Keep one of the two, "
                + "or pass the folder of one."
        );

    public static DataFileException RateDisagrees(QuantityGrid rates, int cell, Surface deaths, Surface exposures)
    {
        Shape shape = Shape.Of(rates.Values);
        int age = shape.XAt(cell);
        int year = shape.ZAt(cell)!.Value;
        double counted = deaths[age, year] / exposures[age, year];
        string problem = Invariant(
            $"the rate at age {age} in {year} is {rates.Values.Cells[cell]}, but deaths over "
                + $"exposure give {counted:G6}. "
                + $"The files seem to come from different downloads: fetch them again, together."
        );
        return rates.File.Table.Source.Error(rates.Lines[cell], problem);
    }

    private static DataFileException OfFile(PopulationFile file, string problem) => file.Table.Source.Error(problem);
}
