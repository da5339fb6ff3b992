using CsvHelper;

namespace Mortality.Data;

/// <summary>Comma, semicolon or tab, with quotes as in RFC 4180.</summary>
internal sealed class DelimitedRows(CellSource source, OpenText text, char separator, long linesBefore)
    : TextRows(source, text)
{
    // Recovering from a stray quote would swallow the rows after it, so it is an error. Empty lines are handed on, so
    // that they count toward the limit.
    private readonly CsvReader _reader = CsvReader.Create(
        text.Text,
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

    public override ReadOnlySpan<byte> this[int index] => _reader.GetSpan(index);

    public override bool Next()
    {
        try
        {
            if (!_reader.Read())
                return false;

            Line = linesBefore + _reader.LineNumber;
            Count = _reader.FieldCount;

            // CsvHelper's own limit holds only for a row that outgrows its buffer.
            if (_reader.RawRecord.Length > InputLimits.LineBytes)
                throw CellErrors.LineTooLong(Source, Line);
            return true;
        }
        catch (CsvFormatException error)
        {
            long line = Math.Max(linesBefore + error.LineNumber, Math.Max(Line, linesBefore) + 1);
            bool isTooLong = error.Message.Contains(nameof(CsvReaderOptions.MaxRecordSize), StringComparison.Ordinal);
            throw isTooLong ? CellErrors.LineTooLong(Source, line) : CellErrors.StrayQuote(Source, line);
        }
    }

    public override void Dispose() => _reader.Dispose();
}
