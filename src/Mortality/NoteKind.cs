namespace Mortality;

/// <summary>The subject of a <see cref="Note"/>. Later releases may add kinds.</summary>
public enum NoteKind
{
    /// <summary>The data are simulated, and describe no real people.</summary>
    SimulatedData = 0,

    /// <summary>Something about a file had to be assumed.</summary>
    InputAssumed = 1,

    /// <summary>Years were left out: they lack data, or the caller skipped them.</summary>
    YearsLeftOut = 2,

    /// <summary>The territory changed, or the total exposure jumps as if it had.</summary>
    TerritorialChange = 3,

    /// <summary>Faulty individual records were left out, on request.</summary>
    RecordsLeftOut = 4,

    /// <summary>Cells have no data, and were filled in or stay missing.</summary>
    MissingCells = 5,

    /// <summary>Cells have exposure and no deaths.</summary>
    ZeroDeaths = 6,

    /// <summary>Cells have deaths and no exposure, and were left out.</summary>
    DeathsWithoutExposure = 7,

    /// <summary>Thin top ages were pooled into an open group.</summary>
    AgesPooled = 8,

    /// <summary>The best lambda is infinite, or so small that it hardly smooths.</summary>
    LambdaAtLimit = 9,

    /// <summary>Rounding may have cost more digits than usual.</summary>
    ReducedAccuracy = 10,

    /// <summary>A statistic does not exist for this fit, and is <see cref="double.NaN"/>.</summary>
    UndefinedStatistic = 11,

    /// <summary>The index k was not matched to the deaths: it cannot be, or its forecast would run away.</summary>
    IndexNotAdjusted = 12,

    /// <summary>The last years are unlike the others, and rule the drift.</summary>
    UnusualLastYears = 13,

    /// <summary>The fitted rates of the last year are far from the given ones.</summary>
    JumpOffGap = 14,

    /// <summary>Some bootstrap replicates could not be fitted.</summary>
    ReplicatesFailed = 15,

    /// <summary>Something had to be assumed about the end of a life table.</summary>
    TableEnd = 16,

    /// <summary>A model replaces the rates of the oldest ages.</summary>
    Closure = 17,

    /// <summary>The caller set or shocked a value that is otherwise estimated.</summary>
    Scenario = 18,

    /// <summary>
    /// The rates, observed or projected, are too extreme to describe a real population, or do not fit what they are
    /// used with. The message says "implausible", and summaries and reports put it first.
    /// </summary>
    ImplausibleRates = 19,

    /// <summary>The likelihood has more than one maximum, so the data hardly determine the model.</summary>
    SeveralMaxima = 20,

    /// <summary>An open age group was kept out of a smoothing.</summary>
    OpenGroupNotSmoothed = 21,

    /// <summary>A graduation took other weights than the usual ones, because lambda was to be chosen.</summary>
    WeightsChosen = 22,

    /// <summary>A cohort's table has a model's fitted rates in years that the data cover.</summary>
    FittedPast = 23,

    /// <summary>A forecast's intervals and paths reach futures that no real population could have.</summary>
    RunawayBounds = 24,

    /// <summary>In some years, a graduation moves life expectancy by more than a year.</summary>
    GraduationBias = 25,

    /// <summary>A forecast rests on too few years to tell a trend from noise.</summary>
    FewYears = 26,

    /// <summary>Bootstrap replicates were scaled by the length of b, because its sum is too near 0 in some.</summary>
    ReplicatesRescaled = 27,

    /// <summary>Figures were converted from the unit that the caller stated.</summary>
    UnitConverted = 28,

    /// <summary>A life table's m, q and l do not follow from each other.</summary>
    ColumnsDisagree = 29,

    /// <summary>Single ages were estimated from groups of ages.</summary>
    Ungrouped = 30,

    /// <summary>The long-term rate of improvement, which the trend model assumes and does not estimate.</summary>
    LongTermRate = 31,

    /// <summary>A choice has no effect on this model.</summary>
    ChoiceIgnored = 32,

    /// <summary>Cohorts have too few cells, or none, and so no fitted effect.</summary>
    CohortsLeftOut = 33,

    /// <summary>The model does not suit some of the ages that it was fitted to.</summary>
    AgesUnsuited = 34,

    /// <summary>A compared model could not be fitted, valued or backtested, or ran away in its backtest.</summary>
    ModelFailed = 35,

    /// <summary>Which cells, years and annuity the figures of a comparison are about.</summary>
    BasisOfComparison = 36,

    /// <summary>The correlation between populations, which a joint simulation assumes and does not estimate.</summary>
    Correlation = 37,

    /// <summary>An open age group was smoothed as if it were its first age.</summary>
    OpenGroupSmoothed = 38,

    /// <summary>A scenario at a quantile of k stresses some old ages little, or the wrong way.</summary>
    WeakScenario = 39,

    /// <summary>A backtest's outcomes include the years of the pandemic.</summary>
    PandemicCompared = 40,

    /// <summary>How a select table's rows were read, or which of them were used.</summary>
    SelectRates = 41,

    /// <summary>A table was improved by a scale.</summary>
    Improvement = 42,

    /// <summary>Two tables were joined at an age.</summary>
    TablesJoined = 43,

    /// <summary>A table is used with a scale, or for lives, of the other sex.</summary>
    SexesDiffer = 44,

    /// <summary>A yield curve has rates that are more likely a mistake than a market's.</summary>
    UnusualInterest = 45,

    /// <summary>How the amounts of some experience were read, or why they were not.</summary>
    Amounts = 46,

    /// <summary>Too few died for bounds that rest on the normal distribution.</summary>
    FewDeaths = 47,

    /// <summary>A select table's ultimate rates were used, for lack of an age at selection.</summary>
    UltimateRates = 48,
}
