namespace Mortality.Data;

/// <summary>Observed deaths and exposures by single age and calendar year. Rates are always deaths over exposure.</summary>
/// <remarks>Fractional and zero deaths, zero exposure, missing cells and rates above 1 are all ordinary.</remarks>
public sealed class MortalityData : MortalityRates
{
    /// <summary>The highest age that is accepted.</summary>
    internal const int MaxAge = 200;

    internal MortalityData(Surface deaths, Surface exposures, MortalityDataOptions origin, IEnumerable<Note> notes) =>
        (Counts, Origin) = (new ExperienceSurface(deaths, exposures, origin.Population, origin.Source, notes), origin);

    /// <inheritdoc/>
    public override Surface Rates => ObservedRates;

    /// <inheritdoc/>
    public override IReadOnlyList<Note> Notes => Counts.Notes;

    internal override ExperienceSurface Counts { get; }

    internal override MortalityDataOptions Origin { get; }

    internal override MortalityData AsObserved => this;

    internal override MortalityData Whole => this;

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
        if (
            deaths.Length == 0
            || deaths.GetLength(0) != exposures.GetLength(0)
            || deaths.GetLength(1) != exposures.GetLength(1)
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"deaths and exposures need the same shape, with at least one cell, but are {deaths.GetLength(0)} "
                        + $"by {deaths.GetLength(1)} "
                        + $"and {exposures.GetLength(0)} by {exposures.GetLength(1)}."
                ),
                nameof(exposures)
            );
        }

        Axis ages = Axis.OfAges(InclusiveRange.Starting(firstAge, deaths.GetLength(0)));
        Axis years = Axis.OfYears(InclusiveRange.Starting(firstYear, deaths.GetLength(1)));
        return FromExperience(
            new(new Surface(ages, years, deaths), new Surface(ages, years, exposures)),
            options ?? new()
        );
    }

    /// <summary>Takes deaths and exposures by age and year, such as a tally of individual records.</summary>
    /// <param name="options">By default the experience's own name and source, both sexes, and no open age group.</param>
    public static MortalityData FromExperience(ExperienceSurface experience, MortalityDataOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(experience);
        (Axis x, Axis z) = (experience.Deaths.X, experience.Deaths.Z);
        if (
            x.Labels.First < 0
            || x.Labels.Last > MaxAge
            || z.Name.Equals("duration", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new ArgumentException(
                Invariant($"Ages from 0 to {MaxAge} by calendar years are needed, but these are {x} by {z}."),
                nameof(experience)
            );
        }

        (Axis ages, Axis years) = (Axis.OfAges(x.Labels), Axis.OfYears(z.Labels));
        return new(
            Surface.Own(ages, years, experience.Deaths.Cells),
            Surface.Own(ages, years, experience.Exposures.Cells),
            options ?? new() { Population = experience.Name, Source = experience.Source },
            experience.Notes
        );
    }

    /// <summary>Keeps the years from <paramref name="first"/> through <paramref name="last"/>.</summary>
    public MortalityData ForYears(int first, int last) => Select(Ages, Within(Years, first, last, "years"));

    /// <summary>Keeps the last <paramref name="count"/> years, as a backtest's recipe does at each origin.</summary>
    public MortalityData ForLastYears(int count) =>
        ForYears(Years.Last - Guard.Between(count, 1, Years.Count) + 1, Years.Last);

    /// <summary>Keeps the ages from <paramref name="first"/> through <paramref name="last"/>, and drops the others.</summary>
    public MortalityData ForAges(int first, int last) => Select(Within(Ages, first, last, "ages"), Years);

    /// <summary>
    /// Sums deaths and exposures from an age upward into one open group. An age beyond the data changes nothing.
    /// </summary>
    public MortalityData PoolAgesFrom(int age)
    {
        if (Guard.AtLeast(age, Ages.First) > Ages.Last)
            return this;
        var ages = new InclusiveRange(Ages.First, age);
        double[] deaths = ObservedDeaths.Cells[..(ages.Count * Years.Count)],
            exposures = Exposures.Cells[..deaths.Length];
        List<int> partial = [];
        for (int group = deaths.Length - Years.Count; group < deaths.Length; group++)
        {
            (deaths[group], exposures[group], bool isPartial) = Pool(group);
            if (isPartial)
                partial.Add(Shape.ZAt(group)!.Value);
        }

        var shape = new Shape(Axis.OfAges(ages), Exposures.Z);
        Note[] added =
            partial.Count == 0
                ? []
                :
                [
                    new(
                        NoteKind.MissingCells,
                        Invariant(
                            $"In {Labelled("year", partial)} some ages from {age} up are missing: "
                                + $"the open group pools the others."
                        )
                    ),
                ];
        return new(
            shape.ToSurface(deaths),
            shape.ToSurface(exposures),
            Origin with
            {
                HasOpenAgeGroup = true,
            },
            [.. Notes, .. added]
        );
    }

    /// <summary>Lists the cells that are missing, or whose rate or exposure is not positive. None of them stops a fit.</summary>
    public DataValidation Validate() => new(this);

    /// <summary>The population, its ranges and its totals.</summary>
    public override string ToString() => Summary(Invariant($"{Subject}: {Counts.Totals}"), Notes);

    internal static InclusiveRange Within(InclusiveRange available, int first, int last, string noun)
    {
        var wanted = new InclusiveRange(first, last);
        return available.Contains(wanted)
            ? wanted
            : throw new ArgumentOutOfRangeException(
                noun,
                Invariant($"The {noun} {wanted} reach outside the data: choose {noun} within {available}.")
            );
    }

    internal MortalityData Select(InclusiveRange ages, InclusiveRange years) =>
        new(
            ObservedDeaths.Slice(ages, years),
            Exposures.Slice(ages, years),
            Origin with
            {
                HasOpenAgeGroup = HasOpenAgeGroup && ages.Last == Ages.Last,
            },
            Notes
        );

    internal MortalityData With(Note note) => new(ObservedDeaths, Exposures, Origin, [.. Notes, note]);

    internal override MortalityData Redrawn(Func<double, double> draw, RunControl control) =>
        new(
            ObservedDeaths.With(Array.ConvertAll(ObservedDeaths.Cells, deaths => deaths > 0 ? draw(deaths) : deaths)),
            Exposures,
            Origin,
            []
        );

    // A cell that lacks either number gives neither, or the group's rate would be biased.
    private (double Deaths, double Exposure, bool IsPartial) Pool(int firstCell)
    {
        double deaths = 0,
            exposure = 0,
            allExposure = 0;
        bool any = false,
            lacking = false;
        for (int i = firstCell; i < Exposures.Cells.Length; i += Years.Count)
        {
            (double d, double e) = (ObservedDeaths.Cells[i], Exposures.Cells[i]);
            allExposure += e;
            if (double.IsNaN(d + e))
                lacking |= e != 0;
            else
                (deaths, exposure, any) = (deaths + d, exposure + e, true);
        }

        return any ? (deaths, exposure, lacking) : (double.NaN, allExposure, false);
    }
}
