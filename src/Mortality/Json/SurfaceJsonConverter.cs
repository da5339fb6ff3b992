using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortality;

/// <summary>
/// A surface as its axes <c>x</c> and <c>z</c>, and <c>values</c> with an array for each label of x. It applies by
/// itself, and is public only because generated serializers must reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SurfaceJsonConverter : JsonConverter<Surface>
{
    /// <inheritdoc/>
    public override Surface Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        Axis x = JsonParts.ReadAxis(document.RootElement, "x");
        Axis z = JsonParts.ReadAxis(document.RootElement, "z");
        JsonElement values = JsonParts.Member(document.RootElement, "values");

        // The cells grow with the values that are there, and not with what the axes claim.
        List<double> cells = [];
        foreach (JsonElement row in JsonParts.ItemsAlong(values, x))
            cells.AddRange(JsonParts.ReadValues(row, z));
        return Surface.Own(x, z, [.. cells]);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Surface value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);

        writer.WriteStartObject();
        JsonParts.WriteAxis(writer, "x", value.X);
        JsonParts.WriteAxis(writer, "z", value.Z);
        writer.WriteStartArray("values");
        for (int row = 0; row < value.X.Count; row++)
            JsonParts.WriteValues(writer, value.AsSpan().Slice(row * value.Z.Count, value.Z.Count));
        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
