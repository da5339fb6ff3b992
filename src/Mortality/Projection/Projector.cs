using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>The way into projection, from a fitted model.</summary>
public static class Projector
{
    internal const int LongestHorizon = 1_000;

    /// <summary>Carries k forward as a random walk with drift.</summary>
    /// <param name="horizon">
    /// How many years to project, from 1 to 1,000. They start after the last year of the data, even if that was
    /// skipped.
    /// </param>
    // The overload for any model would do, but compiled programs call this one.
    public static MortalityProjection Project(
        this LeeCarterModel model,
        int horizon,
        ProjectionOptions? options = null
    ) => Project((MortalityModel)model, horizon, options);

    /// <summary>Carries any model into the future, by that model's own method.</summary>
    /// <inheritdoc cref="Project(LeeCarterModel, int, ProjectionOptions?)"/>
    public static MortalityProjection Project(this MortalityModel model, int horizon, ProjectionOptions? options = null)
    {
        Guard.Between(horizon, 1, LongestHorizon);
        ArgumentNullException.ThrowIfNull(model);
        options ??= new ProjectionOptions();

        ForecastRequest request = options.ToRequest(lastYear: model.Years.Last + horizon);
        LogRateForecast forecast = model.Forecast(request);
        Note[] gapNotes = forecast.Honoured.StartsFromGivenRates ? [] : JumpOffGap.NotesOn(forecast);
        IReadOnlyList<Note> notes =
        [
            .. Warnings(forecast),
            .. model.Notes,
            .. model.NotesOnForecast(request),
            .. gapNotes,
        ];
        return new MortalityProjection(model, forecast, options, notes);
    }

    /// <summary>The bounds of an implausible forecast need no note of their own.</summary>
    private static Note[] Warnings(LogRateForecast forecast)
    {
        Note[] onCentre = Plausibility.NotesOn(forecast);
        return onCentre.Length > 0 ? onCentre : RunawayBounds.NotesOn(forecast);
    }
}
