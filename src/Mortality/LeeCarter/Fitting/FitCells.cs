using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>The cells that a model is fitted to: every age of the data, in the years that were selected.</summary>
/// <remarks>
/// The fits work on matrices with a row x for each age and a column t for each fitted year, both counted from 0. This
/// type translates between those and real ages and years.
/// </remarks>
internal sealed record FitCells(MortalityRates Data, int[] Years)
{
    public int AgeCount { get; } = Data.Ages.Count;

    /// <summary>The matrix of the fitted years, copied from the cells of all the years.</summary>
    public double[] InFittedYears(double[] allCells)
    {
        InclusiveRange allYears = Data.Years;
        if (Years.Length == allYears.Count)
            return [.. allCells];

        var matrix = new double[AgeCount * Years.Length];
        for (int x = 0; x < AgeCount; x++)
        {
            for (int t = 0; t < Years.Length; t++)
                matrix[x * Years.Length + t] = allCells[x * allYears.Count + Years[t] - allYears.First];
        }

        return matrix;
    }

    /// <summary>One age's values in such a matrix.</summary>
    public Span<double> Row(double[] matrix, int x) => matrix.AsSpan(x * Years.Length, Years.Length);

    /// <summary>Matrices of deaths and exposures, both 0 in cells that were not observed.</summary>
    public CellCounts CountsWith(double[] deathsOfAllYears)
    {
        double[] deaths = InFittedYears(deathsOfAllYears);
        double[] exposures = InFittedYears(Data.Exposures.Cells);
        double[] observedRates = InFittedYears(Data.ObservedRates.Cells);
        for (int cell = 0; cell < deaths.Length; cell++)
        {
            if (double.IsNaN(observedRates[cell]) || double.IsNaN(deaths[cell]))
            {
                deaths[cell] = 0;
                exposures[cell] = 0;
            }
        }

        return new CellCounts(deaths, exposures);
    }

    /// <summary>The counts of a Poisson fit. Graduated rates are fitted through the deaths that they imply.</summary>
    public CellCounts CountsToFit()
    {
        if (Data is MortalityData)
            return CountsWith(Data.ObservedDeaths.Cells);

        var deaths = new double[Data.Shape.Count];
        TensorPrimitives.Multiply(Data.Rates.Cells, Data.Exposures.Cells, deaths);
        return CountsWith(deaths);
    }

    /// <summary>The log rates that the fit was given in its last year.</summary>
    /// <param name="fittedInRow">The fitted log rate of a row x, which stands in for a missing one.</param>
    public double[] LastLogRates(Func<int, double> fittedInRow)
    {
        double[] rates = Data.Rates.Column(Years[^1]).Cells;
        double[] exposures = Data.Exposures.Column(Years[^1]).Cells;
        var logRates = new double[rates.Length];
        for (int x = 0; x < rates.Length; x++)
            logRates[x] = double.IsNaN(rates[x]) ? fittedInRow(x) : Math.Log(LogRates.Positive(rates[x], exposures[x]));

        return logRates;
    }

    /// <summary>A value for each row, as a curve over the ages.</summary>
    public Curve ByAge(double[] values) => Curve.Own(Data.Shape.X, values);

    /// <summary>A value for each column, as a curve over all the years. It is missing in those left out.</summary>
    public Curve ByYear(double[] values)
    {
        double[] all = Vectors.Filled(Data.Years.Count, double.NaN);
        for (int t = 0; t < Years.Length; t++)
            all[Years[t] - Data.Years.First] = values[t];

        return Curve.Own(Data.Shape.Z!, all);
    }

    /// <summary>The real ages of the rows x that pass a test.</summary>
    public int[] AgesWhere(Func<int, bool> test) => [.. Data.Ages.Where((_, x) => test(x))];

    /// <summary>The real years of the columns t that pass a test.</summary>
    public int[] YearsWhere(Func<int, bool> test) => [.. Years.Where((_, t) => test(t))];

    /// <summary>Whether a cell of the whole data lies in a fitted year.</summary>
    public bool IsFitted(int cell)
    {
        int year = Data.Shape.ZAt(cell)!.Value;
        return Array.BinarySearch(Years, year) >= 0;
    }

    /// <summary>The cells of the whole data that lie in a fitted year and have no rate.</summary>
    public List<int> WithoutRates()
    {
        double[] rates = Data.Rates.Cells;
        if (!TensorPrimitives.IsNaNAny<double>(rates))
            return [];

        return Data.Shape.Where(cell => double.IsNaN(rates[cell]) && IsFitted(cell));
    }

    /// <summary>Each age has two parameters, a and b, and so needs a rate in two years.</summary>
    public void RequireTwoRatesAtEachAge(Func<int, int> countRatesInRow)
    {
        int[] ages = AgesWhere(x => countRatesInRow(x) < 2);
        if (ages.Length > 0)
            throw LeeCarterErrors.TooFewRates(ages);
    }
}

/// <summary>Deaths and exposures, as matrices of the <see cref="FitCells"/>.</summary>
internal sealed record CellCounts(double[] Deaths, double[] Exposures);
