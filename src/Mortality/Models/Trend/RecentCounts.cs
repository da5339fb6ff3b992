using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// The deaths and exposures of the trend model, with a row u for each year, counted back from the last, and a column x
/// for each age. Both are 0 in missing cells and in skipped years.
/// </summary>
internal sealed class RecentCounts
{
    // Each year counts this much, against the year after it.
    private const double YearlyDiscount = 0.8;

    public RecentCounts(MortalityData data, IReadOnlyCollection<int> skipYears)
    {
        Data = data;
        Ages = data.Ages;
        YearCount = data.Years.Count;
        Weights = new double[YearCount];
        Exposures = new double[YearCount * Ages.Count];
        YearlyDeaths = new double[YearCount];
        WeightedDeaths = new double[Ages.Count];
        WeightedDeathsTimesLag = new double[Ages.Count];

        var deaths = new double[Ages.Count];
        for (int u = 0; u < YearCount; u++)
        {
            Weights[u] = Math.Pow(YearlyDiscount, u);
            if (skipYears.Contains(YearAt(u)))
                continue;

            CopyYear(u, deaths);
            YearlyDeaths[u] = TensorPrimitives.Sum<double>(deaths);
            Vectors.AddScaled(WeightedDeaths, deaths, Weights[u]);
            Vectors.AddScaled(WeightedDeathsTimesLag, deaths, u * Weights[u]);
        }
    }

    public MortalityData Data { get; }

    public InclusiveRange Ages { get; }

    public int YearCount { get; }

    /// <summary>w, for each year.</summary>
    public double[] Weights { get; }

    public double[] Exposures { get; }

    /// <summary>The sum over the ages of D, for each year.</summary>
    public double[] YearlyDeaths { get; }

    /// <summary>The sum over the years of <c>w D</c>, for each age.</summary>
    public double[] WeightedDeaths { get; }

    /// <summary>The sum over the years of <c>u w D</c>, for each age.</summary>
    public double[] WeightedDeathsTimesLag { get; }

    public int YearAt(int u) => Data.Years.Last - u;

    public Span<double> Row(double[] matrix, int u) => matrix.AsSpan(u * Ages.Count, Ages.Count);

    public bool HasExposure(int u) => Row(Exposures, u).ContainsAnyExcept(0);

    /// <summary>Whether a real year is among those used, and was neither skipped nor empty.</summary>
    public bool IsFitted(int year) => Data.Years.Contains(year) && HasExposure(Data.Years.Last - year);

    /// <summary>Fills the year's row of the exposures, and writes its deaths.</summary>
    private void CopyYear(int u, Span<double> deaths)
    {
        double[] allRates = Data.ObservedRates.Cells;
        double[] allDeaths = Data.ObservedDeaths.Cells;
        double[] allExposures = Data.Exposures.Cells;
        Span<double> exposures = Row(Exposures, u);
        int column = YearAt(u) - Data.Years.First;
        for (int x = 0; x < deaths.Length; x++)
        {
            int cell = x * YearCount + column;
            bool isObserved = !double.IsNaN(allRates[cell]);
            deaths[x] = isObserved ? allDeaths[cell] : 0;
            exposures[x] = isObserved ? allExposures[cell] : 0;
        }
    }
}
