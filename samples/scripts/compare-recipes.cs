// Backtests a few recipes on every population in a folder or a bulk zip: females, males and both, from five origins.
// dotnet run --file samples/scripts/compare-recipes.cs -- downloads
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Projection;

const int LastYearBeforePandemic = 2019;
int[] origins = [1974, 1984, 1994, 2004, 2009];

string source = args is [var path] ? path : "data/population";
List<MortalityData> populations = LoadAll(source);

var careful = new ProjectionOptions { JumpOff = JumpOff.Observed, DriftUncertainty = true };
var recipes = new OrderedDictionary<string, ForecastRecipe>
{
    ["Trend"] = (past, horizon) => past.FitTrend().Project(horizon),
    ["Lee-Carter, careful"] = (past, horizon) => Recent(past, 20).Graduate().FitLeeCarter().Project(horizon, careful),
    ["Lee-Carter, 30 years"] = (past, horizon) => Recent(past, 30).FitLeeCarter().Project(horizon),
};

Dictionary<string, List<BacktestResult>> atBirth = [];
WriteHeader("At birth");
foreach ((string name, ForecastRecipe recipe) in recipes)
{
    atBirth[name] = BacktestAll(name, recipe, age: 0);
    WriteRow(name, atBirth[name]);
}

WriteHeader("At 65");
foreach ((string name, ForecastRecipe recipe) in recipes)
    WriteRow(name, BacktestAll(name, recipe, age: 65));
foreach (AgePeriodCohortForm form in Enum.GetValues<AgePeriodCohortForm>())
    WriteRow($"{form}", BacktestAll($"{form}", OfOlderAges(form), age: 65));

WriteHeader("At birth, by origin");
foreach (int origin in origins)
{
    foreach (string name in recipes.Keys.Take(2))
        WriteRow($"{origin}: {name}", atBirth[name].FindAll(result => result.Rows[0].Origin == origin));
}

List<BacktestResult> BacktestAll(string name, ForecastRecipe recipe, int age)
{
    var options = new BacktestOptions
    {
        Age = age,
        MaxHorizon = 15,
        Simulation = new() { Paths = 2_000 },
    };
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

static ForecastRecipe OfOlderAges(AgePeriodCohortForm form) =>
    (past, horizon) =>
    {
        MortalityData older = Recent(past, 20).PoolAgesFrom(95).ForAges(55, 95);
        return older.FitAgePeriodCohort(form).Project(horizon, new() { DriftUncertainty = true });
    };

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
                MortalityData data = Hmd.Load(source, sex, options).PoolAgesFrom(100);
                populations.Add(data.ForYears(data.Years.First, Math.Min(data.Years.Last, LastYearBeforePandemic)));
            }
            catch (Exception error) when (IsRefusal(error))
            {
                ReportLeftOut($"{country}, {sex}", error);
            }
        }
    }

    return populations;
}

static void WriteHeader(string title)
{
    Console.WriteLine($"\n| {title} | Cases | Bias | Mean absolute error | Held by 95% intervals |");
    Console.WriteLine("|---|--:|--:|--:|--:|");
}

static void WriteRow(string name, List<BacktestResult> cases)
{
    if (cases.Count == 0)
    {
        Console.WriteLine($"| {name} | 0 | | | |");
        return;
    }

    double bias = cases.Average(result => result.Bias);
    double error = cases.Average(result => result.MeanAbsoluteError);
    double percentHeld = 100 * cases.Average(result => result.Coverage);
    Console.WriteLine($"| {name} | {cases.Count} | {bias:F2} | {error:F2} | {percentHeld:F0}% |");
}

// The library refuses data that it cannot read or fit, and years that the data lack. Any other exception is a bug.
static bool IsRefusal(Exception error) => error is MortalityException or ArgumentException;

static void ReportLeftOut(string what, Exception error) =>
    Console.Error.WriteLine($"Left out: {what}. {error.Message}");
