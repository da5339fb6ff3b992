using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>One model's part in a comparison: its fit to all the data, its annuity, and its backtest.</summary>
internal sealed class ModelTrial
{
    private readonly List<Note> _failures = [];
    private readonly ValuedForecast? _forecast;
    private readonly BacktestResult? _backtest;

    public ModelTrial(CandidateModel candidate, MortalityData data, ComparisonOptions options, RunControl control)
    {
        Name = candidate.Name;
        control.Report(0);
        Model = Try("fitted", () => Fit(data));
        if (Model is null)
            return;

        _forecast = Try("valued", () => Value(Model, data.Years.Last + 1, options));
        _backtest = Try("backtested", () =>
            data.Backtest(options.Origins, Recipe, options.Backtest, control.Progress, control.CancellationToken)
        );

        MortalityModel Fit(MortalityData given) => Guard.NotNull(candidate.Fit(given), "fit");

        // A candidate may leave out the last years that it is given, and must still reach the last that is compared.
        MortalityProjection Recipe(MortalityData past, int horizon) =>
            ProjectTo(past.Years.Last + horizon, Fit(past), options);
    }

    public string Name { get; }

    /// <summary>Null if it could not be fitted.</summary>
    public MortalityModel? Model { get; }

    /// <summary>Its failures, the notes of its forecast, and those of other kinds from its backtest.</summary>
    public IEnumerable<Note> Notes
    {
        get
        {
            IReadOnlyList<Note> ofForecast = _forecast?.Notes ?? Model?.Notes ?? [];
            HashSet<NoteKind> given = [.. ofForecast.Select(note => note.Kind)];
            IEnumerable<Note> ofBacktest = _backtest?.Notes.Where(note => !given.Contains(note.Kind)) ?? [];
            return [.. _failures, .. ofForecast, .. ofBacktest.Select(ComparisonMessages.InBacktest)];
        }
    }

    public ComparisonRow ToRow(CommonCells cells)
    {
        return new ComparisonRow
        {
            Name = Name,
            Deviance = Model is null ? double.NaN : cells.DevianceOf(Model),
            Bic = Model is null ? double.NaN : cells.BicOf(Model),
            Annuity = _forecast?.Annuity ?? double.NaN,
            IsPlausible = _forecast is not null && !_forecast.Notes.Any(RulesOut),
            Projection = _forecast?.Projection,
            Backtest = _backtest,
        };
    }

    private static bool RulesOut(Note note) => note.SaysImplausible || note.Kind == NoteKind.AgesUnsuited;

    /// <summary>The annuity-due of those who reach its age in a year, on the central forecast.</summary>
    private static ValuedForecast Value(MortalityModel model, int year, ComparisonOptions options)
    {
        LifeTableOptions tables = options.Backtest.LifeExpectancy.LifeTable;
        int born = year - options.AnnuityAge;
        int lastAge = tables.Closure.IsKannisto ? tables.Closure.LastAge : model.Ages.Last;
        MortalityProjection projection = ProjectTo(Math.Max(year, born + lastAge), model, options);

        LifeTable table = projection.CohortLifeTable(born, options.AnnuityAge, tables);
        double annuity = table.AtInterest(options.Interest).AnnuityDue(options.AnnuityAge);
        return new ValuedForecast(projection, annuity, table.Notes);
    }

    private static MortalityProjection ProjectTo(int year, MortalityModel model, ComparisonOptions options) =>
        model.Project(horizon: Math.Max(1, year - model.Years.Last), options.Projection);

    /// <summary>Null, with a note, if the step has no answer for this model.</summary>
    /// <param name="done">Completes "It could not be ...".</param>
    private T? Try<T>(string done, Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (MortalityException error)
        {
            _failures.Add(ComparisonMessages.StepFailed(done, error));
            return null;
        }
    }

    private sealed record ValuedForecast(MortalityProjection Projection, double Annuity, IReadOnlyList<Note> Notes);
}
