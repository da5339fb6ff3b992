namespace Mortality.Data;

/// <summary>Death rates by age and year, with the deaths and exposures behind them: observed, or graduated.</summary>
/// <remarks>Whatever takes this type takes either kind. Only the library can derive from it.</remarks>
public abstract class MortalityRates
{
    private protected MortalityRates() { }

    /// <summary>The central death rates that later stages use: observed or graduated, as this object is.</summary>
    public abstract Surface Rates { get; }

    /// <summary>The deaths as they were counted. Graduation never changes them.</summary>
    public Surface ObservedDeaths => Counts.Deaths;

    /// <summary>Observed deaths over exposures; missing where either is, or where there is no exposure.</summary>
    public Surface ObservedRates => Counts.Rates;

    /// <summary>Central exposures, in person-years.</summary>
    public Surface Exposures => Counts.Exposures;

    /// <summary>The ages.</summary>
    public InclusiveRange Ages => Shape.X.Labels;

    /// <summary>The calendar years.</summary>
    public InclusiveRange Years => Shape.Z!.Labels;

    /// <summary>Whether the last age stands for that age and all above it.</summary>
    public bool HasOpenAgeGroup => Origin.HasOpenAgeGroup;

    /// <summary>The name of the country or portfolio.</summary>
    public string Population => Origin.Population;

    /// <summary>Whose deaths these are.</summary>
    public Sex Sex => Origin.Sex;

    /// <summary>The files that were read, with their release where they state one.</summary>
    public string Source => Origin.Source;

    /// <summary>What was assumed, filled in or left out so far.</summary>
    public abstract IReadOnlyList<Note> Notes { get; }

    /// <summary>The observed deaths and exposures.</summary>
    internal abstract ExperienceSurface Counts { get; }

    /// <summary>Whose data these are, and where they come from.</summary>
    internal abstract MortalityDataOptions Origin { get; }

    /// <summary>The observed data on these same ages and years.</summary>
    internal abstract MortalityData AsObserved { get; }

    /// <summary>All the observed data that went into these rates, before any later selection.</summary>
    internal abstract MortalityData BeforeSelection { get; }

    internal Shape Shape => Counts.Shape;

    /// <summary>What summaries call these data: <c>Sweden, male, ages 0-100+, years 1970-2019</c>.</summary>
    internal string Subject
    {
        get
        {
            string openMark = HasOpenAgeGroup ? "+" : "";
            return Invariant($"{Population}, {Lower(Sex)}, ages {Ages}{openMark}, years {Years}");
        }
    }

    /// <summary>The same, with where they come from. It is kept, since every life table carries it.</summary>
    internal string SubjectAndSource => field ??= $"{Subject}, from {Source}";

    /// <summary>Whether a cell has both deaths and exposure on record.</summary>
    internal bool IsObserved(int cell) => !double.IsNaN(ObservedRates.Cells[cell]);

    /// <summary>Whether any age of a year has both on record.</summary>
    internal bool HasObservations(int year) => ObservedRates.HasValueIn(year);

    /// <summary>Whether any age of a year has a rate, observed or filled in by a graduation.</summary>
    internal bool HasRates(int year) => Rates.HasValueIn(year);

    /// <summary>The notes for a result of one year, which another year's rates cannot make implausible.</summary>
    internal virtual IReadOnlyList<Note> NotesOnYear(int year) => Notes;

    /// <summary>These rates as they would have been made in a past year, from nothing later.</summary>
    internal abstract MortalityRates AsKnownIn(int year, RunControl control);

    /// <summary>
    /// Repeats whatever made these rates on other deaths, as a bootstrap does. <paramref name="draw"/> makes them
    /// from each observed count.
    /// </summary>
    internal abstract MortalityRates Redrawn(Func<double, double> draw, RunControl control);
}
