// Backtests a few recipes on every population in a folder or a bulk zip: females, males and both, from two origins.
// dotnet run --file samples/scripts/compare-recipes.cs -- downloads
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

string source = args is [var path] ? path : "data/population";
int[] origins = [1994, 2004];
var careful = new ProjectionOptions { JumpOff = JumpOff.Observed, DriftUncertainty = true };
var poisson = new GraduationOptions { Method = GraduationMethod.Poisson };
(string Name, ForecastRecipe Recipe)[] recipes =
[
    ("30 years, raw", (past, horizon) => Last(past, 30).FitLeeCarter().Project(horizon)),
    ("30 years, graduated", (past, horizon) => Last(past, 30).Graduate().FitLeeCarter().Project(horizon)),
    ("30 years, graduated, observed jump-off, drift uncertainty", (past, horizon) =>
        Last(past, 30).Graduate().FitLeeCarter().Project(horizon, careful)
    ),
    ("20 years, graduated", (past, horizon) => Last(past, 20).Graduate().FitLeeCarter().Project(horizon)),
    ("20 years, graduated, observed jump-off, drift uncertainty", (past, horizon) =>
        Last(past, 20).Graduate().FitLeeCarter().Project(horizon, careful)
    ),
    ("The same, graduated and fitted by Poisson likelihood", (past, horizon) =>
        Last(past, 20)
            .Graduate(poisson)
            .FitLeeCarter(new() { Method = LeeCarterMethod.Poisson })
            .Project(horizon, careful)
    ),
];

List<MortalityData> series = [];
foreach (string country in Hmd.Countries(source))
{
    foreach (Sex sex in Enum.GetValues<Sex>())
        Attempt($"{country}, {sex}", () =>
            series.Add(Hmd.Load(source, sex, new() { Country = country }).PoolAgesFrom(100))
        );
}

Console.WriteLine(
    "| Recipe | Cases | Bias | Mean absolute error | Error of log rates | Held by 95% intervals |\n|---|--:|--:|--:|--:|--:|"
);
foreach ((string name, ForecastRecipe recipe) in recipes)
{
    List<BacktestResult> cases = [];
    foreach (MortalityData data in series)
    {
        foreach (int origin in origins)
        {
            Attempt($"{name}; {data.Population}, {data.Sex}, from {origin}", () =>
                cases.Add(data.Backtest(origin, recipe, new() { MaxHorizon = 15 }))
            );
        }
    }

    Console.WriteLine(
        cases.Count == 0
            ? $"| {name} | 0 | | | | |"
            : $"| {name} | {cases.Count} | {cases.Average(each => each.Bias):F2} "
                + $"| {cases.Average(each => each.MeanAbsoluteError):F2} | {cases.Average(each => each.LogRateError):F3} "
                + $"| {100 * cases.Average(each => each.Coverage):F0}% |"
    );
}

static MortalityData Last(MortalityData past, int years) => past.ForLastYears(Math.Min(years, past.Years.Count));

static void Attempt(string what, Action action)
{
    try
    {
        action();
    }
    catch (Exception error) when (error is MortalityException or ArgumentException)
    {
        Console.Error.WriteLine($"Left out: {what}. {error.Message}");
    }
}
