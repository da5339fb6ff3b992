using Mortality.Data;
using Mortality.Models;
using Mortality.Projection;

namespace Mortality.Benchmarks;

/// <summary>The trend model and the age-period-cohort family, each on two grids of American males.</summary>
internal static class ModelWorkloads
{
    private const double SameMaximum = 1e-5;

    // What the peers' scripts call each model.
    private static readonly OrderedDictionary<AgePeriodCohortForm, string> Words = new()
    {
        [AgePeriodCohortForm.Cbd] = "cbd",
        [AgePeriodCohortForm.Apc] = "apc",
        [AgePeriodCohortForm.M6] = "m6",
        [AgePeriodCohortForm.M7] = "m7",
        [AgePeriodCohortForm.Plat] = "plat",
        [AgePeriodCohortForm.PlatFull] = "plat-full",
        [AgePeriodCohortForm.RenshawHaberman] = "rh",
    };

    public static IEnumerable<Workload> Every(Func<MortalityData> loadUsa)
    {
        Grid[] grids =
        [
            new("35 by 50", "old", () => loadUsa().ForAges(55, 89).ForYears(1970, 2019)),
            new("101 by 91", "all", loadUsa),
        ];
        foreach (Grid grid in grids)
        {
            foreach (AgePeriodCohortForm form in Words.Keys)
                yield return OfFamily(form, grid);
            yield return OfTrend(grid);
        }
    }

    private static Workload OfFamily(AgePeriodCohortForm form, Grid grid)
    {
        string task = $"{Words[form]}:{grid.Word}";
        List<Rival> rivals = [new ScriptRival("NumPy", "models.py", task, Target: 5)];
        if (form != AgePeriodCohortForm.RenshawHaberman)
            rivals.Add(new ScriptRival("R gnm", "models.R", task, Target: 100));

        string name = $"Model {ModelDefinition.Of(form).Name}, {grid.Name}";
        return new Workload(name, Workload.With(grid.Load, Fit), SameMaximum, [.. rivals]);

        // The effect of the youngest cohort depends on the whole fit, and on its constraints.
        double Fit(MortalityData data)
        {
            AgePeriodCohortModel model = data.FitAgePeriodCohort(form);
            return (model.Gc ?? model.Kt).AsSpan()[^1];
        }
    }

    private static Workload OfTrend(Grid grid)
    {
        var numPy = new ScriptRival("NumPy", "models.py", "trend:" + grid.Word, Target: 10);
        return new Workload(
            $"Model trend and 60 years, {grid.Name}",
            Workload.With(grid.Load, Forecast),
            SameMaximum,
            numPy
        );

        static double Forecast(MortalityData data) => data.FitTrend().Project(60).Rates[65, data.Years.Last + 60];
    }

    private sealed record Grid(string Name, string Word, Func<MortalityData> Load);
}
