using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>Notes on smoothed death rates that should not be used as they are.</summary>
internal static class RateChecks
{
    // Observed rates at the oldest ages pass 2, and a Gompertz line reaches about 3 by age 120.
    private const double HighestRate = 10;

    // From this age on, mortality never falls to this share of what it was at a younger one.
    private const int FirstOldAge = 80;
    private const double LowestShareOfPeak = 0.5;

    // In years of life expectancy. It is counted up to an age below which observed rates are seldom wild.
    private const double LargestBias = 1;
    private const int EndAge = 90;

    /// <summary>Where no data hold it, a fit goes on as a polynomial, whose exponential can be anything.</summary>
    public static IEnumerable<Note> OnExplodedRates(Shape shape, double[] values, GraduationScale scale)
    {
        double highest = scale == GraduationScale.Log ? Math.Log(HighestRate) : HighestRate;
        List<int> cells = shape.Where(cell => values[cell] > highest);
        if (cells.Count == 0)
            return [];

        string message = Invariant(
            $"The smoothed rates are implausible in {shape.Describe(cells)}: they exceed {HighestRate}. "
                + $"The data there are too thin to hold the fit. Pool or drop those cells, or lower the order."
        );
        return [new Note(NoteKind.ImplausibleRates, message)];
    }

    /// <summary>
    /// An extension of order 3 or more may turn down instead, and give the oldest the rates of the young.
    /// </summary>
    public static IEnumerable<Note> OnCollapsedExtension(
        Shape extended,
        double[] values,
        FittedCounts counts,
        int lastAgeOfData
    )
    {
        if (extended.X.Name != "age" || extended.X.Labels.Last <= lastAgeOfData)
            return [];

        List<int> cells = [];
        var peakByColumn = new double[extended.Columns];
        foreach (int cell in extended.Where(cell => extended.XAt(cell) >= FirstOldAge))
        {
            double rate = counts.Rate(values[cell]);
            int column = cell % extended.Columns;
            peakByColumn[column] = Math.Max(peakByColumn[column], rate);
            if (extended.XAt(cell) > lastAgeOfData && rate < LowestShareOfPeak * peakByColumn[column])
                cells.Add(cell);
        }

        if (cells.Count == 0)
            return [];

        string message =
            $"The extension is implausible in {extended.Describe(cells)}: its rates fall with age, to under half of "
            + "what they were. Lower the order or raise lambda.";
        return [new Note(NoteKind.ImplausibleRates, message)];
    }

    /// <summary>
    /// Least squares need not keep the deaths, and loses those of any real feature that it smooths away.
    /// </summary>
    public static IEnumerable<Note> OnBias(MortalityData data, Surface graduated)
    {
        double[] byData = YearsLived(data.Rates.Cells, data);
        double[] byGraduation = YearsLived(graduated.Cells, data);
        double[] biases = [.. byGraduation.Zip(byData, (one, other) => Math.Abs(one - other))];
        int[] years = [.. data.Years.Where((_, t) => biases[t] > LargestBias)];
        if (years.Length == 0)
            return [];

        string message = Invariant(
            $"In {Labelled("year", years)} the graduation moves life expectancy by more than a year, and by up to "
                + $"{biases.Max():F1}. Graduate by Poisson likelihood, which keeps the deaths, or lower lambda."
        );
        return [new Note(NoteKind.GraduationBias, message)];
    }

    /// <summary>
    /// In each year, about how long a life of the first age lives. Ages that were not observed are left out.
    /// </summary>
    private static double[] YearsLived(double[] rates, MortalityData data)
    {
        int years = data.Years.Count;
        int ages = Math.Min(EndAge, data.Ages.Last) - data.Ages.First;
        double[] observed = data.Rates.Cells;
        var lived = new double[years];
        for (int x = ages - 1; x >= 0; x--)
        {
            for (int t = 0; t < years; t++)
            {
                // Under uniform deaths, L / l = 1 / (1 + m / 2), and p is 1 - m / 2 times that.
                double halfRate = Math.Min(rates[x * years + t] / 2, 1);
                if (!double.IsNaN(observed[x * years + t]))
                    lived[t] = (1 + (1 - halfRate) * lived[t]) / (1 + halfRate);
            }
        }

        return lived;
    }
}
