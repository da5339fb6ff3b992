using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Mortality.Tests.Data;

public sealed class DatabaseTests : IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");
    private readonly SqliteCommand _command;

    public DatabaseTests()
    {
        _connection.Open();
        _command = _connection.CreateCommand();
    }

    public void Dispose()
    {
        _command.Dispose();
        _connection.Dispose();
    }

    [Fact]
    public void A_query_gives_a_population_with_every_digit_and_leaves_its_reader_open()
    {
        using DbDataReader reader = Query(
            "year, age, sex, deaths, exposure",
            "(2000, 60, 'F', 1, 1.0 / 3), (2000, '61+', 'F', NULL, 1e-7)"
        );

        MortalityData data = Hmd.Read(reader, Sex.Total, new() { AllowSingleSex = true });

        data.Exposures.Cells().Should().Equal(1.0 / 3, 1e-7);
        data.ObservedDeaths.Cells().Should().Equal(1, double.NaN);
        (data.Sex, data.HasOpenAgeGroup, reader.IsClosed).Should().Be((Sex.Female, true, false));
    }

    [Fact]
    public void A_query_gives_a_portfolio()
    {
        using DbDataReader reader = Query("age, duration, deaths, exposure", "(60, 0, 1, '1.234'), (60, 1, 2, 9.5)");

        ((ExperienceSurface)Observations.Read(reader)).Exposures.Cells().Should().Equal(1.234, 9.5);
    }

    [Fact]
    public void A_query_gives_groups_of_ages()
    {
        using DbDataReader reader = Query(
            "year, age, deaths, exposure",
            "(2000, '60-64', 1, 90), (2000, '65+', 9, 80)"
        );

        GroupedData.Read(reader).ToString().Should().Be("the query, total, ages 60-64, 65+, years 2000");
    }

    [Fact]
    public void The_order_of_dates_is_settled_by_a_later_row()
    {
        using DbDataReader reader = Query(
            "birth_date, entry_date, exit_date, died",
            "('01/02/1950', '01/02/2010', '01/02/2010', 1), ('1950-02-13', '13/02/2011', '2011-02-13 00:00:00', 0)"
        );

        Records.Read(reader).ToCurve().Deaths.ToArray().Should().Equal(1, 0);
    }

    [Theory]
    [InlineData("age, deaths, exposure", "(60, 1, 9), (61, -1, 9)", "the query, row 2: deaths cannot be negative*")]
    [InlineData(
        "age, deaths, exposure",
        "(60, 1, 9), ('see notes', NULL, NULL)",
        "the query, row 2: age is 'see notes'*"
    )]
    [InlineData("age, claims, exposure", "(60, 1, 9)", "the query, in its columns: *Not recognised: 'claims'*")]
    public void Errors_name_the_row(string columns, string rows, string message)
    {
        using DbDataReader reader = Query(columns, rows);

        Refuses<DataFileException>(() => Observations.Read(reader), message);
    }

    [Fact]
    public void A_query_that_fails_midway_gives_one_of_our_errors()
    {
        using DbDataReader reader = CountTo(
            20_000,
            "abs(iif(n < 15000, 60, -9223372036854775807 - 1)) AS entry_age, 61 AS exit_age, 0 AS died"
        );

        Refuses<DataFileException>(() => Records.Read(reader), "the query, row 15000: it cannot be read*overflow*");
    }

    [Fact]
    public void Records_stream_and_only_the_first_are_kept()
    {
        const int Lives = 150_000;
        using DbDataReader reader = CountTo(Lives, "60 + n % 2 AS entry_age, 62.5 AS exit_age, n % 2 AS died, n AS id");
        DatabaseCells cells = DatabaseCells.Stream(reader);
        long lastRowReadAhead = reader.GetInt64(3);

        ExposureTally tally = RecordsFile.Read(
            cells,
            new TallyRun(options: null, progress: null, CancellationToken.None)
        );

        tally.ToCurve().Exposures.ToArray().Should().Equal(Lives / 2, Lives, Lives / 2);
        tally.ToCurve().Deaths[62].Should().Be(Lives / 2);
        lastRowReadAhead.Should().Be(InputLimits.ReadAheadRows);
        RowsLeftIn(cells).Should().Be(InputLimits.ReadAheadRows);
    }

    private static int RowsLeftIn(DatabaseCells cells)
    {
        using CellRows rows = cells.RowsBelow(cells.Head(new TableOptions()).Single(), CellRows.NoSeparator);
        int count = 0;
        while (rows.Next())
            count++;
        return count;
    }

    private SqliteDataReader CountTo(int last, string columns) =>
        Run(
            Text(
                $"WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t WHERE n < {last}) SELECT "
                    + $"{columns} FROM t"
            )
        );

    private SqliteDataReader Query(string columns, string rows) =>
        Run($"WITH t({columns}) AS (VALUES {rows}) SELECT * FROM t");

    private SqliteDataReader Run(string query)
    {
        _command.CommandText = query;
        return _command.ExecuteReader();
    }
}
