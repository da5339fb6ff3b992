namespace Mortality.Projection;

/// <summary>
/// The Poisson log-likelihood <c>sum(D ln m - E m)</c> of the curve <c>logit m = alpha + beta x</c>, and the search for
/// its maximum.
/// </summary>
internal sealed class KannistoLikelihood(List<KannistoLikelihood.Cell> cells)
{
    private const double StartingBeta = 0.1;

    // A crude rate of 1 or more would have no logit to start from.
    private const double HighestStartingRate = 0.9;

    // A step's length is the most that it can move the logit over this many years of age.
    private const int AgeSpan = 30;
    private const double LongestUncheckedStep = 0.1;
    private const double ConvergedStep = 1e-9;
    private const double SmallestFraction = 1e-12;
    private const int MostSteps = 200;

    private static (double Alpha, double Beta) NoMaximum => (double.NaN, double.NaN);

    public static double Rate(double alpha, double beta, double x) => 1 / (1 + Math.Exp(-(alpha + beta * x)));

    /// <summary>Newton's method with step halving. Both parameters are NaN if it finds no maximum.</summary>
    public (double Alpha, double Beta) Maximise()
    {
        double deaths = cells.Sum(cell => cell.Deaths);
        if (!(deaths > 0))
            return NoMaximum;

        double alpha = StartingAlpha(deaths);
        double beta = StartingBeta;
        for (int iteration = 0; iteration < MostSteps; iteration++)
        {
            // Where the likelihood is not concave, the expected curvature stands in for its own.
            Step? newtonStep = NewtonStep(alpha, beta, expectedCurvature: false);
            newtonStep ??= NewtonStep(alpha, beta, expectedCurvature: true);
            if (newtonStep is not Step step)
                return NoMaximum;

            double fraction = step.Length > LongestUncheckedStep ? UphillFraction(alpha, beta, step) : 1;
            alpha += fraction * step.Alpha;
            beta += fraction * step.Beta;
            if (!(step.Length > ConvergedStep))
                return (alpha, beta);
        }

        return NoMaximum;
    }

    /// <summary>Puts the starting curve through the crude rate, at the mean age of the exposure.</summary>
    private double StartingAlpha(double deaths)
    {
        double exposure = cells.Sum(cell => cell.Exposure);
        double exposureTimesAge = cells.Sum(cell => cell.X * cell.Exposure);
        double crudeRate = Math.Min(deaths / exposure, HighestStartingRate);
        return Math.Log(crudeRate / (1 - crudeRate)) - StartingBeta * exposureTimesAge / exposure;
    }

    /// <summary>Solves <c>H step = g</c> for the gradient g and curvature H; null unless H is positive.</summary>
    /// <param name="expectedCurvature">Whether H takes the deaths that the curve expects for those observed.</param>
    private Step? NewtonStep(double alpha, double beta, bool expectedCurvature)
    {
        double g0 = 0;
        double g1 = 0;
        double h00 = 0;
        double h01 = 0;
        double h11 = 0;
        foreach (Cell cell in cells)
        {
            double m = Rate(alpha, beta, cell.X);
            double expectedDeaths = cell.Exposure * m;

            double score = (cell.Deaths - expectedDeaths) * (1 - m);
            g0 += score;
            g1 += score * cell.X;

            double deaths = expectedCurvature ? expectedDeaths : cell.Deaths;
            double curvature = m * (1 - m) * (deaths + cell.Exposure * (1 - 2 * m));
            h00 += curvature;
            h01 += curvature * cell.X;
            h11 += curvature * cell.X * cell.X;
        }

        double determinant = h00 * h11 - h01 * h01;
        if (!(h00 > 0 && determinant > 0))
            return null;
        return new Step(Alpha: (h11 * g0 - h01 * g1) / determinant, Beta: (h00 * g1 - h01 * g0) / determinant);
    }

    /// <summary>The first of 1, 1/2, 1/4 and so on of a step that does not lower the likelihood.</summary>
    private double UphillFraction(double alpha, double beta, Step step)
    {
        double before = LogLikelihood(alpha, beta);
        double fraction = 1;
        while (fraction > SmallestFraction)
        {
            double after = LogLikelihood(alpha + fraction * step.Alpha, beta + fraction * step.Beta);
            if (after >= before)
                break;
            fraction /= 2;
        }

        return fraction;
    }

    private double LogLikelihood(double alpha, double beta)
    {
        double sum = 0;
        foreach (Cell cell in cells)
        {
            double m = Rate(alpha, beta, cell.X);
            sum += cell.Deaths * Math.Log(m) - cell.Exposure * m;
        }

        return sum;
    }

    /// <summary>The deaths and the exposure of one age, which lies at x on the curve.</summary>
    public readonly record struct Cell(double X, double Deaths, double Exposure);

    /// <summary>A change to both parameters.</summary>
    private readonly record struct Step(double Alpha, double Beta)
    {
        public double Length => Math.Abs(Alpha) + AgeSpan * Math.Abs(Beta);
    }
}
