namespace Mortality.Data;

/// <summary>Finds the columns of a population's table that are to be read, and takes them into use.</summary>
internal sealed class SeriesSearch(PopulationFile file, TableReader table, Sex wanted)
{
    private TableHeader Header => file.Table.Header;

    /// <summary>Those of the sex that is asked for. If there are none, they are all, to be added or reported.</summary>
    public PopulationSeries[] Find()
    {
        if (!file.HasColumnsBySex)
            return SeriesOf(sex: null);

        Sex[] sexes = [.. file.FigureColumns.Select(SexOf).Distinct()];
        return sexes.Contains(wanted) ? SeriesOf(wanted) : [.. sexes.SelectMany(sex => SeriesOf(sex))];
    }

    /// <summary>Beside columns of one sex, a column that names none is of both.</summary>
    private Sex SexOf(int column) => Header[column].Sex ?? Sex.Total;

    private PopulationSeries[] SeriesOf(Sex? sex)
    {
        if (file.Grid is null)
            return [Named(sex)];

        IEnumerable<int> columns = file.Grid.Columns.Where(column => sex is null || SexOf(column) == sex);
        return [.. columns.Select(column => InGrid(column, sex))];
    }

    private PopulationSeries InGrid(int column, Sex? sex)
    {
        FigureColumn figures = table.UseFigures(column, PopulationFile.ColumnOf(file.Quantities[0]));
        return new PopulationSeries(sex, Header[column].Number!.Value, figures, Second: null);
    }

    private PopulationSeries Named(Sex? sex)
    {
        FigureColumn first = ColumnOf(file.Quantities[0], sex);
        if (file.Quantities.Length == 1)
            return new PopulationSeries(sex, Across: default, first, Second: null);

        FigureColumn second = ColumnOf(file.Quantities[1], sex);
        file.Table.RequireSameSex(first.Place, second.Place);
        return new PopulationSeries(sex, Across: default, first, second);
    }

    private FigureColumn ColumnOf(Quantity quantity, Sex? sex)
    {
        TableColumn kind = PopulationFile.ColumnOf(quantity);
        List<int> ofSex = Header.OfSex(file.ColumnsOf(quantity), sex ?? wanted);
        List<int> surest = Header.Surest(ofSex, file.HasNamedQuantities ? kind : TableColumn.Value);
        return table.UseFigures(file.Table.Single(surest), kind);
    }
}
