namespace Mortality.Data;

/// <summary>
/// Deaths and central exposures that were counted from individual lives. Tallies of parts of a book add up to that of the whole.
/// </summary>
public sealed class ExposureTally
{
    internal const int MostFaultsKept = 100;

    private readonly Note[] _sourceNotes;

    internal ExposureTally(
        TallyBy by,
        Observations? counts,
        long lives,
        long leftOut,
        IEnumerable<string> faults,
        IEnumerable<Note> notes
    )
    {
        (By, Counts, Lives, LeftOut, _sourceNotes) = (by, counts, lives, leftOut, [.. notes.Distinct()]);
        Faults = [.. faults.Take(MostFaultsKept)];
        Notes =
            leftOut == 0
                ? [.. _sourceNotes]
                :
                [
                    .. _sourceNotes,
                    new(
                        NoteKind.RecordsLeftOut,
                        Invariant(
                            $"Left out as faulty: {leftOut:N0} of {Counted(lives + leftOut, "record")}. The first: {Faults[0]}"
                        )
                    ),
                ];
    }

    /// <summary>The cells that were used.</summary>
    public TallyBy By { get; }

    /// <summary>How many sound records there were, whether or not they fall in the study window.</summary>
    public long Lives { get; }

    /// <summary>How many faulty records were left out.</summary>
    public long LeftOut { get; }

    /// <summary>Where the first hundred of those are, and what is wrong with each.</summary>
    public IReadOnlyList<string> Faults { get; }

    /// <summary>Whether no life was exposed, so that there is no grid.</summary>
    public bool IsEmpty => Counts is null;

    /// <summary>What was assumed or left out.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal Observations? Counts { get; }

    private Observations Grid =>
        Counts
        ?? throw new MortalityException(
            "No life was exposed, so the tally has no cells. Check the records, and the study window."
        );

    /// <summary>Both tallies together, on a grid that holds both.</summary>
    public static ExposureTally operator +(ExposureTally left, ExposureTally right) => Guard.NotNull(left).Add(right);

    /// <summary>
    /// Takes deaths and exposures as a tally, such as one that another machine wrote as CSV. Its number of lives is not known,
    /// and counts as 0.
    /// </summary>
    public static ExposureTally FromExperience(Observations experience)
    {
        TallyBy? by = Guard.NotNull(experience).Shape.Z?.Name switch
        {
            null => TallyBy.Age,
            "duration" => TallyBy.AgeAndDuration,
            "year" => TallyBy.AgeAndYear,
            _ => null,
        };
        return by is not null && experience.AreCounts && !experience.Amounts.Concat(experience.Bases).Any(double.IsNaN)
            ? new(by.Value, experience, 0, 0, [], experience.Notes)
            : throw new ArgumentException(
                Invariant(
                    $"A tally needs deaths and exposures, none missing, by age alone or with duration or year, but this "
                        + $"is {experience}."
                ),
                nameof(experience)
            );
    }

    /// <summary>Both tallies together, on a grid that holds both.</summary>
    public ExposureTally Add(ExposureTally other)
    {
        if (Guard.NotNull(other).By != By)
        {
            throw new ArgumentException(
                Invariant($"A tally by {By} cannot be added to one by {other.By}. Count both alike."),
                nameof(other)
            );
        }

        Observations? sum = Counts is null || other.Counts is null ? Counts ?? other.Counts : Sum(Counts, other.Counts);
        return new(
            By,
            sum,
            Lives + other.Lives,
            LeftOut + other.LeftOut,
            Faults.Concat(other.Faults),
            _sourceNotes.Concat(other._sourceNotes)
        );
    }

    /// <summary>Deaths and exposures by age, summed over any second axis, ready to smooth.</summary>
    public ExperienceCurve ToCurve()
    {
        return new(ByAge(Grid.Amounts), ByAge(Grid.Bases), Grid.Name, Grid.Source, Notes);

        Curve ByAge(double[] cells) =>
            Curve.Own(Grid.Shape.X, [.. cells.Chunk(Grid.Shape.Columns).Select(row => row.Sum())]);
    }

    /// <summary>Deaths and exposures by age and duration, or by age and year, ready to smooth.</summary>
    public ExperienceSurface ToSurface() =>
        By == TallyBy.Age
            ? throw new InvalidOperationException("This tally is by age alone. Use ToCurve, or set TallyOptions.By.")
            : new(Grid.Shape.ToSurface(Grid.Amounts), Grid.Shape.ToSurface(Grid.Bases), Grid.Name, Grid.Source, Notes);

    /// <summary>A tally by age and year as a population, ready for graduation or Lee-Carter.</summary>
    public MortalityData ToMortalityData(MortalityDataOptions? options = null) =>
        By == TallyBy.AgeAndYear
            ? MortalityData.FromExperience(ToSurface(), options)
            : throw new InvalidOperationException("A population needs calendar years. Tally with TallyBy.AgeAndYear.");

    /// <summary>The number of lives, the grid and the totals.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Tally of {Counted(Lives, "record")}{(Counts is null ? ": no exposure" : Invariant($" over {Counts.Shape}: {Counts.Totals}"))}"
            ),
            Notes
        );

    private static Observations Sum(Observations one, Observations other)
    {
        var shape = new Shape(
            Joined(one.Shape.X, other.Shape.X),
            one.Shape.Z is null ? null : Joined(one.Shape.Z, other.Shape.Z!)
        );
        double[] deaths = new double[shape.Count],
            exposures = new double[shape.Count];
        foreach (Observations part in (Observations[])[one, other])
        {
            for (int i = 0; i < part.Shape.Count; i++)
            {
                deaths[shape.PositionOf(part.Shape, i)] += part.Amounts[i];
                exposures[shape.PositionOf(part.Shape, i)] += part.Bases[i];
            }
        }

        return Observations.OfCounts(
            shape,
            deaths,
            exposures,
            one.Name,
            one.Source == other.Source ? one.Source : "several tallies",
            []
        );

        static Axis Joined(Axis x, Axis y) =>
            new(x.Name, Math.Min(x.Labels.First, y.Labels.First), Math.Max(x.Labels.Last, y.Labels.Last));
    }
}
