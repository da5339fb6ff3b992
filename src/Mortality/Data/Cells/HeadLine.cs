namespace Mortality.Data;

/// <summary>A line near the start of a source, which may be a title, a header or a row of data.</summary>
/// <param name="Number">Counted from 1.</param>
/// <param name="Start">Where its source finds it again.</param>
/// <param name="Separators">The ways in which it might be split, the likeliest first.</param>
/// <param name="Split">Gives its cells, trimmed. There are none if it cannot be split that way.</param>
internal sealed record HeadLine(
    int Number,
    int Start,
    string Text,
    IReadOnlyList<char> Separators,
    Func<char, string[]> Split
);
