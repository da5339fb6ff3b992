namespace Mortality;

/// <summary>
/// Something that was assumed, filled in or left out on the way to a result. Notes pass down the pipeline.
/// </summary>
public sealed record Note
{
    internal Note(NoteKind kind, string message)
    {
        Kind = kind;
        Message = message;
    }

    /// <summary>What happened, to switch on.</summary>
    public NoteKind Kind { get; }

    /// <summary>A sentence that names the cells or years. Its wording may change between releases.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
