using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;

namespace Mortality.Tests;

public partial class JsonTests
{
    // Users keep and exchange these texts, so they must never be edited to suit the code.
    private const string CurveText =
        """{"axis":{"name":"age","first":60,"last":63},"values":[0.1,null,"Infinity","-Infinity"]}""";
    private const string SurfaceText =
        """{"x":{"name":"age","first":0,"last":1},"z":{"name":"year","first":2000,"last":2002},"values":[[1,2,3],[4,null,6]]}""";

    [Fact]
    public void A_curve_is_its_axis_and_its_values_with_null_for_a_missing_one()
    {
        Curve curve = JsonSerializer.Deserialize(CurveText, Generated.Default.Curve)!;

        curve.Axis.Should().Be(new Axis("age", 60, 63));
        curve.ToArray().Should().Equal(0.1, double.NaN, double.PositiveInfinity, double.NegativeInfinity);
        JsonSerializer.Serialize(curve, Generated.Default.Curve).Should().Be(CurveText);
    }

    [Fact]
    public void A_surface_has_an_array_for_each_label_of_its_first_axis()
    {
        Surface surface = JsonSerializer.Deserialize(SurfaceText, Generated.Default.Surface)!;

        (surface[0, 2002], surface[1, 2000], surface[1, 2001]).Should().Be((3, 4, double.NaN));
        JsonSerializer.Serialize(surface, Generated.Default.Surface).Should().Be(SurfaceText);
    }

    [Fact]
    public void Any_values_come_back_the_same_inside_the_callers_own_type()
    {
        ForAll(Gen.Double.Array[6], count: 100, values =>
        {
            var quote = new Quote(Curve.ByAge(-2, values), SurfaceOf(2, 3, (x, z) => values[3 * x + z]), None: null);

            string text = JsonSerializer.Serialize(quote, Generated.Default.Quote);
            Quote back = JsonSerializer.Deserialize(text, Generated.Default.Quote)!;

            back.Curve.ToArray().Should().Equal(values);
            back.Surface.Cells().Should().Equal(values);
            back.None.Should().BeNull();
        });
    }

    [Fact]
    public void The_usual_serializer_needs_no_setting_and_an_interval_is_written_too()
    {
        Interval<Curve> interval = Simulated.Model.Project(2).KtInterval();

        JsonElement written = JsonSerializer.SerializeToElement(interval, JsonSerializerOptions.Web);

        written.GetProperty("lower").Deserialize<Curve>()!.ToArray().Should().Equal(interval.Lower.ToArray());
    }

    [Fact]
    public void Members_may_come_in_any_order_and_case_and_among_others()
    {
        const string Text = """{"Values":[1],"unit":{"a":[]},"AXIS":{"last":5,"first":5,"Name":"t"}}""";

        JsonSerializer.Deserialize(Text, Generated.Default.Curve)![5].Should().Be(1);
    }

    [Theory]
    [InlineData("[1]", "*needs an object with 'axis', but has '[1]'.")]
    [InlineData("""{"values":[1]}""", "*must have the member 'axis'*")]
    [InlineData("""{"axis":{"name":"a","first":0,"last":0},"values":[1],"values":[2]}""", "*'values', and only once.")]
    [InlineData("""{"axis":{"name":"a","first":0,"last":999999999},"values":[1]}""", "*1,000,000,000 items*")]
    [InlineData("""{"axis":{"name":"a","first":1,"last":0},"values":[]}""", "'axis' is no axis*runs backwards*")]
    [InlineData("""{"axis":{"name":" ","first":0,"last":0},"values":[1]}""", "'axis' is no axis*")]
    [InlineData("""{"axis":{"name":"a","first":0.5,"last":1},"values":[1]}""", "*a whole number*'0.5'.")]
    [InlineData("""{"axis":{"name":"a","first":0,"last":0},"values":["1,5"]}""", "*a number, or null*")]
    [InlineData("""{"axis":{"name":"a","first":0,"last":0},"values":[1e999]}""", "*a number, or null*")]
    public void A_faulty_curve_is_a_JsonException_that_says_what_is_wrong(string text, string message) =>
        Refuses<JsonException>(() => JsonSerializer.Deserialize(text, Generated.Default.Curve), message);

    [Fact]
    public void A_ragged_surface_is_refused()
    {
        string ragged = SurfaceText.Replace("[1,2,3],[4,", "[1,2],[3,4,", StringComparison.Ordinal);

        Refuses<JsonException>(
            () => JsonSerializer.Deserialize(ragged, Generated.Default.Surface),
            "*3 items, for year 2000-2002*"
        );
    }

    private sealed record Quote(Curve Curve, Surface Surface, Curve? None);

    [JsonSerializable(typeof(Quote))]
    private sealed partial class Generated : JsonSerializerContext;
}
