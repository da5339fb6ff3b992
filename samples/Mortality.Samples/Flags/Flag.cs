using System.CommandLine.Parsing;

namespace Mortality.Samples;

/// <summary>Makes flags that refuse a wrong value with a message that says what is wanted.</summary>
/// <remarks>A placeholder stands for the value in the help, as N does in <c>--horizon N</c>.</remarks>
internal static class Flag
{
    public static Option<bool> Switch(string name, string help) => new(name) { Description = help };

    public static Option<string> Text(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help };

    /// <summary>A flag that may be typed many times.</summary>
    public static Option<string[]> Repeated(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help };

    public static Option<int?> Whole(string name, string placeholder, string help) =>
        Parsed<int?>(name, placeholder, help, text => Parse.Whole(text), wanted: "a whole number");

    public static Option<double?> Number(string name, string placeholder, string help) =>
        Parsed<double?>(name, placeholder, help, text => Parse.Number(text), wanted: "a number with a decimal point");

    public static Option<DateOnly?> Date(string name, string help) =>
        Parsed<DateOnly?>(name, "DATE", help, text => Parse.Date(text), wanted: "a date such as 2024-12-31");

    public static Option<InclusiveRange?> Range(string name, string help)
    {
        const string Wanted = "a range with the lower end first, such as 1990-2019";
        return Parsed<InclusiveRange?>(name, "A-B", help, text => Parse.Range(text), Wanted);
    }

    public static Option<T?> Choice<T>(string name, string help, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = Array.ConvertAll(choices, choice => choice.Word);
        string placeholder = string.Join('|', words);
        string wanted = "one of " + string.Join(", ", words);
        return Parsed<T?>(name, placeholder, help, text => Parse.Choice(text, choices), wanted);
    }

    /// <param name="parse">It refuses a text by throwing, as those of <see cref="Parse"/> do.</param>
    /// <param name="wanted">What the flag takes, for the message that refuses anything else.</param>
    public static Option<T> Parsed<T>(
        string name,
        string placeholder,
        string help,
        Func<string, T> parse,
        string wanted
    )
    {
        return new Option<T>(name)
        {
            HelpName = placeholder,
            Description = help,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = ParseOrRefuse,
        };

        T? ParseOrRefuse(ArgumentResult argument)
        {
            string text = argument.Tokens[^1].Value;
            try
            {
                return parse(text);
            }
            catch (Exception error) when (error is FormatException or OverflowException)
            {
                argument.AddError($"{name} takes {wanted}, not '{text}'.");
                return default;
            }
        }
    }
}
