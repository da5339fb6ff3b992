namespace Mortality.Tests.Data;

public class ExposureJumpTests
{
    // The total moves by 3.9% in 2001, by 5% in 2002, and by -5% in 2005. Age 1 alone doubles in 2003, and lacks 2004.
    private static readonly MortalityData Data = Population(
        [1000, 1039, 1091, 1091, 1091, 1036],
        [1, 1, 1, 2, double.NaN, 2]
    );

    [Fact]
    public void A_note_names_the_years_in_which_the_total_exposure_moves_by_more_than_4_per_cent() =>
        Data.Notes.NoteOf(NoteKind.TerritorialChange).Should().Contain("more than 4% in years 2002, 2005.");

    [Fact]
    public void A_selection_keeps_only_the_jumps_that_it_spans()
    {
        Data.ForYears(2002, 2004).Notes.NoteOf(NoteKind.TerritorialChange).Should().BeNull();
        Data.PoolAgesFrom(0).ForYears(2002, 2005).Notes.Single(IsOfTerritory).Message.Should().Contain("in year 2005.");
        Data.ForAges(1, 1).Notes.Single(IsOfTerritory).Message.Should().Contain("in years 2002, 2005.");
    }

    [SkippableFact]
    public void The_return_of_Americas_soldiers_is_noted_and_Swedens_history_is_not()
    {
        Places.Real("USA", Sex.Male, 1933, 2023).Notes.NoteOf(NoteKind.TerritorialChange).Should().Contain("1946-1947");
        Places.Real("SWE", Sex.Total, 1751, 2024).Notes.NoteOf(NoteKind.TerritorialChange).Should().BeNull();
    }

    private static bool IsOfTerritory(Note note) => note.Kind == NoteKind.TerritorialChange;

    private static MortalityData Population(params double[][] exposuresByAge)
    {
        IEnumerable<string> rows = exposuresByAge.SelectMany(
            (exposures, age) => exposures.Select((exposure, t) => Text($"{2000 + t},{age},1,{exposure}\n"))
        );
        return Hmd.Read(new StringReader("year,age,deaths,exposure\n" + string.Concat(rows)));
    }
}
