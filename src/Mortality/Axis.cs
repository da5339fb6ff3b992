namespace Mortality;

/// <summary>One dimension of a <see cref="Curve"/> or a <see cref="Surface"/>: a name and consecutive labels.</summary>
public sealed record Axis
{
    /// <summary>Creates an axis such as <c>new Axis("duration", 0, 14)</c>.</summary>
    public Axis(string name, int first, int last)
        : this(name, new InclusiveRange(first, last)) { }

    /// <summary>Creates an axis over a range of labels.</summary>
    public Axis(string name, InclusiveRange labels)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Labels = labels;
    }

    /// <summary>What the labels are, in the singular: <c>age</c>, <c>year</c>, <c>duration</c>.</summary>
    public string Name { get; }

    /// <summary>The real ages, years or other labels.</summary>
    public InclusiveRange Labels { get; }

    internal int Count => Labels.Count;

    /// <summary>The name and the labels, as <c>age 55-89</c>.</summary>
    public override string ToString() => Invariant($"{Name} {Labels}");

    internal static Axis OfAges(InclusiveRange ages) => new("age", ages);

    internal static Axis OfYears(InclusiveRange years) => new("year", years);

    /// <summary>How far along the axis a label lies, counted from 0.</summary>
    internal int PositionOf(int label)
    {
        if (!Labels.Contains(label))
            throw LabelErrors.NoSuchLabel(this, label);

        return label - Labels.First;
    }
}
