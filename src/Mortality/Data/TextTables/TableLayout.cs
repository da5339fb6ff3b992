namespace Mortality.Data;

/// <summary>Where a table starts in its text and how it is separated, with whatever stands above it.</summary>
internal sealed record TableLayout(
    TextForm Form,
    TableOptions Options,
    string Title,
    TableHeader Header,
    char Separator,
    int Offset,
    int Line
)
{
    public static TableLayout Find(TextSource source, TableKind kind, TableOptions? options)
    {
        source.Budget.CountFile(source);
        var form = new TextForm(source, kind.HasSizeLimit);
        return new HeaderSearch(form, options ?? new TableOptions()).Find(kind);
    }

    /// <summary>Text from a file as a message shows it: in quotes, and cut short.</summary>
    public static string Quoted(string text, int longest = 40) =>
        text.Length > longest ? $"'{text[..longest]}...'" : $"'{text}'";

    /// <summary>The rows after the header, and the raw stream under them.</summary>
    public (RowSplitter Rows, Stream Raw) Open()
    {
        (Stream text, Stream raw) = Form.Open();
        RowSplitter? rows = null;
        try
        {
            text.ReadAtLeast(new byte[Offset], Offset, throwOnEndOfStream: false);
            rows = RowSplitter.For(text, Separator, Form.Source.Name, Line - 1);
            rows.Next();
            return (rows, raw);
        }
        catch
        {
            (rows ?? (IDisposable)text).Dispose();
            throw;
        }
    }
}
