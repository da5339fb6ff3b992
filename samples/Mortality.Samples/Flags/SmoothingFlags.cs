namespace Mortality.Samples;

/// <summary>The choices of any Whittaker-Henderson fit.</summary>
internal static class SmoothingFlags
{
    // Plain numbers, with null for auto. The library refuses those out of range, in its own words.
    private static readonly Option<double?[]> Lambdas = Flag.Parsed(
        "--lambda",
        "N|auto",
        "How strongly to smooth; X,Z over two axes (auto, but 1e5 to graduate single years with exposure weights).",
        text => ParseOneOrTwo(text, ParseNumberOrAuto),
        wanted: "a number or auto, or two of those as X,Z"
    );

    private static readonly Option<int[]> Orders = Flag.Parsed(
        "--order",
        "Q",
        "The order of the penalised differences; X,Z over two axes (2).",
        text => ParseOneOrTwo(text, Parse.Whole),
        wanted: "a whole number, or two as X,Z"
    );

    private static readonly Option<Criterion?> CriterionChoice = Flag.Choice(
        "--criterion",
        "What chooses lambda (reml).",
        ("reml", Criterion.Reml),
        ("aic", Criterion.Aic),
        ("bic", Criterion.Bic),
        ("gcv", Criterion.Gcv)
    );

    public static readonly Option<Dispersion?> DispersionChoice = Flag.Choice(
        "--dispersion",
        "Known for Poisson likelihood and estimated for least squares, unless given.",
        ("known", Dispersion.Known),
        ("estimated", Dispersion.Estimated)
    );

    public static Option[] All => [Lambdas, Orders, CriterionChoice, DispersionChoice];

    /// <summary>Whether lambda is typed as a number on every axis, so that nothing is left to choose.</summary>
    public static bool IsLambdaGiven(Call call) => call.Get(Lambdas) is [not null] or [not null, not null];

    public static SmoothingOptions Read(Call call)
    {
        if (IsLambdaGiven(call))
            call.MarkIdle("lambda is given", CriterionChoice);

        return new SmoothingOptions
        {
            Lambda = ReadLambda(call),
            Order = ReadOrder(call),
            Criterion = call.Get(CriterionChoice) ?? Criterion.Reml,
            Dispersion = call.Get(DispersionChoice) ?? Dispersion.Default,
        };
    }

    private static Lambda ReadLambda(Call call)
    {
        double?[]? values = call.Get(Lambdas);
        if (values is [var everyAxis])
            return FixedOrAuto(everyAxis);
        if (values is [var x, var z])
            return Lambda.ByAxis(FixedOrAuto(x), FixedOrAuto(z));

        // The default may be a fixed number, but whoever names a criterion wants lambda chosen by it.
        return call.Has(CriterionChoice) ? Lambda.Auto : Lambda.Default;
    }

    private static DifferenceOrder ReadOrder(Call call) =>
        call.Get(Orders) switch
        {
            [int everyAxis] => DifferenceOrder.Of(everyAxis),
            [int x, int z] => DifferenceOrder.ByAxis(x, z),
            _ => default(DifferenceOrder),
        };

    private static Lambda FixedOrAuto(double? value) => value is null ? Lambda.Auto : Lambda.Fixed(value.Value);

    private static T[] ParseOneOrTwo<T>(string text, Converter<string, T> parseOne)
    {
        T[] values = Parse.List(text, parseOne);
        if (values.Length > 2)
            throw new FormatException();
        return values;
    }

    private static double? ParseNumberOrAuto(string text)
    {
        if (text == "auto")
            return null;

        double number = Parse.Number(text);
        if (double.IsNaN(number))
            throw new FormatException();
        return number;
    }
}
