namespace Mortality.Reporting;

/// <summary>The choices of writing CSV.</summary>
public sealed record CsvOptions
{
    /// <summary>Commas and decimal points by default.</summary>
    public CsvStyle Style
    {
        get;
        init => field = Guard.Defined(value, nameof(Style));
    }
}

/// <summary>The marks that a CSV file is written with.</summary>
public enum CsvStyle
{
    /// <summary>Commas between cells, and decimal points.</summary>
    Comma = 0,

    /// <summary>Semicolons between cells, and decimal commas, as spreadsheets expect in much of Europe.</summary>
    Semicolon = 1,
}
