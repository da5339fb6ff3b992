namespace Mortality.Samples;

/// <summary>One use of a verb: what was typed, and where the answer goes.</summary>
internal sealed record Call(ParseResult Parsed, string InputPath, bool WantsSummary, Terminal Terminal)
{
    /// <summary>A flag's value: null, false or empty if it was not typed, or if this verb lacks it.</summary>
    public T? Get<T>(Option<T> flag) => Parsed.GetValue(flag);

    /// <summary>Whether a flag was typed.</summary>
    public bool Has(Option flag) => Parsed.GetResult(flag) is { Implicit: false };

    public void RefuseBoth(Option one, Option other)
    {
        if (Has(one) && Has(other))
            throw UsageErrors.BothGiven(one, other);
    }

    public Call WithoutProgressBars() => this with { Terminal = Terminal with { AreErrorsWatched = false } };

    public void Save(Report report, string file)
    {
        // A slip of the hand must not replace the data with a report on them.
        bool isNamedLikeData = Path.GetExtension(file).ToUpperInvariant() is ".CSV" or ".TXT" or ".ZIP";
        if (isNamedLikeData || Path.GetFullPath(file) == Path.GetFullPath(InputPath))
            throw UsageErrors.NotAReportName(file);

        report.SaveHtml(file);
        Terminal.Errors.WriteLine($"The report is in {file}.");
    }
}
