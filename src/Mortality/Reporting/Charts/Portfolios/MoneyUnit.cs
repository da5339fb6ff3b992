namespace Mortality.Reporting;

/// <summary>The unit that keeps sums of money short on an axis.</summary>
internal sealed record MoneyUnit(double Size, string? Name)
{
    public static MoneyUnit Suiting(double largest) =>
        largest switch
        {
            >= 2e9 => new MoneyUnit(1e9, "billions"),
            >= 2e6 => new MoneyUnit(1e6, "millions"),
            >= 2e4 => new MoneyUnit(1e3, "thousands"),
            _ => new MoneyUnit(1, Name: null),
        };

    /// <summary>Such as <c>Payments (millions)</c>.</summary>
    public string Caption(string quantity) => Name is null ? quantity : $"{quantity} ({Name})";
}
