namespace Mortality.Data;

/// <summary>Groups of ages that follow each other without a gap.</summary>
/// <param name="FirstAges">Rising. Each group ends where the next starts.</param>
/// <param name="LastAge">Where the last group ends; null if it is open.</param>
internal sealed record AgeGroups(int[] FirstAges, int? LastAge)
{
    public int Count => FirstAges.Length;

    public bool AreSameAs(AgeGroups other) => LastAge == other.LastAge && FirstAges.SequenceEqual(other.FirstAges);

    /// <summary>As <c>0, 1-4, ..., 85+</c>.</summary>
    public override string ToString()
    {
        string[] labels = [.. Enumerable.Range(0, Count).Select(group => LabelOf(group).ToString())];
        return string.Join(", ", Count <= 5 ? labels : [.. labels[..3], "...", labels[^1]]);
    }

    /// <summary>Null for an open group.</summary>
    public int? LastAgeOf(int group) => group + 1 < Count ? FirstAges[group + 1] - 1 : LastAge;

    private Label LabelOf(int group) =>
        LastAgeOf(group) is int last ? Label.Group(FirstAges[group], last) : new Label(FirstAges[group], '+');
}
