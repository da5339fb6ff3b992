using CsvHelper;

namespace Mortality.Data;

/// <summary>Delimited text with all that RFC 4180 allows in quotes: separators, line breaks and other quotes.</summary>
internal sealed class QuotedRecords(CellSource source, Stream text, char separator, long linesBefore) : IDisposable
{
    // Recovering from a stray quote would swallow the rows after it, so it is an error. Empty lines are handed on, so
    // that they count toward the limit.
    private readonly CsvReader _reader = CsvReader.Create(
        text,
        new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            TrimInsideQuotes = true,
            MaxRecordSize = InputLimits.LineBytes,
            MalformedData = CsvMalformedDataHandling.Throw,
            Encoding = System.Text.Encoding.UTF8,
        }
    );

    /// <inheritdoc cref="CellRows.Line"/>
    public long Line { get; private set; }

    public int Count => _reader.FieldCount;

    public ReadOnlySpan<byte> this[int index] => _reader.GetSpan(index);

    public bool Next()
    {
        try
        {
            if (!_reader.Read())
                return false;

            Line = linesBefore + _reader.LineNumber;

            // CsvHelper's own limit holds only for a row that outgrows its buffer.
            if (_reader.RawRecord.Length > InputLimits.LineBytes)
                throw CellErrors.LineTooLong(source, Line);
            return true;
        }
        catch (CsvFormatException error)
        {
            long line = Math.Max(linesBefore + error.LineNumber, Math.Max(Line, linesBefore) + 1);
            bool isTooLong = error.Message.Contains(nameof(CsvReaderOptions.MaxRecordSize), StringComparison.Ordinal);
            throw isTooLong ? CellErrors.LineTooLong(source, line) : CellErrors.StrayQuote(source, line);
        }
    }

    public void Dispose() => _reader.Dispose();
}
