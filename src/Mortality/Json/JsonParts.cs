using System.Text.Json;

namespace Mortality;

/// <summary>The axes and the values of curves and surfaces, in JSON.</summary>
/// <remarks>A fault is a <see cref="JsonException"/>, which a web API answers as a bad request.</remarks>
internal static class JsonParts
{
    // JSON has no number for these. System.Text.Json and JavaScript both know them by these names.
    private const string Infinity = "Infinity";
    private const string MinusInfinity = "-Infinity";

    public static void WriteAxis(Utf8JsonWriter writer, string member, Axis axis)
    {
        writer.WriteStartObject(member);
        writer.WriteString("name", axis.Name);
        writer.WriteNumber("first", axis.Labels.First);
        writer.WriteNumber("last", axis.Labels.Last);
        writer.WriteEndObject();
    }

    public static void WriteValues(Utf8JsonWriter writer, ReadOnlySpan<double> values)
    {
        writer.WriteStartArray();
        foreach (double value in values)
        {
            if (double.IsFinite(value))
                writer.WriteNumberValue(value);
            else if (double.IsNaN(value))
                writer.WriteNullValue();
            else
                writer.WriteStringValue(value > 0 ? Infinity : MinusInfinity);
        }

        writer.WriteEndArray();
    }

    /// <summary>An object's member, whatever the case of its name.</summary>
    public static JsonElement Member(JsonElement parent, string name)
    {
        if (parent.ValueKind != JsonValueKind.Object)
            throw Unexpected(parent, $"an object with '{name}'");

        JsonProperty[] found =
        [
            .. parent.EnumerateObject().Where(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase)),
        ];
        if (found.Length != 1)
            throw new JsonException($"{Shown(parent)} must have the member '{name}', and only once.");
        return found[0].Value;
    }

    public static Axis ReadAxis(JsonElement parent, string member)
    {
        JsonElement axis = Member(parent, member);
        JsonElement name = Member(axis, "name");
        if (name.ValueKind != JsonValueKind.String)
            throw Unexpected(name, "the name of an axis");

        try
        {
            return new Axis(name.GetString()!, ReadLabel(Member(axis, "first")), ReadLabel(Member(axis, "last")));
        }
        catch (ArgumentException error)
        {
            throw new JsonException($"'{member}' is no axis. {error.Message}", error);
        }
    }

    /// <summary>The items of an array that must have one for each label of an axis.</summary>
    public static IEnumerable<JsonElement> ItemsAlong(JsonElement array, Axis axis)
    {
        if (array.ValueKind != JsonValueKind.Array || array.GetArrayLength() != axis.Count)
            throw Unexpected(array, $"an array of {Counted(axis.Count, "item")}, for {axis}");
        return array.EnumerateArray();
    }

    public static double[] ReadValues(JsonElement array, Axis axis) => [.. ItemsAlong(array, axis).Select(ReadValue)];

    private static int ReadLabel(JsonElement label)
    {
        if (label.ValueKind != JsonValueKind.Number || !label.TryGetInt32(out int whole))
            throw Unexpected(label, "a whole number at the end of an axis");
        return whole;
    }

    private static double ReadValue(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => double.NaN,
            JsonValueKind.Number when value.TryGetDouble(out double number) && double.IsFinite(number) => number,
            JsonValueKind.String when value.ValueEquals(Infinity) => double.PositiveInfinity,
            JsonValueKind.String when value.ValueEquals(MinusInfinity) => double.NegativeInfinity,
            _ => throw Unexpected(value, "a number, or null for a missing one"),
        };

    private static JsonException Unexpected(JsonElement found, string wanted) =>
        new(Printable($"A curve or a surface needs {wanted}, but has ") + Shown(found) + ".");

    private static string Shown(JsonElement element) => Printable(Quoted(element.GetRawText()));
}
