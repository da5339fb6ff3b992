namespace Mortality.Reporting;

// This part has the types that all stages share. The other parts are named for their stages.

/// <summary>Every result as a <see cref="Sheet"/>. Data, observations and life tables read back the same.</summary>
public static partial class Sheets
{
    /// <summary>The label, and <c>value</c>.</summary>
    public static Sheet ToSheet(this Curve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);

        return SheetBuilder.ByLabel(curve.Axis).Column("value", curve).Build(new SheetOrigin("Values"));
    }

    /// <summary>The two labels, and <c>value</c>.</summary>
    public static Sheet ToSheet(this Surface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);

        return SheetBuilder.ByCell(Shape.Of(surface)).Column("value", surface).Build(new SheetOrigin("Values"));
    }

    /// <summary>The label, <c>lower</c> and <c>upper</c>.</summary>
    public static Sheet ToSheet(this Interval<Curve> interval)
    {
        ArgumentNullException.ThrowIfNull(interval);

        return SheetBuilder
            .ByLabel(interval.Lower.Axis)
            .Column("lower", interval.Lower)
            .Column("upper", interval.Upper)
            .Build(new SheetOrigin("Interval"));
    }

    /// <summary>The two labels, <c>lower</c> and <c>upper</c>.</summary>
    public static Sheet ToSheet(this Interval<Surface> interval)
    {
        ArgumentNullException.ThrowIfNull(interval);

        return SheetBuilder
            .ByCell(Shape.Of(interval.Lower))
            .Column("lower", interval.Lower)
            .Column("upper", interval.Upper)
            .Build(new SheetOrigin("Interval"));
    }

    /// <summary><c>kind,message</c>.</summary>
    public static Sheet ToSheet(this IEnumerable<Note> notes)
    {
        ArgumentNullException.ThrowIfNull(notes);

        return SheetBuilder
            .ByItem(notes.ToArray())
            .Column("kind", note => note.Kind.ToString())
            .Column("message", note => note.Message)
            .Build(new SheetOrigin("Messages"));
    }
}
