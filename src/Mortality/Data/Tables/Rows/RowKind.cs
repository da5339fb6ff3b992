namespace Mortality.Data;

/// <summary>What a row under a header is.</summary>
internal enum RowKind
{
    /// <summary>A row of figures, or a faulty one.</summary>
    Data,

    /// <summary>A blank row, a comment, or the header again.</summary>
    Nothing,

    Total,

    /// <summary>The figures of those whose age is not known.</summary>
    UnstatedAge,

    /// <summary>A source, a footnote, or the title of a block of rows.</summary>
    Prose,
}
