using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>
/// A population's data with options that have been checked against them. It turns the whole surface, or any one year,
/// into the observations that the options ask for, and fits those.
/// </summary>
internal abstract class GraduationInput
{
    protected GraduationInput(MortalityData data, GraduationOptions options)
    {
        Data = data;
        Options = options;
        Smoothing = options.Smoothing;
        int firstAge = Math.Max(options.SmoothFromAge, data.Ages.First);
        SmoothedAges = data.Select(new InclusiveRange(firstAge, LastSmoothedAge(data)), data.Years);
    }

    public MortalityData Data { get; }

    public GraduationOptions Options { get; }

    /// <summary>The options of each fit.</summary>
    public SmoothingOptions Smoothing { get; }

    /// <summary>
    /// The data without the ages that keep their observed rates: the youngest, and an early open group.
    /// </summary>
    public MortalityData SmoothedAges { get; }

    public bool KeepsOpenGroup => SmoothedAges.Ages.Last < Data.Ages.Last;

    public static GraduationInput Of(MortalityData data, GraduationOptions options)
    {
        bool setsLeastSquares = options.Weights != GraduationWeights.Exposure || options.Scale != default;
        if (setsLeastSquares && options.Method == GraduationMethod.Poisson)
            throw GraduationErrors.OptionsOfLeastSquares(nameof(options));

        int lastAge = LastSmoothedAge(data);
        if (lastAge < data.Ages.First)
            throw GraduationErrors.OnlyAnOpenGroup(data.Ages.First);
        if (options.SmoothFromAge > lastAge)
        {
            string allowed = Invariant($"at most the last age that can be smoothed, {lastAge}");
            Guard.Refuse(nameof(options.SmoothFromAge), options.SmoothFromAge, allowed);
        }

        return options.Method == GraduationMethod.Poisson
            ? new PoissonInput(data, options)
            : new LeastSquaresInput(data, options);
    }

    public SmoothedSurface FitSurface(RunControl control)
    {
        var whole = new GraduationPart(SmoothedAges.Shape, Data.Population, Year: null);
        return (SmoothedSurface)Fit(whole, ProblemOf(whole), chosen: null, control);
    }

    /// <summary>Each year by itself. They share SIMD vectors, so a few take little longer than one.</summary>
    public SmoothedCurve[] FitYears(int[] years, RunControl control)
    {
        GraduationPart[] parts = Array.ConvertAll(years, PartOfYear);
        SmoothingProblem[] problems = Array.ConvertAll(parts, part => InYearOf(part, () => ProblemOf(part)));
        LambdaChoice?[] choices = LaneSearch.Choose(problems, control.CancellationToken);

        var curves = new SmoothedCurve[years.Length];
        foreach ((int i, GraduationPart part) in parts.Index())
        {
            SmoothingFit fit = InYearOf(part, () => Fit(part, problems[i], choices[i], control));
            curves[i] = (SmoothedCurve)fit;
        }

        return curves;
    }

    /// <summary>Smooths all the years that can be done at once, which is quicker than fitting each.</summary>
    /// <returns>The smoothed cells, by age and then year, and the years whose cells are still to be found.</returns>
    public virtual (double[] Smoothed, List<int> YearsLeft) SmoothYearsTogether() =>
        (new double[SmoothedAges.Shape.Count], [.. Data.Years]);

    protected abstract Observations ObservationsOf(GraduationPart part);

    /// <summary>Of the data's notes, each fit repeats only that they are simulated.</summary>
    protected ObservationsOrigin OriginOf(GraduationPart part) =>
        new(part.Name, Data.Source, Data.Notes.Where(note => note.Kind == NoteKind.SimulatedData));

    private static int LastSmoothedAge(MortalityData data) =>
        OpenGroupRule.KeepsOut(data.HasOpenAgeGroup, data.Ages.Last) ? data.Ages.Last - 1 : data.Ages.Last;

    private static T InYearOf<T>(GraduationPart part, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (FitException error)
        {
            throw GraduationErrors.YearCannotStandAlone(part.Year!.Value, error);
        }
    }

    private GraduationPart PartOfYear(int year) =>
        new(new Shape(SmoothedAges.Shape.X), Invariant($"{Data.Population}, {year}"), year);

    private SmoothingProblem ProblemOf(GraduationPart part) => new(ObservationsOf(part), Smoothing);

    private SmoothingFit Fit(GraduationPart part, SmoothingProblem problem, LambdaChoice? chosen, RunControl control)
    {
        double[] deaths = part.CellsOf(SmoothedAges.ObservedDeaths);
        double[] exposures = part.CellsOf(SmoothedAges.Exposures);
        Solution solution = SmoothingSolver.Solve(problem, control, chosen);
        return SmoothingFit.Of(solution, new FittedCounts(deaths, exposures, Options.Scale));
    }
}
