using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>The errors and the note of a joint simulation.</summary>
internal static class JointMessages
{
    public static ArgumentException WrongNumber(int count, int most, string argument)
    {
        string given = count > most ? "more" : Invariant($"{count}");
        return new ArgumentException(
            Invariant($"A joint simulation takes from 2 to {most} projections, but was given {given}."),
            argument
        );
    }

    public static ArgumentException ModelsDiffer(MortalityModel one, MortalityModel other, string argument) =>
        new(
            $"A joint simulation needs one kind of model, but was given the {one.Name} and the {other.Name} model. "
                + "Fit the same to each population.",
            argument
        );

    public static ArgumentException JumpOffsDiffer(LogRateForecast one, LogRateForecast other, string argument)
    {
        string message = Invariant(
            $"A joint simulation needs one last fitted year, but the models end in {one.JumpOffYear} and "
                + $"{other.JumpOffYear}. Give each the same last year, and skip the same years."
        );
        return new ArgumentException(message, argument);
    }

    public static ArgumentException CohortsDiffer(LogRateForecast one, LogRateForecast other, string argument)
    {
        string message = Invariant(
            $"A joint simulation needs one last fitted cohort, but the models end with those born in "
                + $"{one.Cohorts?.LastFittedCohort} and {other.Cohorts?.LastFittedCohort}. Fit each from the same age."
        );
        return new ArgumentException(message, argument);
    }

    /// <summary>A note that all the projections have is given once. Any other names its population.</summary>
    public static IEnumerable<Note> NotesOf(SimulatedPaths[] populations)
    {
        IEnumerable<Note> all = populations.SelectMany(paths => paths.Notes.Select(note => Attributed(note, paths)));
        return all.Distinct();

        Note Attributed(Note note, SimulatedPaths whose)
        {
            if (populations.All(paths => paths.Notes.Contains(note)))
                return note;

            MortalityRates data = whose.Projection.Model.Data;
            return new Note(note.Kind, note.Diagnosis.After($"{data.Population}, {Lower(data.Sex)}: "));
        }
    }

    public static Note Assumption(double correlation) =>
        new(
            NoteKind.Correlation,
            Invariant($"The populations' random shocks are assumed to have a correlation of {correlation}.")
        );
}
