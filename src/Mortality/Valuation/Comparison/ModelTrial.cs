using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// One model's part in a comparison: its fit to all the data, its annuity, and its backtest. A step that fails leaves
/// its result null, and adds a note.
/// </summary>
internal sealed record ModelTrial(CandidateModel Candidate, MortalityData Data)
{
    public string Name => Candidate.Name;

    public MortalityModel? Model { get; private init; }

    /// <summary>Its failures, the notes of its forecast, and those of other kinds from its backtest.</summary>
    public IEnumerable<Note> Notes
    {
        get
        {
            IReadOnlyList<Note> ofForecast = Forecast?.Notes ?? Model?.Notes ?? [];
            HashSet<NoteKind> given = [.. ofForecast.Select(note => note.Kind)];
            IEnumerable<Note> ofBacktest = Backtest?.Notes.Where(note => !given.Contains(note.Kind)) ?? [];
            return [.. Failures, .. ofForecast, .. ofBacktest.Select(ComparisonMessages.InBacktest)];
        }
    }

    private ValuedForecast? Forecast { get; init; }

    private BacktestResult? Backtest { get; init; }

    private Note[] Failures { get; init; } = [];

    public static ModelTrial Fit(CandidateModel candidate, MortalityData data, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var trial = new ModelTrial(candidate, data);
        return trial.Try("fit", () => trial with { Model = trial.FitTo(data) });
    }

    public ModelTrial Valued(ComparisonOptions options)
    {
        if (Model is null)
            return this;

        return Try("annuity", () => this with { Forecast = Value(Model, options) });
    }

    public ModelTrial Backtested(ComparisonOptions options, RunControl control)
    {
        if (Model is null)
            return this;

        return Try("backtest", () => this with { Backtest = Run() });

        BacktestResult Run() =>
            Data.Backtest(options.Origins, Recipe, options.Backtest, control.Progress, control.CancellationToken);

        // A candidate may leave out the last years that it is given, and must still reach the last that is compared.
        MortalityProjection Recipe(MortalityData past, int horizon) =>
            ProjectTo(past.Years.Last + horizon, FitTo(past), options);
    }

    public ComparisonRow ToRow(CommonCells cells)
    {
        return new ComparisonRow
        {
            Name = Name,
            Deviance = Model is null ? double.NaN : cells.DevianceOf(Model),
            Bic = Model is null ? double.NaN : cells.BicOf(Model),
            Annuity = Forecast?.Annuity ?? double.NaN,
            IsPlausible = Forecast is not null && !Forecast.Notes.Any(RulesOut),
            Projection = Forecast?.Projection,
            Backtest = Backtest,
        };
    }

    private static bool RulesOut(Note note) => note.SaysImplausible || note.Kind == NoteKind.AgesUnsuited;

    private static MortalityProjection ProjectTo(int year, MortalityModel model, ComparisonOptions options) =>
        model.Project(horizon: Math.Max(1, year - model.Years.Last), options.Projection);

    /// <summary>A candidate that asks for more years or ages than it is given has failed on those data.</summary>
    private MortalityModel FitTo(MortalityData given)
    {
        try
        {
            return Guard.NotNull(Candidate.Fit(given), "fit");
        }
        catch (ArgumentException error)
        {
            throw new FitException(error.Message, error);
        }
    }

    /// <summary>The annuity-due of those who reach its age in the year after the data, on the central table.</summary>
    private ValuedForecast Value(MortalityModel model, ComparisonOptions options)
    {
        LifeTableOptions tables = options.Backtest.LifeExpectancy.LifeTable;
        int age = options.AnnuityAge!.Value;
        int born = Data.Years.Last + 1 - age;
        int lastAge = tables.Closure.IsKannisto ? tables.Closure.LastAge : model.Ages.Last;
        MortalityProjection projection = ProjectTo(born + lastAge, model, options);

        LifeTable table = projection.CohortLifeTable(born, age, tables);
        double annuity = table.AtInterest(options.Interest).AnnuityDue(age);
        return new ValuedForecast(projection, annuity, table.Notes);
    }

    /// <param name="result">What the step gives, for the note if it fails.</param>
    private ModelTrial Try(string result, Func<ModelTrial> step)
    {
        try
        {
            return step();
        }
        catch (MortalityException error)
        {
            return this with { Failures = [.. Failures, ComparisonMessages.StepFailed(result, error)] };
        }
    }

    private sealed record ValuedForecast(MortalityProjection Projection, double Annuity, IReadOnlyList<Note> Notes);
}
