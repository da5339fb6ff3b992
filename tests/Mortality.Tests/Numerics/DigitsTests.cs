using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>Numbers that are read with all their digits at once, against the runtime's parser.</summary>
public class DigitsTests
{
    // Digits and marks before a cell must not leak into it.
    private const string Before = "9.99999.9999999.99";

    // Mostly digits, and the bytes on either side of them in ASCII.
    private static readonly Gen<string> Cells = Gen.Frequency(
        (3, Gen.String[Gen.Char["01234567890123456789."], 0, 18]),
        (1, Gen.String[Gen.Char["0123456789.,/:-e \u00B9\u00FF"], 0, 10])
    );

    [Fact]
    public void A_plain_decimal_has_the_parsers_value_to_the_bit_and_anything_else_is_left()
    {
        ForAll(Cells, count: 20_000, cell =>
        {
            var number = new double[1];
            bool isPlain = cell.Length <= 15 && Regex.IsMatch(cell, @"^[0-9]+\.?[0-9]*$");

            int read = Digits.ReadDecimals(TextOf(cell), EdgesOf(cell), stride: 2, (byte)'.', number);

            read.Should().Be(isPlain ? 1 : 0);
            number[0].Should().Be(isPlain ? double.Parse(cell, CultureInfo.InvariantCulture) : 0);
        });
    }

    [Fact]
    public void A_whole_number_has_up_to_eight_digits_and_a_flag_is_0_or_1()
    {
        ForAll(Cells, count: 20_000, cell =>
        {
            var whole = new double[1];
            var flag = new double[1];
            bool isWhole = Regex.IsMatch(cell, "^[0-9]{1,8}$");

            int wholes = Digits.ReadWholes(TextOf(cell), EdgesOf(cell), stride: 2, whole);
            int flags = Digits.ReadFlags(TextOf(cell), EdgesOf(cell), stride: 2, flag);

            wholes.Should().Be(isWhole ? 1 : 0);
            whole[0].Should().Be(isWhole ? int.Parse(cell, CultureInfo.InvariantCulture) : 0);
            flags.Should().Be(cell is "0" or "1" ? 1 : 0);
            flag[0].Should().Be(cell == "1" ? 1 : 0);
        });
    }

    private static byte[] TextOf(string cell) => Encoding.Latin1.GetBytes(Before + cell + "9");

    private static int[] EdgesOf(string cell) => [Before.Length, Before.Length + cell.Length];
}
