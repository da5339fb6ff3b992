namespace Mortality.Data;

/// <summary>Why a source, or one of its tables, gives no population.</summary>
internal static class PopulationErrors
{
    private const int MostFilesNamed = 3;
    private const string IsLifeTable = "this is a life table, which has no observed deaths and exposures.";

    /// <summary>Why one of HMD's other kinds of file cannot be used; null for any that can.</summary>
    public static Diagnosis? ObjectionTo(FileIdentity file, bool areAgesGrouped)
    {
        const string Download = "Download the period files Deaths_1x1 and Exposures_1x1.";
        if (!file.IsHmd)
            return null;
        if (file.IsCohort)
            return $"these are cohort data, by year of birth, but period data are needed. {Download}";
        if (file.IsLifeTable)
            return new Diagnosis($"{IsLifeTable} {Download}", Remedy.ReadAsLifeTable);
        if (file.Quantity is null)
            return $"this holds neither deaths, exposures nor death rates. {Download}";
        if (file.Grain == "1x1" || (file.HasGroupedAges && areAgesGrouped))
            return null;

        string finding = $"these are {file.Grain} data, but single ages and years are needed. Download the 1x1 files.";
        return file.HasGroupedAges ? new Diagnosis(finding, Remedy.Ungroup) : finding;
    }

    public static DataFileException UnknownQuantity(TableLayout table)
    {
        const string Finding =
            "neither its name nor its title says what it holds. If it is no life table, put deaths, exposures or "
            + "rates in the name of the file or the sheet.";
        return table.Source.Error(new Diagnosis(Finding, Remedy.ReadAsLifeTable));
    }

    public static DataFileException NoPopulationData(string sourceName) =>
        OfSource(
            sourceName,
            "it holds no population data. It needs HMD's Deaths_1x1.txt and Exposures_1x1.txt, "
                + "or a table of year, age, deaths and exposure."
        );

    /// <param name="passedOver">Why another file of the source could not be used, if there is such a file.</param>
    public static DataFileException LacksQuantity(
        SourceFiles source,
        Quantity lacking,
        List<PopulationFile> files,
        DataFileException? passedOver
    )
    {
        if (files.TrueForAll(file => file.IsLifeTable))
            return OfFile(files[0], new Diagnosis(IsLifeTable, Remedy.ReadAsLifeTable));

        string needed =
            lacking == Quantity.Deaths ? "deaths or rates (Deaths_1x1.txt)" : "exposures (Exposures_1x1.txt)";
        string present = string.Join(" and ", files.Select(file => file.Name).Take(MostFilesNamed));
        string advice = source.AreGiven
            ? "Pass the folder that holds both files, or one table with both columns."
            : "Add HMD's file, or a table with that word in its name.";
        string problem = $"{needed} are needed too, but there is only {present}. {advice}";

        Diagnosis diagnosis = passedOver?.Diagnosis.After(problem + " This could not be used: ")
            ?? WithUnknownHeadings(problem, files[0]);
        bool areRatesAlone = files.TrueForAll(file => file.Quantities is [Quantity.Rates]);
        return OfSource(source.Name, areRatesAlone ? diagnosis.Or(Remedy.ReadAsLifeTable) : diagnosis);
    }

    public static DataFileException TooManyTables(string sourceName) =>
        FileErrors.PastLimit(
            sourceName,
            Invariant($"{InputLimits.TablesOfPopulation} tables of one population"),
            "Choose the folder with the data itself."
        );

    public static DataFileException TooManyCountries(TableReader table, int column)
    {
        string problem = Invariant(
            $"the column {table.Layout.Header[column].Text} names more than {InputLimits.Countries:N0} countries. "
                + $"Rename it if it holds something else."
        );
        return table.Error(problem);
    }

    public static DataFileException TooManyYears(PopulationFile file, InclusiveRange years)
    {
        string problem = Invariant($"its years span {years}, more than the limit of {MortalityData.MostYears:N0}.");
        return OfFile(file, $"{problem} Check them for a mistyped one.");
    }

    public static DataFileException SeveralCountries(string sourceName, List<string> countries) =>
        OfSource(
            sourceName,
            new Diagnosis($"it holds several countries: {string.Join(", ", countries)}.", Remedy.ChooseCountry)
        );

    public static DataFileException NoSuchCountry(string sourceName, string wanted, List<string> countries) =>
        OfSource(sourceName, $"it holds no data for {Quoted(wanted)}. Choose among {string.Join(", ", countries)}.");

    public static DataFileException NoRowsOfCountry(
        string sourceName,
        string? country,
        IEnumerable<string> listed,
        bool hasSome
    )
    {
        string lacking = hasSome ? "full set of deaths and exposures" : "data";
        return OfSource(
            sourceName,
            $"it holds no {lacking} for {Quoted(country ?? "")}. Its countries are {string.Join(", ", listed)}."
        );
    }

    /// <param name="sexes">Those that the file does have.</param>
    public static DataFileException LacksSex(PopulationFile file, Sex wanted, Sex[] sexes)
    {
        string present = string.Join(" and ", sexes.Select(Lower));
        string problem = $"it has no figures for the sex {Lower(wanted)}, only for {present}. Ask for that instead.";
        return OfFile(file, problem).With(onlySex: sexes is [Sex only] ? only : null);
    }

    public static DataFileException CutOffInNumber(TableReader table) =>
        table.Error("the file is cut off inside its last number. Download it again.");

    /// <param name="lineBefore">That of the row after which it should stand, or 0.</param>
    public static DataFileException AbsentRow(PopulationFile file, string cell, int lineBefore)
    {
        const string Advice =
            "If the file was cut off, download it again; otherwise add the row, with empty cells if need be.";
        if (lineBefore == 0)
            return OfFile(file, $"there is no row for {cell}. {Advice}");
        return file.Table.Source.Error(lineBefore, $"there is no row for {cell} after this one. {Advice}");
    }

    public static DataFileException NoAgeAndYear(PopulationFile file, long line, Label age, Label year)
    {
        string problem = Invariant(
            $"ages run from 0 to {MortalityData.MaxAge} and single years from 0 to {MortalityData.MaxYear}, "
                + $"but this is age {age} in {year}. Check the row, and the order of the columns."
        );
        return file.Table.Source.Error(line, problem);
    }

    public static DataFileException GroupInHeader(PopulationFile file, Label ages) =>
        file.Table.Error(new Diagnosis($"the column {ages} is a group, {RowErrors.SingleAgesNeeded}", Remedy.Ungroup));

    private static Diagnosis WithUnknownHeadings(string problem, PopulationFile file)
    {
        problem += HeaderErrors.Unrecognised(file.Table.Header);
        return file.HasNamedQuantities ? new Diagnosis(problem, Remedy.NameColumn) : problem;
    }

    private static DataFileException OfSource(string sourceName, Diagnosis problem) =>
        new(sourceName, line: null, problem);

    private static DataFileException OfFile(PopulationFile file, Diagnosis problem) => file.Table.Source.Error(problem);
}
