using System.Globalization;

namespace Mortality.Samples;

/// <summary>
/// Reads the values of flags. A wrong text throws a <see cref="FormatException"/> or an
/// <see cref="OverflowException"/>, which <see cref="Flag"/> puts into words.
/// </summary>
internal static class Parse
{
    public static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public static long LongWhole(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    public static double Number(string text) =>
        text == "inf" ? double.PositiveInfinity : double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    public static DateOnly Date(string text) => DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary><c>1990-2019</c>, or one number alone.</summary>
    public static InclusiveRange Range(string text)
    {
        // The first character may be a minus sign.
        int dash = text.Length > 1 ? text.IndexOf('-', startIndex: 1) : -1;
        if (dash < 0)
            return new InclusiveRange(Whole(text), Whole(text));

        int first = Whole(text[..dash]);
        int last = Whole(text[(dash + 1)..]);
        if (first > last)
            throw new FormatException();
        return new InclusiveRange(first, last);
    }

    /// <summary>Values that are parted by commas.</summary>
    public static T[] List<T>(string text, Converter<string, T> parseOne) =>
        Array.ConvertAll(text.Split(','), parseOne);

    public static T Choice<T>(string text, (string Word, T Value)[] choices)
    {
        foreach ((string word, T value) in choices)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw new FormatException();
    }
}
