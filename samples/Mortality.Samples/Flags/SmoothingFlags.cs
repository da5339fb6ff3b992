namespace Mortality.Samples;

/// <summary>The choices of any Whittaker-Henderson fit.</summary>
internal static class SmoothingFlags
{
    private static readonly Option<string[]> Lambdas = Flag.Parsed(
        "--lambda",
        "N|auto",
        "How strongly to smooth; X,Z over two axes (auto, but 1e5 to graduate single years with exposure weights).",
        text => OneOrTwo(text, part => part == "auto" ? 0 : Flag.NumberIn(part)),
        "a number or auto, or two of those as X,Z"
    );

    private static readonly Option<string[]> Orders = Flag.Parsed(
        "--order",
        "Q",
        "The order of the penalised differences; X,Z over two axes (2).",
        text => OneOrTwo(text, part => Flag.WholeIn(part)),
        "a whole number, or two as X,Z"
    );

    private static readonly Option<Criterion?> Criteria = Flag.Choice(
        "--criterion",
        "What chooses lambda (reml).",
        ("reml", Criterion.Reml),
        ("aic", Criterion.Aic),
        ("bic", Criterion.Bic),
        ("gcv", Criterion.Gcv)
    );

    private static readonly Option<Dispersion?> Dispersions = Flag.Choice(
        "--dispersion",
        "Known for Poisson likelihood and estimated for least squares, unless given.",
        ("known", Dispersion.Known),
        ("estimated", Dispersion.Estimated)
    );

    public static Option[] All => [Lambdas, Orders, Criteria, Dispersions];

    public static SmoothingOptions Read(Call call) =>
        new()
        {
            Lambda = call.Get(Lambdas) switch
            {
                [var one] => LambdaIn(one),
                [var x, var z] => Lambda.ByAxis(LambdaIn(x), LambdaIn(z)),
                _ => call.Has(Criteria) ? Lambda.Auto : Lambda.Default,
            },
            Order = call.Get(Orders) is [_, ..] orders
                ? DifferenceOrder.ByAxis(Flag.WholeIn(orders[0]), Flag.WholeIn(orders[^1]))
                : default,
            Criterion = call.Get(Criteria) ?? default,
            Dispersion = call.Get(Dispersions) ?? default,
        };

    private static Lambda LambdaIn(string text) => text == "auto" ? Lambda.Auto : Flag.NumberIn(text);

    private static string[] OneOrTwo(string text, Func<string, double> check) =>
        text.Split(',') is { Length: <= 2 } parts && parts.All(part => !double.IsNaN(check(part)))
            ? parts
            : throw new FormatException();
}
