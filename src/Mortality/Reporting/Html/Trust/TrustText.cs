using Mortality.Models;
using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The sentences on how far to trust a forecast.</summary>
internal static class TrustText
{
    // The outcomes are few and related, so coverage is judged only where it falls this far short of its level.
    private const double ClearShortfall = 0.1;

    // A forecast leans one way if its bias is at least this share of its mean absolute error.
    private const double ClearLean = 0.5;

    public static string AboutNames { get; } =
        "Lee-Carter carries each age's past improvement on. Trend fades recent improvement into a long-term rate, "
        + $"here {Percent(TrendOptions.UsualLongTermRate)}. CBD follows the level of mortality and its slope over age. "
        + "The others also follow each year of birth. M6 and M7 bend at the highest ages, and so may lie apart.";

    public static IEnumerable<Headline> Headlines(TrackRecord record)
    {
        if (record.Others is ModelComparison others && !double.IsNaN(others.LowestAnnuity))
            yield return OnOthers(others, record.Annuity.CentralValue);
        if (record.AtAnnuityAge is BacktestResult backtest)
            yield return OnBacktest(backtest);
    }

    public static string AboutBacktests(TrackRecord record)
    {
        IEnumerable<int> origins = record.Backtests[0].Rows.Select(row => row.Origin);
        string bootstrap = record.HadBootstrap ? ", without the bootstrap" : "";
        return Invariant(
            $"The same method was followed on the data up to the {Labelled("year", origins)}, and each forecast was "
                + $"compared with what then happened, for up to {TrackRecord.LongestHorizon} years "
                + $"({Counted(TrackRecord.Paths, "path")}{bootstrap}). The outcomes are few and related, so they can "
                + $"show a fault, but cannot prove that there is none."
        );
    }

    public static string Verdict(BacktestResult backtest)
    {
        double level = backtest.Options.LifeExpectancy.Level;
        string narrow = AreTooNarrow(backtest) ? " Take this report's intervals as too narrow." : "";
        return Invariant(
            $"{Captions.LifeExpectancyAt(backtest.Age)} was off by {backtest.MeanAbsoluteError:F2} years on average"
                + $"{LeanOf(backtest)}. The {Percent(level)} intervals held {backtest.Coverage:0%} of the "
                + $"{Counted(backtest.Rows.Count, "outcome")}.{narrow}"
        );
    }

    /// <summary>Those of the backtests' notes that change how their figures are to be read.</summary>
    public static IEnumerable<string> Cautions(TrackRecord record)
    {
        IEnumerable<Note> notes = record.Backtests.SelectMany(backtest => backtest.Notes).Except(record.Model.Notes);
        return notes
            .Where(note => note.SaysImplausible || note.Kind == NoteKind.PandemicCompared)
            .DistinctBy(note => note.Kind)
            .Select(note => "In the backtest: " + note.Finding);
    }

    public static string AboutOthers(ModelComparison others)
    {
        string models = $"{Counted(others.Rows.Count, "model")} with their usual choices and uncertain drift";
        string data = Invariant(
            $"the ages {others.Data.Ages} and up to {TrackRecord.YearsOfOthers} years of these data"
        );
        return Invariant(
            $"No one model's interval holds the risk that the model is wrong. So here are {models}, on {data}. Each "
                + $"values the same annuity, and has the same backtest at age {others.Options.AnnuityAge}. A doubtful "
                + $"one has an implausible forecast, or does not suit the ages."
        );
    }

    private static Headline OnOthers(ModelComparison others, double reported)
    {
        int plausible = others.Rows.Count(row => row.IsPlausible);
        string lowest = Page.Change(others.LowestAnnuity / reported - 1);
        if (plausible == 1)
        {
            string annuity = Page.Number(others.LowestAnnuity, "F2");
            return new Headline("That annuity on another model", annuity, $"{lowest}, on the one plausible forecast");
        }

        string range = Invariant($"{others.LowestAnnuity:F2} to {others.HighestAnnuity:F2}");
        string highest = Page.Change(others.HighestAnnuity / reported - 1);
        string models = Counted(plausible, "plausible forecast");
        return new Headline("That annuity on other models", range, $"From {lowest} to {highest}, over {models}");
    }

    private static Headline OnBacktest(BacktestResult backtest)
    {
        string name = $"Error at {Captions.BirthOrAge(backtest.Age)} in its own backtest";
        string error = Invariant($"{backtest.MeanAbsoluteError:F2} years");
        if (backtest.Notes.Any(note => note.SaysImplausible))
            return new Headline(name, error, "Doubtful: some of the backtest's rates were implausible");

        string level = Percent(backtest.Options.LifeExpectancy.Level);
        bool hasPandemic = backtest.Notes.Any(note => note.Kind == NoteKind.PandemicCompared);
        string outcomes = hasPandemic ? "the outcomes, with the pandemic's" : "the outcomes";
        string verdict = AreTooNarrow(backtest) ? ": they were too narrow" : "";
        string remark = Invariant($"Its {level} intervals held {backtest.Coverage:0%} of {outcomes}{verdict}");
        return new Headline(name, error, remark);
    }

    private static bool AreTooNarrow(BacktestResult backtest) =>
        backtest.Coverage < backtest.Options.LifeExpectancy.Level - ClearShortfall;

    private static string LeanOf(BacktestResult backtest)
    {
        if (Math.Abs(backtest.Bias) <= ClearLean * backtest.MeanAbsoluteError)
            return "";

        return backtest.Bias < 0
            ? ", and people mostly lived longer than was forecast"
            : ", and people mostly died sooner than was forecast";
    }
}
