namespace Mortality;

/// <summary>
/// What a note or an error has to say: its finding in words, and the options that it points to as data.
/// </summary>
/// <remarks>A finding names no option of the library's, so it suits any reader. It may quote a user's text.</remarks>
/// <param name="remedies">They are alternatives.</param>
internal sealed class Diagnosis(string finding, params Remedy[] remedies)
{
    /// <summary>Whole sentences, which are safe to print.</summary>
    public string Finding => Printable(finding);

    public IReadOnlyList<Remedy> Remedies => Array.AsReadOnly(remedies);

    /// <summary>The finding, and the remedies in the words of the API.</summary>
    public string Message
    {
        get
        {
            if (remedies.Length == 0)
                return Finding;

            string clauses = string.Join(", or ", remedies.Select(InWordsOfApi));
            return $"{Finding} {char.ToUpperInvariant(clauses[0])}{clauses[1..]}.";
        }
    }

    public static implicit operator Diagnosis(string finding) => new(finding);

    /// <summary>The same, with words that say where or when it arose.</summary>
    public Diagnosis After(string opening) => new(opening + finding, remedies);

    /// <summary>The same, with one more alternative.</summary>
    public Diagnosis Or(Remedy remedy) => new(finding, [.. remedies, remedy]);

    private static string InWordsOfApi(Remedy remedy) =>
        remedy switch
        {
            Remedy.ChooseCountry => "choose one with HmdOptions.Country",
            Remedy.ChooseSex => "choose one sex with TableOptions.Sex",
            Remedy.NameColumn => "if a column goes by another heading, name it in TableOptions.Columns",
            Remedy.SetDecimalMark => "set TableOptions.DecimalMark",
            Remedy.SetDateOrder => "set TableOptions.DateOrder",
            Remedy.ExplainSexLabel => "say what a label means in TableOptions.SexLabels",
            Remedy.ExplainDiedLabel => "say what a label means in TableOptions.DiedLabels",
            Remedy.SetExposureKind => "set TableOptions.Exposure to Initial, which converts it, or to Central",
            Remedy.EndStudy => "end the study with TallyOptions.To",
            Remedy.LeaveOutFaulty => "have such records left out with FaultyRecords.LeaveOut",
            Remedy.WeighByInverseVariance => "to repeat it at given lambdas, set GraduationWeights.InverseVariance",
            Remedy.SkipYears => "skip years with the fit's option SkipYears",
            Remedy.JumpOffFromObserved => "start from the given rates with JumpOff.Observed",
            Remedy.TakePastFromData => "take the data's own rates with PastRates.Observed",
            Remedy.CloseTable => "close the table with Closure.Kannisto",
            Remedy.EndTable => "end the table at an age with EndAt",
            _ => throw new ArgumentOutOfRangeException(nameof(remedy)),
        };
}
