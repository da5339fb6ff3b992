using MathNet.Numerics;

namespace Mortality.Graduation;

/// <summary>Whether the deaths look like Poisson counts around a graduation. A small p-value says that they do not.</summary>
/// <remarks>The tests use <c>z = (D - mu) / sqrt(mu)</c> on the cells that expect at least 5 deaths.</remarks>
public sealed class GraduationTests
{
    private const double LeastExpected = 5;
    private const int LeastCells = 3;

    internal GraduationTests(SmoothingFit fit, FittedCounts counts)
    {
        Solution solution = fit.Solution;
        List<double> z = [];
        double actual = 0,
            expected = 0,
            edf = 0;
        foreach (int i in solution.Problem.Shape.Where(i => counts.Exposures[i] > 0 && counts.Deaths[i] >= 0))
        {
            double mean = counts.Exposures[i] * counts.Rate(solution.Fitted[i]);
            (actual, expected) = (actual + counts.Deaths[i], expected + mean);
            if (mean >= LeastExpected)
            {
                z.Add((counts.Deaths[i] - mean) / Math.Sqrt(mean));
                edf += solution.Weights[i] * solution.Variances[i];
            }
        }

        (ActualOverExpected, CellsTested, DegreesOfFreedom) = (actual / expected, z.Count, z.Count - edf);
        bool enough = z.Count >= LeastCells,
            ordered = enough && fit.Shape.Z is null;
        ChiSquare = enough && DegreesOfFreedom > 1e-6 ? ChiSquareTest(z, DegreesOfFreedom) : null;
        Signs = enough ? SignsTest(z) : null;
        Runs = ordered ? RunsTest(z) : null;
        Autocorrelation = ordered ? AutocorrelationTest(z) : null;
        Notes =
            ChiSquare is not null && (fit.Shape.Z is not null || (Runs is not null && Autocorrelation is not null))
                ? fit.Notes
                :
                [
                    .. fit.Notes,
                    new(
                        NoteKind.UndefinedStatistic,
                        Invariant(
                            $"Some tests are left out: {Counted(z.Count, "cell")} with at least {LeastExpected} "
                                + $"expected deaths are too few, or too alike."
                        )
                    ),
                ];
    }

    /// <summary>Actual over expected deaths in all cells. It is 1 after a Poisson fit.</summary>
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
    /// The correlation r of each z with the next, with <c>r sqrt(cells)</c> against both normal tails. Null for a surface.
    /// </summary>
    public TestResult? Autocorrelation { get; }

    /// <summary>The notes of the fit, and one where a test could not be made.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal IEnumerable<(string Name, TestResult? Result)> Named =>
        [("chi-square", ChiSquare), ("signs", Signs), ("runs", Runs), ("autocorrelation", Autocorrelation)];

    /// <summary>Each test that could be made, with its p-value.</summary>
    public override string ToString() =>
        Summary(
            Invariant($"Actual over expected {ActualOverExpected:F4}; on {Counted(CellsTested, "cell")}: ")
                + string.Join(
                    ", ",
                    Named
                        .Where(test => test.Result is not null)
                        .Select(test => test.Name + " " + test.Result)
                        .DefaultIfEmpty("too few to test")
                ),
            Notes
        );

    private static TestResult ChiSquareTest(List<double> z, double freedom)
    {
        double sum = z.Sum(value => value * value);
        return new(sum, SpecialFunctions.GammaUpperRegularized(freedom / 2, sum / 2));
    }

    private static TestResult SignsTest(List<double> z)
    {
        int positive = z.Count(value => value > 0),
            rarer = Math.Min(positive, z.Count - positive);
        double tail = Enumerable
            .Range(0, rarer + 1)
            .Sum(k => Math.Exp(SpecialFunctions.BinomialLn(z.Count, k) - z.Count * Constants.Ln2));
        return new(positive, Math.Min(1, 2 * tail));
    }

    private static TestResult? RunsTest(List<double> z)
    {
        double positive = z.Count(value => value > 0),
            runs = 1 + z.Zip(z.Skip(1)).Count(pair => pair.First > 0 != pair.Second > 0);
        double mean = 1 + 2 * positive * (z.Count - positive) / z.Count,
            variance = (mean - 1) * (mean - 2) / (z.Count - 1);
        return variance > 0 ? new(runs, BothTails((runs - mean) / Math.Sqrt(variance))) : null;
    }

    private static TestResult? AutocorrelationTest(List<double> z)
    {
        double mean = z.Average(),
            squares = z.Sum(value => (value - mean) * (value - mean));
        double r = z.Zip(z.Skip(1), (first, next) => (first - mean) * (next - mean)).Sum() / squares;
        return squares > 0 ? new(r, BothTails(r * Math.Sqrt(z.Count))) : null;
    }

    private static double BothTails(double normal) => SpecialFunctions.Erfc(Math.Abs(normal) / Constants.Sqrt2);
}

/// <summary>The outcome of one statistical test.</summary>
public sealed class TestResult
{
    internal TestResult(double statistic, double pValue) => (Statistic, PValue) = (statistic, pValue);

    /// <summary>What was measured.</summary>
    public double Statistic { get; }

    /// <summary>The probability of a statistic at least as extreme, if the graduation is right.</summary>
    public double PValue { get; }

    /// <summary>The statistic and its p-value.</summary>
    public override string ToString() => Invariant($"{Statistic:G5} (p = {PValue:0.000})");
}
