namespace Mortality.Data;

/// <summary>
/// Observed deaths and exposures by single age and calendar year. Rates are always deaths over exposure.
/// </summary>
/// <remarks>Fractional and zero deaths, zero exposure, missing cells and rates above 1 are all ordinary.</remarks>
public sealed class MortalityData : MortalityRates
{
    /// <summary>The highest age that is accepted.</summary>
    internal const int MaxAge = 200;

    internal const int MaxYear = 9999;

    /// <summary>The longest span of years that is accepted.</summary>
    internal const int MostYears = 1_000;

    internal MortalityData(Surface deaths, Surface exposures, MortalityDataOptions origin, IEnumerable<Note> notes)
    {
        Counts = new ExperienceSurface(
            deaths,
            exposures,
            new ObservationsOrigin(origin.Population, origin.Source, notes)
        );
        Origin = origin;
    }

    /// <inheritdoc/>
    public override Surface Rates => ObservedRates;

    /// <inheritdoc/>
    public override IReadOnlyList<Note> Notes => Counts.Notes;

    internal override ExperienceSurface Counts { get; }

    internal override MortalityDataOptions Origin { get; }

    internal override MortalityData AsObserved => this;

    internal override MortalityData BeforeSelection => this;

    /// <summary>
    /// Copies arrays with a row for each age and a column for each year. <see cref="double.NaN"/> is a missing cell.
    /// </summary>
    public static MortalityData FromArrays(
        int firstAge,
        int firstYear,
        double[,] deaths,
        double[,] exposures,
        MortalityDataOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(deaths);
        ArgumentNullException.ThrowIfNull(exposures);
        int ageCount = deaths.GetLength(0);
        int yearCount = deaths.GetLength(1);
        if (deaths.Length == 0 || exposures.GetLength(0) != ageCount || exposures.GetLength(1) != yearCount)
            throw DataErrors.ArraysEmptyOrUnlike(deaths, exposures);

        Axis ages = Axis.OfAges(InclusiveRange.Starting(firstAge, ageCount));
        Axis years = Axis.OfYears(InclusiveRange.Starting(firstYear, yearCount));
        RequireWithinLimits(new Shape(ages, years), nameof(deaths));

        var experience = new ExperienceSurface(new Surface(ages, years, deaths), new Surface(ages, years, exposures));
        return FromExperience(experience, options ?? new MortalityDataOptions());
    }

    /// <summary>Takes deaths and exposures by age and year, such as a tally of individual records.</summary>
    /// <param name="options">
    /// By default the experience's own name and source, and both sexes. A last age that its file marks as open stays
    /// so.
    /// </param>
    public static MortalityData FromExperience(ExperienceSurface experience, MortalityDataOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(experience);
        RequireWithinLimits(experience.Shape, nameof(experience));

        // Whatever the experience calls its axes, from here on they are "age" and "year".
        var shape = new Shape(Axis.OfAges(experience.Deaths.X.Labels), Axis.OfYears(experience.Deaths.Z.Labels));
        Surface deaths = shape.ToSurface(experience.Deaths.Cells);
        Surface exposures = shape.ToSurface(experience.Exposures.Cells);
        options ??= new MortalityDataOptions { Population = experience.Name, Source = experience.Source };
        if (experience.Origin.HasOpenAgeGroup)
            options = options with { HasOpenAgeGroup = true };

        return new MortalityData(deaths, exposures, options, experience.Notes);
    }

    /// <summary>Keeps the years from <paramref name="first"/> through <paramref name="last"/>.</summary>
    public MortalityData ForYears(int first, int last) => Select(Ages, Within(Years, first, last, "years"));

    /// <summary>Keeps the last <paramref name="count"/> years, as a backtest's recipe does at each origin.</summary>
    public MortalityData ForLastYears(int count)
    {
        Guard.Between(count, 1, Years.Count);
        return ForYears(Years.Last - count + 1, Years.Last);
    }

    /// <summary>
    /// Keeps the ages from <paramref name="first"/> through <paramref name="last"/>, and drops the others.
    /// </summary>
    public MortalityData ForAges(int first, int last) => Select(Within(Ages, first, last, "ages"), Years);

    /// <summary>
    /// Sums deaths and exposures from an age upward into one open group. An age beyond the data changes nothing.
    /// </summary>
    public MortalityData PoolAgesFrom(int age)
    {
        Guard.AtLeast(age, Ages.First);
        return age > Ages.Last ? this : AgePooling.Pool(this, age);
    }

    /// <summary>
    /// Lists the cells that are missing, or whose rate or exposure is not positive. None of them stops a fit.
    /// </summary>
    public DataValidation Validate() => new(this);

    /// <summary>The population, its ranges and its totals.</summary>
    public override string ToString() => Summary(Invariant($"{Subject}: {Counts.Totals}"), Notes);

    /// <summary>The range that a caller asks for, which must lie within the available one.</summary>
    /// <param name="noun">"ages" or "years", for the error.</param>
    internal static InclusiveRange Within(InclusiveRange available, int first, int last, string noun)
    {
        var wanted = new InclusiveRange(first, last);
        if (!available.Contains(wanted))
            throw DataErrors.OutsideData(noun, wanted, available);
        return wanted;
    }

    internal MortalityData Select(InclusiveRange ages, InclusiveRange years)
    {
        bool keepsOpenGroup = HasOpenAgeGroup && ages.Last == Ages.Last;
        MortalityDataOptions origin = Origin with { HasOpenAgeGroup = keepsOpenGroup };
        return new MortalityData(
            ObservedDeaths.Slice(ages, years),
            Exposures.Slice(ages, years),
            origin,
            NotesFor(years)
        );
    }

    internal MortalityData WithNote(Note note) => new(ObservedDeaths, Exposures, Origin, [.. Notes, note]);

    internal override MortalityData AsKnownIn(int year, RunControl control) => ForYears(Years.First, year);

    internal override MortalityData Redrawn(Func<double, double> draw, RunControl control)
    {
        double[] redrawn = Array.ConvertAll(ObservedDeaths.Cells, deaths => deaths > 0 ? draw(deaths) : deaths);
        return new MortalityData(ObservedDeaths.With(redrawn), Exposures, Origin, notes: []);
    }

    private static void RequireWithinLimits(Shape shape, string parameter)
    {
        InclusiveRange ages = shape.X.Labels;
        InclusiveRange years = shape.Z!.Labels;
        bool areAges = ages.First >= 0 && ages.Last <= MaxAge;
        bool areYears = years.First >= 0 && years.Last <= MaxYear && years.Count <= MostYears;
        bool isByDuration = shape.Z.Name.Equals("duration", StringComparison.OrdinalIgnoreCase);
        if (!areAges || !areYears || isByDuration)
            throw DataErrors.NotByAgeAndYear(shape, parameter);
    }

    /// <summary>A change of territory is of no concern to years that all lie on one side of it.</summary>
    private IEnumerable<Note> NotesFor(InclusiveRange years)
    {
        if (years == Years)
            return Notes;

        ExposureJumps jumps = Origin.ExposureJumps;
        return [.. Notes.Except(jumps.NotesWithin(Years)), .. jumps.NotesWithin(years)];
    }
}
