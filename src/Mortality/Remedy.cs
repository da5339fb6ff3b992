namespace Mortality;

/// <summary>
/// An option that a note or an error points to. Their messages word it for programmers; an app can switch on it, and
/// word it for its own users. Later releases may add remedies.
/// </summary>
public enum Remedy
{
    /// <summary>Choose one of a source's countries.</summary>
    ChooseCountry = 0,

    /// <summary>Choose one of a table's sexes.</summary>
    ChooseSex = 1,

    /// <summary>Say which heading a column has.</summary>
    NameColumn = 2,

    /// <summary>Say which sign is the decimal mark.</summary>
    SetDecimalMark = 3,

    /// <summary>Say whether the day or the month comes first.</summary>
    SetDateOrder = 4,

    /// <summary>Say which sex a label stands for.</summary>
    ExplainSexLabel = 5,

    /// <summary>Say whether a label of a record's status is a death.</summary>
    ExplainDiedLabel = 6,

    /// <summary>Say whether a table's exposure is central or initial.</summary>
    SetExposureKind = 7,

    /// <summary>Give a study of records its last day.</summary>
    EndStudy = 8,

    /// <summary>Have faulty records left out.</summary>
    LeaveOutFaulty = 9,

    /// <summary>Ask for inverse-variance weights.</summary>
    WeighByInverseVariance = 10,

    /// <summary>Leave years out of a fit.</summary>
    SkipYears = 11,

    /// <summary>Start a projection from the rates that the model was given.</summary>
    JumpOffFromObserved = 12,

    /// <summary>Give a life table the data's own rates in the years of the data.</summary>
    TakePastFromData = 13,

    /// <summary>Replace a life table's oldest ages by Kannisto's curve.</summary>
    CloseTable = 14,

    /// <summary>End a life table at an age.</summary>
    EndTable = 15,

    /// <summary>Choose one of a workbook's sheets.</summary>
    ChooseSheet = 16,

    /// <summary>Choose one of a life table's years, or say which year some counts are of.</summary>
    ChooseYear = 17,

    /// <summary>Say in which unit a table's figures are.</summary>
    StateUnit = 18,

    /// <summary>Read ages in groups, and have them split into single ages.</summary>
    Ungroup = 19,

    /// <summary>Read a file as a life table, which needs no exposures.</summary>
    ReadAsLifeTable = 20,

    /// <summary>Choose among columns that were all recognised, or give one another meaning.</summary>
    ChooseColumn = 21,

    /// <summary>Give the trend model another long-term rate of improvement.</summary>
    SetLongTermRate = 22,

    /// <summary>Choose one of a published table's parts.</summary>
    ChoosePart = 23,

    /// <summary>Say what the rows of a select table stand for.</summary>
    SetSelectLayout = 24,

    /// <summary>Say that a yield curve's rates are in per cent.</summary>
    ReadAsPercent = 25,

    /// <summary>Choose one of a file's yield curves.</summary>
    ChooseCurve = 26,

    /// <summary>Keep a study of experience to some ages.</summary>
    ChooseAges = 27,

    /// <summary>Say in which years some experience was observed.</summary>
    DateExperience = 28,

    /// <summary>Say whether a yield curve has par yields, and how its rates are compounded.</summary>
    StateQuoting = 29,

    /// <summary>Say whether the first year of a policy is duration 0 or 1.</summary>
    SetFirstDuration = 30,

    /// <summary>Give the study a first day.</summary>
    StartStudy = 31,
}
