namespace Mortality.Data;

/// <summary>Chooses among the tables of one country, where a source has more than are needed.</summary>
internal static class FileChoice
{
    public static bool Holds(List<PopulationFile> files, Quantity quantity) =>
        files.Exists(file => file.Quantities.Contains(quantity));

    public static bool Suffice(List<PopulationFile> files) =>
        Holds(files, Quantity.Exposures) && (Holds(files, Quantity.Deaths) || Holds(files, Quantity.Rates));

    /// <summary>Narrows the tables by one preference after another, each only if it leaves enough.</summary>
    public static List<PopulationFile> Best(List<PopulationFile> files, PopulationRequest request)
    {
        files = Preferring(files, file => file.IsHmd);
        files = Preferring(files, file => file.IsHmd || file.Table.HasSoundRow);
        files = Preferring(files, file => file.HasGroupedAges);
        files = Preferring(files, file => !file.IsSecondChoice);
        files = Preferring(files, file => !IsNeedlessRates(file));
        return Preferring(files, file => file.NamedSex is null || file.NamedSex == request.Sex);
    }

    /// <summary>Files that hold the same must agree. Of sheets that do, the caller chooses.</summary>
    public static void RefuseRivalSheets(string sourceName, List<PopulationFile> files)
    {
        List<PopulationFile> sheets = files.FindAll(file => file.Table.Source.SheetName is not null);
        foreach (Quantity quantity in Enum.GetValues<Quantity>())
        {
            var bySex = sheets.Where(sheet => sheet.Quantities.Contains(quantity)).GroupBy(sheet => sheet.NamedSex);
            if (bySex.FirstOrDefault(rivals => rivals.Count() > 1) is { } rivals)
                throw HeaderErrors.SeveralFit(sourceName, [.. rivals.Select(sheet => sheet.Table.Source)]);
        }
    }

    /// <summary>A file of observed rates checks the counts. A sheet or a life table may have any rates.</summary>
    private static bool IsNeedlessRates(PopulationFile file) =>
        file.Quantities is [Quantity.Rates] && (file.IsSecondChoice || file.Table.Source.SheetName is not null);

    private static List<PopulationFile> Preferring(List<PopulationFile> files, Predicate<PopulationFile> isPreferred)
    {
        List<PopulationFile> preferred = files.FindAll(isPreferred);
        return Suffice(preferred) ? preferred : files;
    }
}
