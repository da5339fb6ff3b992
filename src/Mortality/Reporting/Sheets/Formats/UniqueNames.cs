namespace Mortality.Reporting;

/// <summary>Hands out names that differ even where case is ignored, as those of tabs and of fields must.</summary>
internal sealed class UniqueNames(int longest = int.MaxValue)
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The wanted name if it is free, or else that name with a number: <c>Data_2</c>.</summary>
    public string Take(string wanted)
    {
        string name = Fitted(wanted, suffix: "");
        for (int number = 2; !_taken.Add(name); number++)
            name = Fitted(wanted, Invariant($"_{number}"));
        return name;
    }

    private string Fitted(string name, string suffix)
    {
        int room = longest - suffix.Length;
        if (name.Length <= room)
            return name + suffix;

        int end = char.IsHighSurrogate(name[room - 1]) ? room - 1 : room;
        return name[..end] + suffix;
    }
}
