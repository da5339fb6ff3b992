// Backtests a few recipes on every population in a folder or a bulk zip: females, males and both, from two origins.
// dotnet run --file samples/scripts/compare-recipes.cs -- downloads
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

string source = args is [var path] ? path : "data/population";

var careful = new ProjectionOptions { JumpOff = JumpOff.Observed, DriftUncertainty = true };
var recipes = new OrderedDictionary<string, ForecastRecipe>
{
    ["30 years, raw"] = Raw(years: 30),
    ["30 years, graduated"] = Graduated(years: 30),
    ["30 years, graduated, observed jump-off, drift uncertainty"] = Graduated(years: 30, careful),
    ["20 years, graduated"] = Graduated(years: 20),
    ["20 years, graduated, observed jump-off, drift uncertainty"] = Graduated(years: 20, careful),
    ["The same, graduated and fitted by Poisson likelihood"] = ByPoisson(years: 20, careful),
};

List<MortalityData> populations = LoadAll(source);

Console.WriteLine("| Recipe | Cases | Bias | Mean absolute error | Error of log rates | Held by 95% intervals |");
Console.WriteLine("|---|--:|--:|--:|--:|--:|");
foreach ((string name, ForecastRecipe recipe) in recipes)
{
    List<BacktestResult> cases = BacktestAll(populations, name, recipe);
    Console.WriteLine(TableRow(name, cases));
}

static ForecastRecipe Raw(int years) => (past, horizon) => Recent(past, years).FitLeeCarter().Project(horizon);

static ForecastRecipe Graduated(int years, ProjectionOptions? options = null) =>
    (past, horizon) => Recent(past, years).Graduate().FitLeeCarter().Project(horizon, options);

static ForecastRecipe ByPoisson(int years, ProjectionOptions options)
{
    var graduation = new GraduationOptions { Method = GraduationMethod.Poisson };
    var fit = new LeeCarterOptions { Method = LeeCarterMethod.Poisson };
    return (past, horizon) => Recent(past, years).Graduate(graduation).FitLeeCarter(fit).Project(horizon, options);
}

// The last so many years, or all of a shorter series.
static MortalityData Recent(MortalityData past, int years) => past.ForLastYears(Math.Min(years, past.Years.Count));

static List<MortalityData> LoadAll(string source)
{
    List<MortalityData> populations = [];
    foreach (string country in Hmd.Countries(source))
    {
        var options = new HmdOptions { Country = country };
        foreach (Sex sex in Enum.GetValues<Sex>())
        {
            try
            {
                populations.Add(Hmd.Load(source, sex, options).PoolAgesFrom(100));
            }
            catch (Exception error) when (IsRefusal(error))
            {
                ReportLeftOut($"{country}, {sex}", error);
            }
        }
    }

    return populations;
}

static List<BacktestResult> BacktestAll(List<MortalityData> populations, string name, ForecastRecipe recipe)
{
    int[] origins = [1994, 2004];
    var options = new BacktestOptions { MaxHorizon = 15 };
    List<BacktestResult> cases = [];
    foreach (MortalityData data in populations)
    {
        foreach (int origin in origins)
        {
            try
            {
                cases.Add(data.Backtest(origin, recipe, options));
            }
            catch (Exception error) when (IsRefusal(error))
            {
                ReportLeftOut($"{name}; {data.Population}, {data.Sex}, from {origin}", error);
            }
        }
    }

    return cases;
}

static string TableRow(string name, List<BacktestResult> cases)
{
    if (cases.Count == 0)
        return $"| {name} | 0 | | | | |";

    double bias = cases.Average(result => result.Bias);
    double error = cases.Average(result => result.MeanAbsoluteError);
    double logRateError = cases.Average(result => result.LogRateError);
    double percentHeld = 100 * cases.Average(result => result.Coverage);
    return $"| {name} | {cases.Count} | {bias:F2} | {error:F2} | {logRateError:F3} | {percentHeld:F0}% |";
}

// The library refuses data that it cannot read or fit, and years that the data lack. Any other exception is a bug.
static bool IsRefusal(Exception error) => error is MortalityException or ArgumentException;

static void ReportLeftOut(string what, Exception error) =>
    Console.Error.WriteLine($"Left out: {what}. {error.Message}");
