namespace Mortality.Data;

/// <summary>The notes on a population's deaths and exposures.</summary>
internal static class DataNotes
{
    public static Note CountryNotConfirmed(string country) =>
        new(NoteKind.InputAssumed, $"The files name no country, so nothing shows that they are of {country}.");

    public static Note OnlySexRead(string fileName, Sex sex) =>
        new(NoteKind.InputAssumed, $"{fileName} has figures only for the sex {Lower(sex)}, and those are read.");

    public static Note GraduatedRatesNotRead(string fileName) =>
        new(
            NoteKind.InputAssumed,
            $"The graduated rates in {fileName} are not read, only its deaths and exposures. Graduate those again."
        );

    public static Note OpenGroupLacksAges(int openAge, IEnumerable<int> years)
    {
        string message = Invariant(
            $"In {Labelled("year", years)} some ages from {openAge} up are missing: the open group pools the others."
        );
        return new Note(NoteKind.MissingCells, message);
    }

    public static Note FlaggedCells(CellProblem problem, Shape shape, IReadOnlyCollection<int> cells)
    {
        string places = shape.Describe(cells);
        return problem switch
        {
            CellProblem.Missing => new Note(NoteKind.MissingCells, $"Missing: {places}."),
            CellProblem.NoExposure => new Note(NoteKind.MissingCells, $"No exposure, and so no rate: {places}."),
            _ => new Note(NoteKind.ZeroDeaths, $"No deaths: {places}."),
        };
    }

    public static Note ZeroRatesReplaced(Shape shape, IReadOnlyCollection<int> cells) =>
        new(NoteKind.ZeroDeaths, ReplacedRates(shape, cells));

    public static Note ManyZeroRatesReplaced(Shape shape, IReadOnlyCollection<int> cells, string remedy) =>
        new(NoteKind.ZeroDeaths, $"{ReplacedRates(shape, cells)} With so many, that overstates mortality: {remedy}");

    private static string ReplacedRates(Shape shape, IReadOnlyCollection<int> cells) =>
        $"No deaths in {shape.Describe(cells)}: the rate there is taken as 0.5 / (exposure + 1).";
}
