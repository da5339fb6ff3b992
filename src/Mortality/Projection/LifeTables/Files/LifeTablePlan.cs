using Mortality.Data;
using static Mortality.Data.TableLayout;

namespace Mortality.Projection;

/// <summary>Which cells of a table make up the life table that is asked for.</summary>
/// <param name="Key">The column that labels the rows.</param>
/// <param name="Columns">Each has a place in every block.</param>
/// <param name="Years">Tells the rows of the year from the others, if there are any.</param>
internal sealed record LifeTablePlan(
    int Key,
    List<LifeTablePlan.Block> Blocks,
    List<ColumnPlaces> Columns,
    YearChoice Years
)
{
    /// <summary>Tells the rows of one function from the others, if a column names them.</summary>
    public FunctionRows? Function { get; private init; }

    public static LifeTablePlan Of(TableLayout layout)
    {
        LifeTablePlan plan = OfHeader(layout);
        ColumnPlaces values = plan.Columns[0];
        if (FunctionRows.Find(layout, plan.Key, values) is not FunctionRows function)
            return plan;
        return plan with { Function = function, Columns = [values with { Kind = function.Kind }] };
    }

    public bool KeepsRow(TableRows rows) => Years.KeepsRow(rows) && (Function is null || Function.KeepsRow(rows));

    /// <summary>The unit that the cells of the rows that are read name, if any.</summary>
    public UnitMention? UnitOfRows(TableLayout layout)
    {
        if (Function is { Label.Unit: UnitMention unit })
            return unit with { Column = Function.Column };
        return UnitColumn.UnitIn(layout, Key, KeepsRow);
    }

    private static LifeTablePlan OfHeader(TableLayout layout) =>
        LifeTableHeader.GridOf(layout.Header) switch
        {
            null => WithRowPerAge(layout),
            { HasYearsAcross: true } grid => WithYearsAcross(layout, grid),
            GridHeader grid => WithAgesAcross(layout, grid),
        };

    private static LifeTablePlan WithRowPerAge(TableLayout layout)
    {
        List<ColumnPlaces> columns = LifeTableHeader.Find(layout);
        YearChoice? ofHeadings = YearOfHeadings(layout, columns[0].Places);
        if (ofHeadings is not null)
            columns = columns.ConvertAll(column => OfYear(layout, column, ofHeadings.Chosen));

        List<int> best = columns[0].Places;
        int[] ages = best.Count == 1 ? [AgeColumn.Find(layout, best[0])] : AgesOfBlocks(layout, best);

        // A lesser column that is there too often cannot be checked against, but does no harm.
        columns.RemoveAll(column => column.Places.Count != ages.Length);
        int year = layout.FindKey(best[0], TableColumn.Year);
        YearChoice years = ofHeadings ?? YearChoice.AmongRows(layout, year, ages[0]);
        return new LifeTablePlan(ages[0], [.. ages.Select(age => new Block(age))], columns, years);
    }

    /// <summary>Chooses among columns such as qx_2018 and qx_2019. Null unless each has a year of its own.</summary>
    private static YearChoice? YearOfHeadings(TableLayout layout, List<int> places)
    {
        List<string> years = [.. places.Select(place => YearIn(layout.Header[place])).OfType<string>().Distinct()];
        if (years.Count < places.Count)
            return null;

        bool isByYear = places.Count > 1 || IsOfCalendarYear(layout, layout.Header[places[0]]);
        return isByYear ? YearChoice.Among(layout, years) : null;
    }

    /// <summary>The year in a lone heading may be that of a table's name, as in "DAV 2004 R".</summary>
    private static bool IsOfCalendarYear(TableLayout layout, Heading heading)
    {
        if (layout.Options.Year is not int wanted || layout.Header.Has(TableColumn.Year))
            return false;
        return HeadingParser.Parse(heading.Text).Number is not null || YearText.In(heading.Text)[0] == wanted;
    }

    private static ColumnPlaces OfYear(TableLayout layout, ColumnPlaces column, string? year) =>
        column with
        {
            Places = column.Places.FindAll(place => YearIn(layout.Header[place]) == year),
        };

    private static string? YearIn(Heading heading) =>
        YearText.In(heading.Text) is [int first, ..] ? Invariant($"{first}") : null;

    /// <summary>A printed table may go on in a second block, which has its own ages.</summary>
    private static int[] AgesOfBlocks(TableLayout layout, List<int> places)
    {
        List<int> all =
        [
            .. layout.Header.Candidates(TableColumn.Age).Union(layout.Header.Candidates(TableColumn.X)).Order(),
        ];
        int[] ages = [.. places.Select(place => all.LastOrDefault(age => age < place, Absent))];
        if (ages.Contains(Absent) || ages.Distinct().Count() < ages.Length)
            throw HeaderErrors.SeveralColumns(layout, places);
        return ages;
    }

    private static LifeTablePlan WithYearsAcross(TableLayout layout, GridHeader grid)
    {
        List<int> ofSex = LifeTableHeader.OfOneSex(layout, grid.Columns);
        YearChoice years = YearChoice.Among(layout, [.. ofSex.Select(YearOf).Distinct()]);
        int column = layout.Single(ofSex.FindAll(place => YearOf(place) == years.Chosen));
        return new LifeTablePlan(grid.Key, [new Block(grid.Key)], [new ColumnPlaces(Kind: null, [column])], years);

        string YearOf(int place) => layout.Header[place].Number!.Value.ToString();
    }

    private static LifeTablePlan WithAgesAcross(TableLayout layout, GridHeader grid)
    {
        List<int> ofSex = LifeTableHeader.OfOneSex(layout, grid.Columns);
        List<Block> blocks = ofSex.ConvertAll(place => new Block(Absent) { Age = layout.Header[place].Number!.Value });
        YearChoice years = YearChoice.AmongRows(layout, grid.Key, ages: Absent);
        return new LifeTablePlan(grid.Key, blocks, [new ColumnPlaces(Kind: null, ofSex)], years);
    }

    /// <summary>The part of a row that is about one age: that of a column of ages, or that of its heading.</summary>
    internal sealed record Block(int AgeColumn)
    {
        public Label Age { get; init; }
    }
}
