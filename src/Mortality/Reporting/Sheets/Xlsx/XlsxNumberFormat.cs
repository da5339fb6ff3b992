namespace Mortality.Reporting;

/// <summary>How a workbook shows a number. The cell holds all its digits, whatever the format.</summary>
/// <param name="Decimals">Null for scientific notation.</param>
internal readonly record struct XlsxNumberFormat(int? Decimals, bool HasSeparators)
{
    // The largest number of a column gets seven digits, but from two to six decimals.
    private const int Digits = 7;
    private const int FewestDecimals = 2;
    private const int MostDecimals = 6;

    // Years stay below this, and so get no separator.
    private const double LeastWithSeparators = 1e4;
    private const double LeastScientific = 1e15;

    public static XlsxNumberFormat Scientific => default;

    /// <summary>In Excel's notation, such as <c>#,##0.00</c>.</summary>
    public string Code =>
        Decimals switch
        {
            null => "0.00E+00",
            0 => WholePart,
            int decimals => $"{WholePart}.{new string('0', decimals)}",
        };

    private string WholePart => HasSeparators ? "#,##0" : "0";

    public static XlsxNumberFormat Suiting(IEnumerable<double> numbers)
    {
        double largest = 0;
        bool areWhole = true;
        foreach (double number in numbers.Where(double.IsFinite))
        {
            largest = Math.Max(largest, Math.Abs(number));
            areWhole &= double.IsInteger(number);
        }

        int decimals = areWhole ? 0 : Math.Clamp(Digits - WholeDigitsOf(largest), FewestDecimals, MostDecimals);
        return new XlsxNumberFormat(decimals, HasSeparators: largest >= LeastWithSeparators);
    }

    /// <summary>False if the number would look like 0 and is not, or would be too long.</summary>
    public bool Shows(double number)
    {
        double size = Math.Abs(number);
        return size == 0 || (size < LeastScientific && size >= Math.Pow(10, -(Decimals ?? 0)));
    }

    /// <summary>The characters that it takes, with room for a sign.</summary>
    public int LengthOf(double number)
    {
        if (Decimals is not int decimals)
            return "-0.00E+000".Length;

        int digits = WholeDigitsOf(Math.Abs(number));
        int separators = HasSeparators ? (digits - 1) / 3 : 0;
        return "-.".Length + digits + separators + decimals;
    }

    private static int WholeDigitsOf(double size) => size < 10 ? 1 : (int)Math.Log10(size) + 1;
}
