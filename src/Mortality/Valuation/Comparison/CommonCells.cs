using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Valuation;

/// <summary>The cells that all of some models fit. Only on these can their likelihoods be compared.</summary>
internal sealed class CommonCells
{
    private readonly List<(int Age, int Year)> _cells = [];

    public CommonCells(MortalityModel[] models)
    {
        MortalityRates first = models[0].Data;
        foreach (int age in first.Ages)
        {
            IEnumerable<int> years = first.Years.Where(year => models.All(model => FitsAlike(model, first, age, year)));
            _cells.AddRange(years.Select(year => (age, year)));
        }
    }

    public int Count => _cells.Count;

    public IEnumerable<int> Ages => _cells.Select(cell => cell.Age);

    public IEnumerable<int> Years => _cells.Select(cell => cell.Year);

    /// <summary>Missing if there are no common cells.</summary>
    public double DevianceOf(MortalityModel model) => Sum(model, PoissonCounts.Deviance);

    /// <summary>It charges for all the model's parameters, even those that serve other cells.</summary>
    public double BicOf(MortalityModel model) =>
        model.Parameters * Math.Log(Count) - 2 * Sum(model, PoissonCounts.LogLikelihood);

    /// <summary>An age that only one of the models has pooled with those above it is not the same cell.</summary>
    private static bool FitsAlike(MortalityModel model, MortalityRates other, int age, int year)
    {
        if (!model.Ages.Contains(age) || !model.Years.Contains(year))
            return false;

        bool isFitted = double.IsFinite(model.DevianceResiduals[age, year]);
        return isFitted && model.Data.Exposures[age, year] == other.Exposures[age, year];
    }

    private double Sum(MortalityModel model, Func<double, double, double> ofObservedAndExpected)
    {
        double sum = 0;
        foreach ((int age, int year) in _cells)
        {
            double expected = model.FittedRates[age, year] * model.Data.Exposures[age, year];
            sum += ofObservedAndExpected(model.Data.ObservedDeaths[age, year], expected);
        }

        return Count > 0 ? sum : double.NaN;
    }
}
