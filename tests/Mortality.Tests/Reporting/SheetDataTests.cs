using System.Data;
using System.Data.Common;
using Microsoft.Data.Analysis;
using Microsoft.Data.Sqlite;

namespace Mortality.Tests.Reporting;

/// <summary>The ways to a sheet's values.</summary>
public class SheetDataTests
{
    private static readonly MortalityData Data = GappedPopulation.Data;
    private static readonly LifeTable Table = Simulated.Country.PeriodLifeTable(2000);

    [Fact]
    public void Rows_hold_typed_cells_with_null_for_a_missing_one()
    {
        Sheet sheet = Data.ToSheet();
        int firstOfGap = (GappedPopulation.MissingYear - Simulated.FirstYear) * Simulated.Ages;

        sheet.Rows.Should().HaveCount(20 * Simulated.Ages);
        sheet.Rows[firstOfGap].Should().Equal(1995, 60, null, 1e5, null, "total", false, Data.Population);
        sheet.Rows[^1][4].Should().Be(Data.Rates[89, 2009]);
        Refuses<ArgumentOutOfRangeException>(() => sheet.Rows[600], "index must be from 0 to 599*");
    }

    [Fact]
    public void A_sheet_has_its_results_notes_and_source_and_can_be_given_others()
    {
        Sheet sheet = Table.ToSheet();

        Sheet changed = sheet.WithName("Men").WithSource("Our own").WithNotes([]);

        sheet.Notes.Should().NotBeEmpty().And.Equal(Table.Notes);
        sheet.Source.Should().Contain(Simulated.Country.Source);
        (changed.Name, changed.Source, changed.Notes.Count).Should().Be(("Men", "Our own", 0));
        changed.ToString().Should().Be(sheet.ToString());
    }

    [Fact]
    public void A_DataTable_loads_with_types_and_nulls()
    {
        Sheet sheet = Data.ToSheet();
        using var table = new DataTable();

        table.Load(sheet.ToDataReader());

        Type[] types =
        [
            typeof(int),
            typeof(int),
            typeof(double),
            typeof(double),
            typeof(double),
            typeof(string),
            typeof(bool),
            typeof(string),
        ];
        table.Columns.Cast<DataColumn>().Select(column => column.DataType).Should().Equal(types);
        IEnumerable<object?> cells = table.Rows.Cast<DataRow>().SelectMany(row => row.ItemArray);
        cells.Should().Equal(sheet.Rows.SelectMany(row => row).Select(cell => cell ?? DBNull.Value));
    }

    [Fact]
    public void A_DataTable_cannot_give_survivors_where_years_lived_are_asked_for()
    {
        using var table = new DataTable();

        table.Load(Table.ToSheet().ToDataReader());

        table.Rows[65]["lx_survivors"].Should().Be(Table.Survivors[65]);
        table.Rows[65]["Lx_years"].Should().Be(Table.PersonYears[65]);
        table.Columns.Contains("Lx").Should().BeFalse();
    }

    [Fact]
    public async Task A_DataFrame_loads()
    {
        DataFrame frame = await DataFrame.LoadFrom(Data.ToSheet().ToDataReader());

        frame.Rows.Count.Should().Be(600);
        frame["deaths"].NullCount.Should().Be(Simulated.Ages);
        frame["rate"][599].Should().Be(Data.Rates[89, 2009]);
    }

    [Fact]
    public void A_life_table_goes_into_a_database_and_comes_back_the_same()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        CopyInto(connection, Table.ToSheet().ToDataReader());
        using SqliteCommand query = connection.CreateCommand();
        query.CommandText = "SELECT * FROM copy";

        LifeTable back = LifeTable.Read(query.ExecuteReader());

        back.Rates.ToArray().Should().Equal(Table.Rates.ToArray());
        (back.Sex, back.HasOpenAgeGroup).Should().Be((Sex.Male, true));
    }

    [Fact]
    public void An_empty_sheet_keeps_its_types_and_axes_of_one_name_are_told_apart()
    {
        using DbDataReader empty = Simulated.Model.Data.AsObserved.ForAges(60, 70).Validate().ToSheet().ToDataReader();
        var axis = new Axis("Value", 0, 0);
        using DbDataReader alike = new Surface(axis, axis, new double[1, 1]).ToSheet().ToDataReader();

        empty.HasRows.Should().BeFalse();
        empty
            .GetColumnSchema()
            .Select(column => column.DataType)
            .Should()
            .Equal(typeof(int), typeof(int), typeof(string));
        alike.GetColumnSchema().Select(column => column.ColumnName).Should().Equal("Value", "Value_2", "value_3");
    }

    [Fact]
    public void The_reader_refuses_what_any_reader_would()
    {
        using DbDataReader reader = Curve.ByAge(60, [double.NaN]).ToSheet().ToDataReader();

        Refuses<InvalidOperationException>(() => reader[0], "The reader is on no row*");
        reader.Read().Should().BeTrue();
        (reader.GetInt64(0), reader.GetDouble(0), reader["AGE"]).Should().Be((60L, 60.0, 60));
        Refuses<InvalidCastException>(() => reader.GetDouble(1), "The cell in 'value' is no Double: it is missing.");
        Refuses<IndexOutOfRangeException>(() => reader["rate"], "There is no column 'rate', only 'age' and 'value'.");
        (reader.Read(), reader.Read(), reader.NextResult()).Should().Be((false, false, false));
        reader.Close();
        Refuses<ObjectDisposedException>(() => reader.Read(), "*");
    }

    private static void CopyInto(SqliteConnection connection, DbDataReader reader)
    {
        string[] names = [.. reader.GetColumnSchema().Select(column => column.ColumnName)];
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText = $"CREATE TABLE copy ({string.Join(", ", names)})";
        command.ExecuteNonQuery();

        command.CommandText = $"INSERT INTO copy VALUES ({string.Join(", ", names.Select(name => "$" + name))})";
        while (reader.Read())
        {
            command.Parameters.Clear();
            command.Parameters.AddRange(names.Select(name => new SqliteParameter(name, reader[name])));
            command.ExecuteNonQuery();
        }
    }
}
