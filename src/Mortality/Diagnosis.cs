namespace Mortality;

/// <summary>
/// What a note or an error has to say: its finding in words, and the options that it points to as data.
/// </summary>
/// <remarks>A finding names no option of the library's, so it suits any reader. It may quote a user's text.</remarks>
internal sealed class Diagnosis
{
    private readonly Func<string> _wordFinding;
    private readonly Remedy[] _remedies;

    /// <param name="remedies">They are alternatives.</param>
    public Diagnosis(string finding, params Remedy[] remedies)
        : this(() => finding, remedies) { }

    /// <summary>
    /// Words the finding only if it is read. The life table of every simulated path has notes, and hardly any are.
    /// </summary>
    public Diagnosis(Func<string> wordFinding, params Remedy[] remedies)
    {
        _wordFinding = wordFinding;
        _remedies = remedies;
    }

    /// <summary>Whole sentences, which are safe to print.</summary>
    public string Finding => field ??= Printable(_wordFinding());

    public IReadOnlyList<Remedy> Remedies => Array.AsReadOnly(_remedies);

    /// <summary>The finding, and the remedies in the words of the API.</summary>
    public string Message => field ??= FindingWithRemedies();

    public static implicit operator Diagnosis(string finding) => new(finding);

    /// <summary>The same, with words that say where or when it arose.</summary>
    public Diagnosis After(string opening) => new(opening + Finding, _remedies);

    /// <summary>The same, with one more alternative.</summary>
    public Diagnosis Or(Remedy remedy) => new(_wordFinding, [.. _remedies, remedy]);

    /// <summary>The same, with one alternative fewer.</summary>
    public Diagnosis Without(Remedy remedy) => new(_wordFinding, Array.FindAll(_remedies, other => other != remedy));

    private string FindingWithRemedies()
    {
        if (_remedies.Length == 0)
            return Finding;

        string clauses = string.Join(", or ", _remedies.Select(InWordsOfApi));
        return $"{Finding} {char.ToUpperInvariant(clauses[0])}{clauses[1..]}.";
    }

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
            Remedy.StartStudy => "start the study with TallyOptions.From",
            Remedy.EndStudy => "end the study with TallyOptions.To",
            Remedy.LeaveOutFaulty => "have such records left out with FaultyRecords.LeaveOut",
            Remedy.WeighByInverseVariance => "to repeat it at given lambdas, set GraduationWeights.InverseVariance",
            Remedy.SkipYears => "skip years with the fit's option SkipYears",
            Remedy.JumpOffFromObserved => "start from the given rates with JumpOff.Observed",
            Remedy.TakePastFromData => "take the data's own rates with PastRates.Observed",
            Remedy.CloseTable => "close the table with Closure.Kannisto",
            Remedy.EndTable => "end the table at an age with EndAt",
            Remedy.ChooseSheet => "choose a sheet with TableOptions.Sheet",
            Remedy.ChooseYear => "give the year with TableOptions.Year",
            Remedy.StateUnit => "state the unit with TableOptions.Unit",
            Remedy.Ungroup => "load grouped counts with GroupedData.Load, and call Ungroup",
            Remedy.ReadAsLifeTable => "read it with LifeTable.Load",
            Remedy.ChooseColumn => "to choose a column and its meaning yourself, set TableOptions.Columns",
            Remedy.SetLongTermRate => "set your own with TrendOptions.LongTermRate",
            Remedy.ChoosePart => "choose a part with TableOptions.Part",
            Remedy.SetSelectLayout => "if its rows stand for other ages, set TableOptions.SelectLayout",
            Remedy.ReadAsPercent => "if the rates are in per cent, set YieldCurveOptions.InPercent",
            Remedy.ChooseCurve => "choose a column with YieldCurveOptions.Column",
            Remedy.ChooseAges => "keep to some ages with ExperienceOptions.Ages",
            Remedy.DateExperience => "give its year with ExperienceOptions.Year, or tally with TallyBy.AgeAndYear",
            Remedy.StateQuoting => "say how they are quoted with YieldCurveOptions.Kind and Compounding",
            Remedy.SetFirstDuration => "say which with ExperienceOptions.FirstDuration",
            _ => throw new ArgumentOutOfRangeException(nameof(remedy)),
        };
}
