namespace Mortality.Graduation;

/// <summary>How the deaths D differ from those that a fit expects, mu: what the tests of a graduation use.</summary>
/// <param name="Standardised">
/// <c>z = (D - mu) / sqrt(mu)</c>, in the order of the cells, for those that expect enough deaths.
/// </param>
/// <param name="Edf">The edf of those cells.</param>
/// <param name="ActualOverExpected">Over all the cells with data.</param>
internal sealed record Deviations(List<double> Standardised, double Edf, double ActualOverExpected)
{
    public const double LeastExpectedDeaths = 5;

    public static Deviations Of(Solution solution, FittedCounts counts)
    {
        List<double> standardised = [];
        double edf = 0;
        double totalActual = 0;
        double totalExpected = 0;
        for (int cell = 0; cell < solution.Fitted.Length; cell++)
        {
            if (!solution.Problem.Likelihood.HasData(cell))
                continue;

            double actual = counts.Deaths[cell];
            double expected = counts.Exposures[cell] * counts.Rate(solution.Fitted[cell]);
            totalActual += actual;
            totalExpected += expected;
            if (expected >= LeastExpectedDeaths)
            {
                standardised.Add((actual - expected) / Math.Sqrt(expected));
                edf += solution.EdfOf(cell);
            }
        }

        return new Deviations(standardised, edf, totalActual / totalExpected);
    }
}
