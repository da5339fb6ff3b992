using Mortality.Data;

namespace Mortality.Projection;

/// <summary><c>logit m = alpha + beta (x + 0.5 - 80)</c> for one calendar year, and the age at which it takes over.</summary>
internal readonly record struct KannistoCurve(double Alpha, double Beta, int FirstAge)
{
    public const int FirstFittedAge = 80;
    private const int LatestStart = 95,
        FewDeaths = 100,
        FewestAges = 5,
        FirstUsableOpenAge = 110,
        MostSteps = 200;

    /// <summary>
    /// Maximises <c>sum(D ln m - E m)</c> over the ages from 80. Deaths and exposures cover all the ages of the data.
    /// </summary>
    public static KannistoCurve Fit(
        MortalityRates data,
        ReadOnlySpan<double> deaths,
        ReadOnlySpan<double> exposures,
        Closure closure,
        int year
    )
    {
        InclusiveRange ages = data.Ages;
        int lastSingle = data.HasOpenAgeGroup ? ages.Last - 1 : ages.Last,
            start = LatestStart;
        List<Cell> cells = [];
        for (
            int age = ages.Last >= FirstUsableOpenAge ? ages.Last : lastSingle;
            age >= Math.Max(FirstFittedAge, ages.First);
            age--
        )
        {
            (double d, double e) = (deaths[age - ages.First], exposures[age - ages.First]);
            if (e > 0 && d >= 0)
                cells.Add(new(age + 0.5 - FirstFittedAge, d, e));
            start = age < start && !(d > FewDeaths) ? age : start;
        }

        if (closure.FirstAge > closure.LastAge)
        {
            throw new ArgumentException(
                Invariant($"A closure cannot start at age {closure.FirstAge} and end at {closure.LastAge}."),
                nameof(closure)
            );
        }

        if (cells.Count < FewestAges)
        {
            throw new FitException(
                Invariant(
                    $"Kannisto's closure needs {FewestAges} single ages from {FirstFittedAge} up with exposure, but "
                        + $"{year} has {cells.Count}. Keep more of the old ages, or do without closure."
                )
            );
        }

        (double alpha, double beta) = Maximise(cells);
        return beta > 0
            ? new(
                alpha,
                beta,
                Math.Clamp(Math.Min(closure.FirstAge ?? start, closure.LastAge), ages.First, lastSingle + 1)
            )
            : throw new FitException(
                Invariant(
                    $"Kannisto's curve does not fit {year}: from age {FirstFittedAge} up, the rates do not rise "
                        + $"steadily toward 1. Graduate first, or do without closure."
                )
            );
    }

    public static Note NoteOn(int firstAge, Closure closure) =>
        new(
            NoteKind.Closure,
            Invariant($"Kannisto's curve replaces the rates from age {firstAge} to {closure.LastAge}.")
        );

    public double RateAt(int age) => Logistic(Alpha + Beta * (age + 0.5 - FirstFittedAge));

    private static double Logistic(double x) => 1 / (1 + Math.Exp(-x));

    // Newton's method with step halving. Where the likelihood is not concave, the expected curvature stands in for its own.
    private static (double Alpha, double Beta) Maximise(List<Cell> cells)
    {
        double deaths = cells.Sum(cell => cell.Deaths),
            exposure = cells.Sum(cell => cell.Exposure),
            crude = Math.Min(deaths / exposure, 0.9);
        double beta = 0.1,
            alpha = Math.Log(crude / (1 - crude)) - beta * cells.Sum(cell => cell.X * cell.Exposure) / exposure;
        for (int step = 0; step < MostSteps && deaths > 0; step++)
        {
            (double da, double db) = NewtonStep(cells, alpha, beta, expected: false)
                ?? NewtonStep(cells, alpha, beta, expected: true)
                ?? (double.NaN, double.NaN);
            double length = Math.Abs(da) + 30 * Math.Abs(db),
                fraction = 1;
            if (length > 0.1)
            {
                double before = LogLikelihood(cells, alpha, beta);
                while (
                    fraction > 1e-12 && !(LogLikelihood(cells, alpha + fraction * da, beta + fraction * db) >= before)
                )
                {
                    fraction /= 2;
                }
            }

            (alpha, beta) = (alpha + fraction * da, beta + fraction * db);
            if (!(length > 1e-9))
                return (alpha, beta);
        }

        return (double.NaN, double.NaN);
    }

    private static (double, double)? NewtonStep(List<Cell> cells, double alpha, double beta, bool expected)
    {
        double g0 = 0,
            g1 = 0,
            h00 = 0,
            h01 = 0,
            h11 = 0;
        foreach ((double x, double deaths, double exposure) in cells)
        {
            double m = Logistic(alpha + beta * x),
                score = (deaths - exposure * m) * (1 - m);
            double curvature = m * (1 - m) * ((expected ? exposure * m : deaths) + exposure * (1 - 2 * m));
            (g0, g1, h00, h01, h11) = (
                g0 + score,
                g1 + score * x,
                h00 + curvature,
                h01 + curvature * x,
                h11 + curvature * x * x
            );
        }

        double determinant = h00 * h11 - h01 * h01;
        return h00 > 0 && determinant > 0
            ? ((h11 * g0 - h01 * g1) / determinant, (h00 * g1 - h01 * g0) / determinant)
            : null;
    }

    private static double LogLikelihood(List<Cell> cells, double alpha, double beta) =>
        cells
            .Zip(cells.Select(cell => Logistic(alpha + beta * cell.X)), (cell, m) =>
                cell.Deaths * Math.Log(m) - cell.Exposure * m
            )
            .Sum();

    private readonly record struct Cell(double X, double Deaths, double Exposure);
}
