using static Mortality.Tests.Gompertz;

namespace Mortality.Tests.Projection;

/// <summary>Life tables with one column of values, and another that says what each value is.</summary>
public class FunctionRowsTests
{
    private const int Age = 70;

    [Theory]
    [InlineData("Death probability between age x and x+1 (qx)", "Life expectancy (in years) at age x (ex)")]
    [InlineData("PROBDEATH", "DEATHRATE")]
    [InlineData("qx", "lx")]
    public void The_rows_of_the_best_function_are_read(string best, string other)
    {
        string text = Table("place,age,element,value", age => $"X,{age},{other},{L(age)}\nX,{age},{best},{Q(age)}");

        LifeTable table = Read(text);

        table.DeathProbabilities[Age].Should().BeApproximately(Q(Age), 1e-12);
        table.Notes.Should().Contain(note => note.Message.Contains($"'{best}' are read as the probability q"));
    }

    [Fact]
    public void A_lone_function_names_values_that_would_pass_for_rates()
    {
        string text = Table("age,element,value", age => $"{age},Probability of dying,{Math.Min(Q(age), 0.5)}");

        Read(text).DeathProbabilities[Age].Should().BeApproximately(Q(Age), 1e-12);
    }

    [Fact]
    public void A_row_that_describes_its_function_is_no_header()
    {
        const string Label = "Number of survivors at age x (lx)";
        const string Header = $"place,age,element,value\nX,Total,{Label},1";
        string text = Table(Header, age => $"X,{age},{Label},{L(age)}");

        Read(text).DeathProbabilities[Age].Should().BeApproximately(Q(Age), 1e-12);
    }

    [Theory]
    [InlineData("age", "oops", "*line 2: value is 'oops'*")]
    [InlineData("when", "100000", "*line 1: a header with the columns age*")]
    public void A_fault_is_not_blamed_on_a_row_that_describes_its_function(string key, string first, string error)
    {
        const string Cells = "Number of survivors at age x (lx),Number";
        string start = $"place,{key},element,unit,value\nUtopia,59,{Cells},{first}";
        string text = Table(start, age => $"Utopia,{age},{Cells},{L(age)}");

        Refuses<DataFileException>(() => Read(text), error);
    }

    [Fact]
    public void Functions_are_told_apart_under_years_too()
    {
        string text = Table("measure,age,2020,2021", age => $"lx,{age},1,1\nqx,{age},0.5,{Q(age)}");

        Read(text, new() { Year = 2021 }).DeathProbabilities[Age].Should().BeApproximately(Q(Age), 1e-12);
    }

    [Fact]
    public void The_caller_chooses_the_function_by_naming_the_values()
    {
        string text = Table("age,element,value", age => $"{age},qx,0.5\n{age},lx,{L(age)}");
        var survivors = new Dictionary<TableColumn, string> { [TableColumn.Survivors] = "value" };

        Read(text, new() { Columns = survivors }).DeathProbabilities[Age].Should().BeApproximately(Q(Age), 1e-12);
    }

    [Theory]
    [InlineData("Death rate per 1000,", "element")]
    [InlineData("mx,per 1000", "unit")]
    public void A_unit_in_the_rows_that_are_read_is_refused_until_it_is_stated(string cells, string heading)
    {
        string text = Table("age,element,unit,value", age => $"{age},{cells},{1000 * M(age)}\n{age},ex,years,20");

        Refuses<DataFileException>(() => Read(text), $"*the column '{heading}' says*per thousand*");
        Read(text, new() { Unit = TableUnit.PerThousand }).Rates[Age].Should().BeApproximately(M(Age), 1e-12);
    }

    [Fact]
    public void A_function_of_each_sex_needs_a_choice()
    {
        string text = Table("age,variable,value", age =>
            $"{age},qx_male,{Q(age)}\n{age},qx_female,{Q(age, Sex.Female)}"
        );

        Refuses<DataFileException>(() => Read(text), "*'qx_male'*'qx_female'*TableOptions.Sex*");
        LifeTable women = Read(text, new() { Sex = Sex.Female });

        women.DeathProbabilities[Age].Should().BeApproximately(Q(Age, Sex.Female), 1e-12);
    }

    [Fact]
    public void A_function_of_the_other_sex_is_refused()
    {
        string text = Table("age,variable,value", age => $"{age},qx_male,{Q(age)}");

        Refuses<DataFileException>(() => Read(text, new() { Sex = Sex.Female }), "*for the sex male, not female*");
    }

    [Theory]
    [InlineData("MX", "US")]
    [InlineData("mx", "us")]
    [InlineData("L", "Q")]
    public void Codes_that_look_like_functions_choose_no_rows(string one, string other)
    {
        string text = Table("age,group,rate", age => $"{age},{one},{M(age)}\n{age},{other},{M(age)}");

        Refuses<DataFileException>(() => Read(text), "*age 60 is already in line 2*");
    }

    private static LifeTable Read(string text, TableOptions? options = null) =>
        LifeTable.Read(new StringReader(text), table: options);
}
