namespace Mortality.Graduation;

/// <summary>
/// Whether the deaths look like Poisson counts around a graduation. A small p-value says that they do not.
/// </summary>
/// <remarks>The tests use <c>z = (D - mu) / sqrt(mu)</c> on the cells that expect at least 5 deaths.</remarks>
public sealed class GraduationTests
{
    internal GraduationTests(SmoothingFit fit, FittedCounts counts)
    {
        Deviations deviations = Deviations.Of(fit.Solution, counts);
        List<double> z = deviations.Standardised;
        ActualOverExpected = deviations.ActualOverExpected;
        Source = fit.Observations.Origin.Source;
        CellsTested = z.Count;
        DegreesOfFreedom = z.Count - deviations.Edf;

        ChiSquare = DeviationTests.ChiSquare(z, DegreesOfFreedom);
        Signs = DeviationTests.Signs(z);

        // These two need cells that lie in a sequence.
        bool isCurve = fit.Shape.Z is null;
        Runs = isCurve ? DeviationTests.Runs(z) : null;
        Autocorrelation = isCurve ? DeviationTests.Autocorrelation(z) : null;

        bool lacksSequenceTest = isCurve && (Runs is null || Autocorrelation is null);
        bool lacksTest = ChiSquare is null || lacksSequenceTest;
        Notes = lacksTest ? [.. fit.Notes, SmoothingNotes.TestsLeftOut(CellsTested)] : fit.Notes;
    }

    /// <summary>
    /// The deaths over those that this very fit expects, in all cells. It is 1 after a Poisson fit, and says nothing of
    /// any table. To compare deaths with a table, call <c>ActualOverExpected(table)</c> on the observations.
    /// </summary>
    public double ActualOverExpected { get; }

    /// <summary>How many cells expect at least 5 deaths.</summary>
    public int CellsTested { get; }

    /// <summary>Those cells less their edf.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>
    /// The sum of z squared, against the upper tail of chi-square. Null where cells are too few, as for each test.
    /// </summary>
    public TestResult? ChiSquare { get; }

    /// <summary>The number of positive z, against both tails of the binomial distribution.</summary>
    public TestResult? Signs { get; }

    /// <summary>
    /// The number of runs of one sign, against both tails of Wald and Wolfowitz's normal law. Null for a surface.
    /// </summary>
    public TestResult? Runs { get; }

    /// <summary>
    /// The correlation r of each z with the next, with <c>r sqrt(cells)</c> against both normal tails. Null for a
    /// surface.
    /// </summary>
    public TestResult? Autocorrelation { get; }

    /// <summary>The notes of the fit, and one where a test could not be made.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal string Source { get; }

    /// <summary>Each test under the name that summaries give it.</summary>
    internal IEnumerable<(string Name, TestResult? Result)> Named =>
        [("chi-square", ChiSquare), ("signs", Signs), ("runs", Runs), ("autocorrelation", Autocorrelation)];

    /// <summary>Each test that could be made, with its p-value.</summary>
    public override string ToString()
    {
        string[] made = [.. Named.Where(test => test.Result is not null).Select(test => $"{test.Name} {test.Result}")];
        string results = made.Length > 0 ? string.Join(", ", made) : "too few to test";
        string cells = Counted(CellsTested, "cell");
        return Summary(
            Invariant($"Deaths over those of the fit itself {ActualOverExpected:F4}; on {cells}: {results}"),
            Notes
        );
    }
}
