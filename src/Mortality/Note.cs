namespace Mortality;

/// <summary>
/// Something that was assumed, filled in or left out on the way to a result. Notes pass down the pipeline.
/// </summary>
public sealed record Note
{
    internal Note(NoteKind kind, Diagnosis diagnosis)
    {
        Kind = kind;
        Diagnosis = diagnosis;
    }

    /// <summary>What happened, to switch on.</summary>
    public NoteKind Kind { get; }

    /// <summary>
    /// The <see cref="Finding"/> and then the <see cref="Remedies"/>, as sentences. Its wording may change between
    /// releases.
    /// </summary>
    public string Message => Diagnosis.Message;

    /// <summary>The part of the message that names the cells or years, and no option of the library's.</summary>
    public string Finding => Diagnosis.Finding;

    /// <summary>The options that the message points to, as alternatives. There may be none.</summary>
    public IReadOnlyList<Remedy> Remedies => Diagnosis.Remedies;

    internal Diagnosis Diagnosis { get; }

    /// <summary>Whether the result should not be used as it is. Summaries and reports put such a note first.</summary>
    internal bool SaysImplausible => Kind == NoteKind.ImplausibleRates;

    /// <summary>Whether the two notes say the same.</summary>
    public bool Equals(Note? other) => other is not null && Kind == other.Kind && Message == other.Message;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Message);

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
