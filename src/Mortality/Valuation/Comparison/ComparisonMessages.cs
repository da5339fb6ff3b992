using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>The errors and notes of a comparison of models.</summary>
internal static class ComparisonMessages
{
    public static ArgumentException NameIsRepeated(string name, string argument) =>
        new(Printable($"The model {Quoted(name)} is there twice. Give each once, under a name of its own."), argument);

    public static MortalityException NothingToHoldOut(InclusiveRange years) =>
        new($"A comparison backtests its models, but the data have only the year {years}. Choose more years.");

    public static MortalityException NoCommonAge(int youngest, int oldest)
    {
        string cause = Invariant($"One model starts at age {youngest}, and another ends at {oldest}");
        return new MortalityException($"{cause}, so they cannot be compared. Give them ages in common.");
    }

    public static FitException NoModelFits(ModelTrial first) =>
        new(first.Notes.First().Diagnosis.After($"No model can be compared. {first.Name}: "));

    public static Note StepFailed(string result, MortalityException error) =>
        new(NoteKind.ModelFailed, error.Diagnosis.After($"There is no {result}. "));

    /// <summary>An implausible backtest counts against a model, but casts no doubt on its annuity.</summary>
    public static Note InBacktest(Note note) =>
        new(note.SaysImplausible ? NoteKind.ModelFailed : note.Kind, note.Diagnosis.After("In the backtest: "));

    /// <summary>What the figures are about, and then what the models add to the notes of the data.</summary>
    public static List<Note> Notes(
        MortalityData data,
        ComparisonOptions options,
        CommonCells cells,
        ModelTrial[] trials
    )
    {
        List<Note> notes = [OnBacktestAndAnnuity(data, options), OnCells(cells, trials)];
        if (options.Projection.Drift is not null || options.Projection.Sigma is not null)
            notes.Add(OnSetWalk());

        IEnumerable<(string Name, Note Note)> ofModels = trials.SelectMany(OwnNotes);
        foreach (IGrouping<Note, string> names in ofModels.GroupBy(pair => pair.Note, pair => pair.Name))
        {
            Note note = names.Key;
            bool isShared = names.Count() == trials.Length;
            notes.Add(isShared ? note : new Note(note.Kind, note.Diagnosis.After($"{string.Join(", ", names)}: ")));
        }

        return notes;

        IEnumerable<(string, Note)> OwnNotes(ModelTrial trial) =>
            trial.Notes.Except(data.Notes).Select(note => (trial.Name, note));
    }

    private static Note OnBacktestAndAnnuity(MortalityData data, ComparisonOptions options)
    {
        string message = Invariant(
            $"Error and coverage are those of life expectancy at age {options.Backtest.Age}, forecast from the "
                + $"{Labelled("origin", options.Origins)}. The annuity is paid yearly in advance from age "
                + $"{options.AnnuityAge} in {data.Years.Last + 1}, {options.Interest.InWords}, "
                + $"on a fit to all the data."
        );
        return new Note(NoteKind.BasisOfComparison, message);
    }

    private static Note OnSetWalk() =>
        new(
            NoteKind.Scenario,
            "The drift or sigma that was set goes to each model's first index, whatever its scale: Lee-Carter's is "
                + "about the number of ages times that of CBD. Across kinds of model, the figures cannot be compared."
        );

    private static Note OnCells(CommonCells cells, ModelTrial[] trials)
    {
        if (cells.Count == 0)
        {
            const string NoCells = "No cell is fitted by all the models, so there is no deviance or BIC to compare.";
            return new Note(NoteKind.UndefinedStatistic, NoCells);
        }

        string places = $"{Labelled("age", cells.Ages)}; {Labelled("year", cells.Years)}";
        string message =
            $"Deviance and BIC are over the {Counted(cells.Count, "cell")} that all the models fit ({places}).";
        int firstYear = cells.Years.Min();
        if (trials.Any(trial => trial.Model?.Years.First < firstYear))
            message += " That counts against models that fit earlier years too: to be fair, give all the same years.";

        return new Note(NoteKind.BasisOfComparison, message);
    }
}
