using System.Globalization;

namespace Mortality.Samples;

/// <summary>Makes options that refuse a wrong value with a message that says what is wanted.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string help) => new(name) { Description = help };

    public static Option<int?> Whole(string name, string shape, string help) =>
        Parsed<int?>(name, shape, help, text => WholeIn(text), "a whole number");

    public static Option<double?> Number(string name, string shape, string help) =>
        Parsed<double?>(name, shape, help, text => NumberIn(text), "a number with a decimal point");

    public static Option<InclusiveRange?> Range(string name, string help) =>
        Parsed<InclusiveRange?>(
            name,
            "A-B",
            help,
            text => RangeIn(text),
            "a range with the lower end first, such as 1990-2019"
        );

    public static Option<T?> Choice<T>(string name, string help, params (string Word, T Value)[] choices)
        where T : struct =>
        Parsed<T?>(
            name,
            string.Join('|', choices.Select(choice => choice.Word)),
            help,
            text => Chosen(text, choices),
            "one of " + string.Join(", ", choices.Select(choice => choice.Word))
        );

    public static Option<T> Parsed<T>(string name, string shape, string help, Func<string, T> parse, string wanted) =>
        new(name)
        {
            HelpName = shape,
            Description = help,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                try
                {
                    return parse(result.Tokens[^1].Value);
                }
                catch (Exception error) when (error is FormatException or OverflowException)
                {
                    result.AddError($"{name} takes {wanted}, not '{result.Tokens[^1].Value}'.");
                    return default;
                }
            },
        };

    public static int WholeIn(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public static double NumberIn(string text) =>
        text == "inf" ? double.PositiveInfinity : double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    public static InclusiveRange RangeIn(string text)
    {
        // The first character may be a minus sign.
        int dash = text.Length > 1 ? text.IndexOf('-', 1) : -1;
        (int first, int last) =
            dash < 0 ? (WholeIn(text), WholeIn(text)) : (WholeIn(text[..dash]), WholeIn(text[(dash + 1)..]));
        return first <= last ? new(first, last) : throw new FormatException();
    }

    public static T Chosen<T>(string text, params (string Word, T Value)[] choices) =>
        Array.FindIndex(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase))
            is >= 0
                and int at
            ? choices[at].Value
            : throw new FormatException();
}
