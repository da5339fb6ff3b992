using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Mortality;

/// <summary>
/// Consecutive whole numbers with both ends included, such as ages 0-100 or years 1970-2019. Never empty.
/// </summary>
[SuppressMessage(
    "Naming",
    "CA1710",
    Justification = "It is a range first, and a collection only so that it can be enumerated."
)]
public readonly record struct InclusiveRange : IReadOnlyCollection<int>
{
    // Keeps the count of any range within an int.
    private const int Limit = 1_000_000_000;

    /// <summary>Creates the range from <paramref name="first"/> through <paramref name="last"/>.</summary>
    public InclusiveRange(int first, int last)
    {
        if (last < first)
            throw LabelErrors.RangeRunsBackwards(first, last);
        if (first < -Limit || last > Limit)
            throw LabelErrors.RangeBeyondLimit(first, last, Limit);

        First = first;
        Last = last;
    }

    /// <summary>The lowest number.</summary>
    public int First { get; }

    /// <summary>The highest number.</summary>
    public int Last { get; }

    /// <summary>How many numbers the range holds.</summary>
    public int Count => Last - First + 1;

    /// <summary>Whether the number lies in the range.</summary>
    public bool Contains(int value) => value >= First && value <= Last;

    /// <summary>Whether the whole of the other range lies in this one.</summary>
    public bool Contains(InclusiveRange other) => other.First >= First && other.Last <= Last;

    /// <summary>The numbers in rising order.</summary>
    public IEnumerator<int> GetEnumerator() => Enumerable.Range(First, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The range as <c>55-89</c>, or as its one number.</summary>
    public override string ToString()
    {
        if (First == Last)
            return Invariant($"{First}");

        // A hyphen is hard to tell from a minus sign.
        string separator = First < 0 ? " to " : "-";
        return Invariant($"{First}{separator}{Last}");
    }

    internal static InclusiveRange Starting(int first, int count) => new(first, first + count - 1);
}
