namespace Mortality.Data;

/// <summary>Why a folder, a zip or a stream gives no population.</summary>
internal static class SourceErrors
{
    private const int MostFilesNamed = 3;

    public static DataFileException TooManyFiles(SourceFiles source) =>
        PastLimit(source.Name, Invariant($"{InputLimits.Files:N0} files"));

    public static DataFileException TooManyTables(string sourceName) =>
        PastLimit(sourceName, Invariant($"{InputLimits.TablesOfPopulation} tables of one population"));

    public static DataFileException EmptyFile(string path) =>
        new(path, line: null, "it is empty, or no ordinary file. Download or export it again.");

    public static DataFileException NoRows(string fileName) =>
        new(fileName, line: null, "there are no rows under the header. Download or export the file again.");

    /// <param name="sexes">Those that the file does have.</param>
    public static DataFileException LacksSex(string fileName, Sex wanted, Sex[] sexes)
    {
        string present = string.Join(" and ", sexes.Select(Lower));
        string problem = $"it has no figures for the sex {Lower(wanted)}, only for {present}. Ask for that instead.";
        return new DataFileException(fileName, line: null, problem) { OnlySex = sexes is [Sex only] ? only : null };
    }

    /// <param name="grids">Of one quantity. Some are of one sex, and they are not one of each.</param>
    public static DataFileException SexesDoNotPair(List<QuantityGrid> grids)
    {
        const string Problem =
            "both sexes together need one file for females and one for males. Ask for one sex, or add the other file.";
        Sex?[] sexes = [.. grids.Select(grid => grid.File.NamedSex).Distinct()];
        return new DataFileException(grids[0].File.Name, line: null, Problem)
        {
            OnlySex = sexes is [Sex only] ? only : null,
        };
    }

    public static DataFileException NoPopulationData(SourceFiles source)
    {
        const string Problem =
            "it holds no population data. It needs HMD's Deaths_1x1.txt and Exposures_1x1.txt, "
            + "or a table of year, age, deaths and exposure.";
        return new DataFileException(source.Name, line: null, Problem);
    }

    /// <param name="passedOver">Why another file of the source could not be used, if there is such a file.</param>
    public static DataFileException LacksQuantity(
        SourceFiles source,
        Quantity lacking,
        List<PopulationFile> files,
        DataFileException? passedOver
    )
    {
        string needed =
            lacking == Quantity.Deaths ? "deaths or rates (Deaths_1x1.txt)" : "exposures (Exposures_1x1.txt)";
        string present = string.Join(" and ", files.Select(file => file.Name).Take(MostFilesNamed));
        string advice = source.AreGiven
            ? "Pass the folder that holds both files, or one table with both columns."
            : "Add HMD's file, or a table with that word in its name.";
        string problem = $"{needed} are needed too, but there is only {present}. {advice}";

        Diagnosis diagnosis = passedOver?.Diagnosis.After(problem + " This could not be used: ") ?? problem;
        return new DataFileException(source.Name, line: null, diagnosis);
    }

    private static DataFileException PastLimit(string sourceName, string limit) =>
        new(
            sourceName,
            line: null,
            $"it holds more than the limit of {limit}. Choose the folder with the data itself."
        );
}
