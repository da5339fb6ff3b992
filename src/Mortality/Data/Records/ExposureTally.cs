namespace Mortality.Data;

/// <summary>
/// Deaths and central exposures that were counted from individual lives. Tallies of parts of a book add up to that of
/// the whole.
/// </summary>
public sealed class ExposureTally
{
    internal const int MostFaultsKept = 100;

    // Without the note on the records that were left out, which a sum of tallies must write anew.
    private readonly Note[] _sourceNotes;

    private readonly Diagnosis[] _faults;

    internal ExposureTally(
        TallyBy by,
        Observations? counts,
        long lives,
        long leftOut,
        IEnumerable<Diagnosis> faults,
        IEnumerable<Note> sourceNotes
    )
    {
        By = by;
        Counts = counts;
        Lives = lives;
        LeftOut = leftOut;
        _faults = [.. faults.Take(MostFaultsKept)];
        Faults = [.. _faults.Select(fault => fault.Finding)];
        _sourceNotes = [.. sourceNotes.Distinct()];

        List<Note> notes = [.. _sourceNotes];
        if (_faults.Length > 0)
            notes.Add(TallyNotes.RecordsLeftOut(leftOut, records: lives + leftOut, _faults[0]));
        Notes = [.. notes];
    }

    /// <summary>The cells that were used.</summary>
    public TallyBy By { get; }

    /// <summary>
    /// How many sound records there were, whether or not they fall in the study window. A row with a count is that many
    /// records.
    /// </summary>
    public long Lives { get; }

    /// <summary>How many faulty records were left out.</summary>
    public long LeftOut { get; }

    /// <summary>Where the first hundred of those are, and what is wrong with each.</summary>
    public IReadOnlyList<string> Faults { get; }

    /// <summary>Whether no life was exposed, so that there is no grid.</summary>
    public bool IsEmpty => Counts is null;

    /// <summary>What was assumed or left out.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The deaths and exposures; null if no life was exposed.</summary>
    internal Observations? Counts { get; }

    /// <summary>Both tallies together, on a grid that holds both.</summary>
    public static ExposureTally operator +(ExposureTally left, ExposureTally right) => Guard.NotNull(left).Add(right);

    /// <summary>
    /// Takes deaths and exposures as a tally, such as one that another machine wrote as CSV. Its number of lives is
    /// not known, and counts as 0.
    /// </summary>
    public static ExposureTally FromExperience(Observations experience)
    {
        ArgumentNullException.ThrowIfNull(experience);
        bool hasMissingCells =
            experience.DeathsOrValues.Any(double.IsNaN) || experience.ExposuresOrWeights.Any(double.IsNaN);
        if (!experience.AreCounts || hasMissingCells)
            throw TallyErrors.NotATally(experience);

        TallyBy by = experience.Shape.Z?.Name switch
        {
            null => TallyBy.Age,
            "duration" => TallyBy.AgeAndDuration,
            "year" => TallyBy.AgeAndYear,
            _ => throw TallyErrors.NotATally(experience),
        };
        return new ExposureTally(by, experience, lives: 0, leftOut: 0, faults: [], experience.Notes);
    }

    /// <summary>Both tallies together, on a grid that holds both.</summary>
    public ExposureTally Add(ExposureTally other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.By != By)
            throw TallyErrors.CountedDifferently(this, other);

        return new ExposureTally(
            By,
            Sum(Counts, other.Counts),
            Lives + other.Lives,
            LeftOut + other.LeftOut,
            _faults.Concat(other._faults),
            _sourceNotes.Concat(other._sourceNotes)
        );
    }

    /// <summary>Deaths and exposures by age, summed over any second axis, ready to smooth.</summary>
    public ExperienceCurve ToCurve()
    {
        if (Counts is null)
            throw TallyErrors.NoCells();

        Curve deaths = SumByAge(Counts.DeathsOrValues, Counts.Shape);
        Curve exposures = SumByAge(Counts.ExposuresOrWeights, Counts.Shape);
        return new ExperienceCurve(deaths, exposures, Counts.Origin with { Notes = Notes });
    }

    /// <summary>Deaths and exposures by age and duration, or by age and year, ready to smooth.</summary>
    public ExperienceSurface ToSurface()
    {
        if (By == TallyBy.Age)
            throw TallyErrors.NoSecondAxis();
        if (Counts is null)
            throw TallyErrors.NoCells();

        Surface deaths = Counts.Shape.ToSurface(Counts.DeathsOrValues);
        Surface exposures = Counts.Shape.ToSurface(Counts.ExposuresOrWeights);
        return new ExperienceSurface(deaths, exposures, Counts.Origin with { Notes = Notes });
    }

    /// <summary>A tally by age and year as a population, ready for graduation or Lee-Carter.</summary>
    public MortalityData ToMortalityData(MortalityDataOptions? options = null)
    {
        if (By != TallyBy.AgeAndYear)
            throw TallyErrors.NoCalendarYears();
        return MortalityData.FromExperience(ToSurface(), options);
    }

    /// <summary>The number of lives, the grid and the totals.</summary>
    public override string ToString()
    {
        string records = Counted(Lives, "record");
        if (Counts is null)
            return Summary($"Tally of {records}: no exposure", Notes);
        return Summary(Invariant($"Tally of {records} over {Counts.Shape}: {Counts.Totals}"), Notes);
    }

    private static Curve SumByAge(double[] cells, Shape shape)
    {
        IEnumerable<double[]> rows = cells.Chunk(shape.Columns);
        return Curve.Own(shape.X, [.. rows.Select(row => row.Sum())]);
    }

    private static Observations? Sum(Observations? one, Observations? other)
    {
        if (one is null || other is null)
            return one ?? other;

        Shape shape = Covering(one.Shape, other.Shape);
        var deaths = new double[shape.Count];
        var exposures = new double[shape.Count];
        foreach (Observations part in new[] { one, other })
        {
            for (int cell = 0; cell < part.Shape.Count; cell++)
            {
                int cellOfSum = shape.PositionOf(part.Shape, cell);
                deaths[cellOfSum] += part.DeathsOrValues[cell];
                exposures[cellOfSum] += part.ExposuresOrWeights[cell];
            }
        }

        string source = one.Source == other.Source ? one.Source : "several tallies";
        var origin = new ObservationsOrigin(one.Name, source, Notes: []) { HasOpenAgeGroup = IsSumOpen(one, other) };
        return Observations.OfCounts(shape, deaths, exposures, origin);
    }

    /// <summary>An open group can take in the other part's deaths at its own age, but none may lie above it.</summary>
    private static bool IsSumOpen(Observations one, Observations other)
    {
        int lastAge = Math.Max(one.Shape.X.Labels.Last, other.Shape.X.Labels.Last);
        Observations[] openParts = Array.FindAll([one, other], part => part.Origin.HasOpenAgeGroup);
        if (Array.Exists(openParts, part => part.Shape.X.Labels.Last < lastAge))
            throw TallyErrors.AgesAboveOpenGroup(lastAge, nameof(other));

        return openParts.Length > 0;
    }

    private static Shape Covering(Shape one, Shape other)
    {
        Axis ages = Covering(one.X, other.X);
        return one.Z is null ? new Shape(ages) : new Shape(ages, Covering(one.Z, other.Z!));
    }

    private static Axis Covering(Axis one, Axis other)
    {
        int first = Math.Min(one.Labels.First, other.Labels.First);
        int last = Math.Max(one.Labels.Last, other.Labels.Last);
        return new Axis(one.Name, first, last);
    }
}
