using System.Globalization;
using System.Text;

namespace Mortality.Data;

/// <summary>
/// A date as it is spelled: its year, and two other numbers whose order may be open. A time after it is ignored.
/// </summary>
/// <param name="IsOpen">Whether the spelling leaves open which is the day. If not, <c>First</c> is the day.</param>
internal readonly record struct DateText(int Year, int First, int Second, bool IsOpen)
{
    private const int Months = 12;

    // As in 20240131. One digit more is read, so that a longer number is no date.
    private const int DigitsOfWholeDate = 8;

    /// <summary>The order that the date proves, if any.</summary>
    public DateOrder Evidence
    {
        get
        {
            bool firstMustBeDay = First > Months;
            bool secondMustBeDay = Second > Months;
            if (!IsOpen || firstMustBeDay == secondMustBeDay)
                return DateOrder.Detect;
            return firstMustBeDay ? DateOrder.DayFirst : DateOrder.MonthFirst;
        }
    }

    public bool NeedsOrder => IsOpen && First != Second && Math.Min(First, Second) is >= 1 and <= Months;

    /// <summary>
    /// Reads 2024-01-31, 20240131, 31/01/2024, 1/31/2024, 31.1.2024, 31 Jan 2024, 31JAN2024 and January 31, 2024.
    /// </summary>
    public static DateText? Split(ReadOnlySpan<byte> text)
    {
        // Nearly every file writes its dates this way, so it is worth a short cut.
        if (text is [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _] && OfIso(text) is DateText iso)
            return iso;

        int at = 0;
        Part first = ReadPart(text, ref at);
        if (first.Digits == DigitsOfWholeDate)
            return IsEndOrTime(text[at..]) ? OfDigits(first.Value) : null;

        Part second = ReadPartAfterMarks(text, ref at);
        Part third = ReadPartAfterMarks(text, ref at);
        if (!IsEndOrTime(text[at..]))
            return null;
        if (first.IsYear && (second.IsShort || second.IsMonthName) && third.IsShort)
            return Fixed(first.Value, month: second.Value, day: third.Value);
        if (!third.IsYear)
            return null;
        if (first.IsShort && second.IsMonthName)
            return Fixed(third.Value, month: second.Value, day: first.Value);
        if (first.IsMonthName && second.IsShort)
            return Fixed(third.Value, month: first.Value, day: second.Value);
        return first.IsShort && second.IsShort
            ? new DateText(third.Value, first.Value, second.Value, IsOpen: true)
            : null;
    }

    /// <summary>The date, or null if the calendar has none such.</summary>
    public DateOnly? In(DateOrder order)
    {
        bool isMonthFirst = IsOpen && order == DateOrder.MonthFirst;
        int day = isMonthFirst ? Second : First;
        int month = isMonthFirst ? First : Second;
        if (Year < 1 || month is < 1 or > Months || day < 1 || day > DateTime.DaysInMonth(Year, month))
            return null;
        return new DateOnly(Year, month, day);
    }

    private static DateText Fixed(int year, int month, int day) => new(year, day, month, IsOpen: false);

    private static DateText? OfIso(ReadOnlySpan<byte> text)
    {
        int year = NumberText.WholeOrNegative(text[..4]);
        int month = NumberText.WholeOrNegative(text[5..7]);
        int day = NumberText.WholeOrNegative(text[8..]);
        return year < 0 || month < 0 || day < 0 ? null : Fixed(year, month, day);
    }

    private static DateText OfDigits(int digits) => Fixed(digits / 10_000, digits / 100 % 100, digits % 100);

    private static bool IsEndOrTime(ReadOnlySpan<byte> rest) =>
        rest.IsEmpty || (rest[0] is (byte)'T' or (byte)' ' or (byte)':' && rest.Contains((byte)':'));

    private static Part ReadPartAfterMarks(ReadOnlySpan<byte> text, ref int at)
    {
        while (at < text.Length && text[at] is (byte)'-' or (byte)'/' or (byte)'.' or (byte)' ' or (byte)',')
            at++;
        return ReadPart(text, ref at);
    }

    private static Part ReadPart(ReadOnlySpan<byte> text, ref int at)
    {
        int start = at;
        int end = at;
        int value = 0;
        for (; end < text.Length && end - start <= DigitsOfWholeDate && char.IsAsciiDigit((char)text[end]); end++)
            value = value * 10 + text[end] - '0';

        at = end;
        if (end > start)
            return new Part(value, Digits: end - start);

        while (at < text.Length && char.IsAsciiLetter((char)text[at]))
            at++;
        return new Part(MonthNamed(text[start..at]), Digits: 0);
    }

    /// <summary>From 1 to 12, by three letters or more of its English name; otherwise 0.</summary>
    private static int MonthNamed(ReadOnlySpan<byte> name)
    {
        for (int month = 1; month <= Months && name.Length >= 3; month++)
        {
            string full = DateTimeFormatInfo.InvariantInfo.GetMonthName(month);
            if (name.Length <= full.Length && Ascii.EqualsIgnoreCase(name, full.AsSpan(0, name.Length)))
                return month;
        }

        return 0;
    }

    /// <summary>A number, or a month by its name, which has no digits.</summary>
    private readonly record struct Part(int Value, int Digits)
    {
        public bool IsYear => Digits == 4;

        public bool IsShort => Digits is 1 or 2;

        public bool IsMonthName => Digits == 0 && Value > 0;
    }
}
