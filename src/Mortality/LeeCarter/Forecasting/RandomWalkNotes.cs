namespace Mortality.LeeCarter;

/// <summary>
/// Notes on what drives a random walk: values that the user set, too few years, and unusual last ones.
/// </summary>
internal static class RandomWalkNotes
{
    private const int LastSteps = 3;

    // That leaves ten steps to show what is usual.
    private const int FewestSteps = 13;

    private const double MostDeviations = 3;

    // An index on a straight line has no deviation, and must not be flagged for its rounding.
    private const double RelativeRounding = 1e-9;

    public static IEnumerable<Note> For(int[] years, double[] k, ForecastRequest request)
    {
        var estimate = RandomWalk.Estimate(years, k);
        List<Note> notes = [];
        if (request.Drift is double drift)
            notes.Add(ValueWasSet("The drift", drift, estimate.Drift));
        else if (years.Length <= FewestSteps)
            notes.Add(FewYears(years.Length));
        else if (EndsUnusually(years, k))
            notes.Add(UnusualLastYears(years, k));

        if (request.Sigma is double sigma)
            notes.Add(ValueWasSet("Sigma", sigma, estimate.Sigma));

        return notes;
    }

    /// <summary>
    /// Whether the last steps together lie too far from what the walk of the others leads one to expect.
    /// </summary>
    private static bool EndsUnusually(int[] years, double[] k)
    {
        int steps = k.Length - 1;
        RandomWalk usual = WalkBeforeLastSteps(years, k);
        int lastUsual = steps - LastSteps;
        int yearsSince = years[^1] - years[lastUsual];
        double surprise = k[^1] - k[lastUsual] - yearsSince * usual.Drift;
        double threshold = MostDeviations * usual.Sigma * Math.Sqrt(yearsSince);
        double rounding = RelativeRounding * Math.Abs(k[^1] - k[0]);
        return Math.Abs(surprise) > threshold + rounding;
    }

    private static RandomWalk WalkBeforeLastSteps(int[] years, double[] k) =>
        RandomWalk.Estimate(years.AsSpan(..^LastSteps), k.AsSpan(..^LastSteps));

    private static Note ValueWasSet(string name, double value, double estimate) =>
        new(NoteKind.Scenario, Invariant($"{name} is set to {value}; the estimate is {estimate:G4}."));

    private static Note FewYears(int count)
    {
        string message = Invariant(
            $"The drift rests on only {count} years, too few to tell a trend from noise, or from an unusual last year "
                + $"as in a pandemic. Fit 20 or more."
        );
        return new Note(NoteKind.FewYears, message);
    }

    private static Note UnusualLastYears(int[] years, double[] k)
    {
        string lastYears = Labelled("year", years[^LastSteps..]);
        double driftWith = RandomWalk.DriftOf(years, k);
        double driftWithout = WalkBeforeLastSteps(years, k).Drift;
        string finding = Invariant(
            $"k moved unusually in {lastYears}, and the last year rules the forecast: the drift is "
                + $"{driftWith:G4} with them and {driftWithout:G4} without. If they are exceptional, as in a "
                + $"pandemic, leave them out, and any like them just before."
        );
        return new Note(NoteKind.UnusualLastYears, new Diagnosis(finding, Remedy.SkipYears));
    }
}
