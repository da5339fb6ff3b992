using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortality;

/// <summary>
/// A curve as <c>{"axis":{"name":"age","first":60,"last":61},"values":[0.01,null]}</c>. It applies by itself, and is
/// public only because generated serializers must reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CurveJsonConverter : JsonConverter<Curve>
{
    /// <inheritdoc/>
    public override Curve Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        Axis axis = JsonParts.ReadAxis(document.RootElement, "axis");
        JsonElement values = JsonParts.Member(document.RootElement, "values");
        return Curve.Own(axis, JsonParts.ReadValues(values, axis));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Curve value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);

        writer.WriteStartObject();
        JsonParts.WriteAxis(writer, "axis", value.Axis);
        writer.WritePropertyName("values");
        JsonParts.WriteValues(writer, value.AsSpan());
        writer.WriteEndObject();
    }
}
