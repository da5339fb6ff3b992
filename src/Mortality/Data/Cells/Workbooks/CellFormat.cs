namespace Mortality.Data;

/// <summary>What a cell's number format, such as <c>0.00%_)</c>, says of its value.</summary>
internal static class CellFormat
{
    /// <summary>Whether the value is shown times 100. A per cent sign that is only text does not do that.</summary>
    public static bool IsPercentage(ReadOnlySpan<char> format)
    {
        bool isQuoted = false;
        for (int i = 0; i < format.Length; i++)
        {
            if (format[i] == '"')
                isQuoted = !isQuoted;
            if (isQuoted)
                continue;
            if (format[i] == '%')
                return true;

            // These take the next character as text: to show it, to leave its width blank, or to fill the cell.
            if (format[i] is '\\' or '_' or '*')
                i++;
        }

        return false;
    }
}
