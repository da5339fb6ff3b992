using System.Globalization;
using System.Text;

namespace Mortality.Data;

/// <summary>
/// A date as it is spelled: its year, and two other numbers whose order may be open. A time after it is ignored.
/// </summary>
/// <param name="IsOpen">Whether the spelling leaves open which is the day. If not, <c>First</c> is the day.</param>
internal readonly record struct DateText(int Year, int First, int Second, bool IsOpen)
{
    /// <summary>The order that the date proves, if any.</summary>
    public DateOrder Evidence =>
        !IsOpen || First > 12 == Second > 12 ? DateOrder.Detect
        : First > 12 ? DateOrder.DayFirst
        : DateOrder.MonthFirst;

    public bool NeedsOrder => IsOpen && First != Second && Math.Min(First, Second) is >= 1 and <= 12;

    /// <summary>
    /// Reads 2024-01-31, 20240131, 31/01/2024, 1/31/2024, 31.1.2024, 31 Jan 2024, 31JAN2024 and January 31, 2024.
    /// </summary>
    public static DateText? Split(ReadOnlySpan<byte> text)
    {
        Span<(int Value, int Digits)> parts = stackalloc (int, int)[3];
        int count = 0,
            i = 0;
        for (; count < 3 && i < text.Length && !(count == 1 && parts[0].Digits == 8); count++)
        {
            while (
                count > 0 && i < text.Length && text[i] is (byte)'-' or (byte)'/' or (byte)'.' or (byte)' ' or (byte)','
            )
            {
                i++;
            }

            int start = i,
                value = 0;
            while (i < text.Length && i - start < 9 && char.IsAsciiDigit((char)text[i]))
                value = value * 10 + text[i++] - '0';
            parts[count] = (value, i - start);
            while (parts[count].Digits == 0 && i < text.Length && char.IsAsciiLetter((char)text[i]))
                i++;
            if (parts[count].Digits == 0 && (parts[count].Value = Month(text[start..i])) == 0)
                return null;
        }

        if (i < text.Length && !(text[i] is (byte)'T' or (byte)' ' && text[i..].Contains((byte)':')))
            return null;
        return parts[..count] switch
        {
            [(var all, 8)] => new(all / 10_000, all % 100, all / 100 % 100, false),
            [(var year, 4), (var month, <= 2), (var day, 1 or 2)] => new(year, day, month, false),
            [(var day, 1 or 2), (var month, 0), (var year, 4)] => new(year, day, month, false),
            [(var month, 0), (var day, 1 or 2), (var year, 4)] => new(year, day, month, false),
            [(var first, 1 or 2), (var second, 1 or 2), (var year, 4)] => new(year, first, second, true),
            _ => null,
        };
    }

    /// <summary>The date, or null if the calendar has none such.</summary>
    public DateOnly? In(DateOrder order)
    {
        (int day, int month) = IsOpen && order == DateOrder.MonthFirst ? (Second, First) : (First, Second);
        return Year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(Year, month)
            ? new(Year, month, day)
            : null;
    }

    private static int Month(ReadOnlySpan<byte> name)
    {
        for (int month = 1; month <= 12; month++)
        {
            string full = DateTimeFormatInfo.InvariantInfo.GetMonthName(month);
            if (
                name.Length >= 3
                && name.Length <= full.Length
                && Ascii.EqualsIgnoreCase(name, full.AsSpan(0, name.Length))
            )
            {
                return month;
            }
        }

        return 0;
    }
}
