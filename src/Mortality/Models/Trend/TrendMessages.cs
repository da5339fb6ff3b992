using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>The errors and notes of the trend model.</summary>
internal static class TrendMessages
{
    // Fewer years than this say little about a trend, or about the variation around it.
    private const int FewestYearsOfOwnTrend = 5;

    public static FitException TooFewDeaths(RecentCounts counts, int agesWithDeaths)
    {
        string found = agesWithDeaths == 0 ? "none" : "only one";
        return new FitException(
            $"The trend model needs deaths at two ages above 0, but {found} of the ages {counts.Ages} has any in "
                + $"{counts.Data.Years}, skipped years aside. Choose more ages or other years, or skip fewer."
        );
    }

    public static FitException DoesNotSettle(RecentCounts counts) =>
        new(
            $"The trend model does not settle on the ages {counts.Ages} in {counts.Data.Years}. "
                + "Check that deaths and exposures are counts in the same unit, and drop ages that have few."
        );

    /// <param name="given">The rates that the caller passed, with all their years.</param>
    public static List<Note> NotesOnFit(MortalityRates given, RecentCounts counts, TrendOptions options)
    {
        List<Note> notes = [Assumption(options.LongTermRate), .. NotesOnYears(given, counts, options.SkipYears)];
        if (given is not MortalityData)
            notes.Add(GraduationIgnored());
        if (WideOpenGroup.IsIn(given))
            notes.Add(OpenGroupIsSmoothed(given.Ages.Last));

        List<int> missing = new FitCells(counts.Data, [.. counts.Data.Years.Where(counts.IsFitted)]).WithoutRates();
        if (missing.Count > 0)
            notes.Add(LeeCarterNotes.MissingCells(counts.Data.Shape.Describe(missing)));

        return notes;
    }

    public static Note[] NotesOnIgnoredChoices(ForecastRequest request)
    {
        List<string> choices = [];
        if (request.StartsFromGivenRates)
            choices.Add("the observed jump-off");
        if (request.IncludesDriftError)
            choices.Add("drift uncertainty");
        if (request.Drift is not null)
            choices.Add("a given drift");
        if (request.Sigma is not null)
            choices.Add("a given sigma");
        if (choices.Count == 0)
            return [];

        string message =
            $"The choices of a random walk have no effect on the trend model: {string.Join(", ", choices)}. "
            + "It starts from its own smoothed rates, and its intervals already allow for the errors of its trends.";
        return [new Note(NoteKind.ChoiceIgnored, message)];
    }

    private static List<Note> NotesOnYears(MortalityRates given, RecentCounts counts, IReadOnlyCollection<int> skip)
    {
        InclusiveRange used = counts.Data.Years;
        int[] leftOut = [.. used.Where(year => !counts.IsFitted(year))];
        int[] outside = [.. skip.Where(year => !given.Years.Contains(year))];
        int[] pandemic = [.. Pandemic.Years.Where(counts.IsFitted)];
        int fitted = used.Count - leftOut.Length;

        List<Note> notes = [];
        if (leftOut.Length > 0)
            notes.Add(YearsLeftOut(leftOut, endsUnseen: !counts.HasExposure(0)));
        if (outside.Length > 0)
            notes.Add(LeeCarterNotes.NothingToSkip(outside, given.Years));
        if (fitted < FewestYearsOfOwnTrend)
            notes.Add(FewYears(fitted));
        if (pandemic.Length > 0 && pandemic.Length < fitted)
            notes.Add(PandemicIsFitted(pandemic));

        return notes;
    }

    private static Note Assumption(double rate)
    {
        return new Note(NoteKind.LongTermRate, new Diagnosis(Finding, RemediesFor(rate)));

        string Finding()
        {
            string others = rate >= TrendOptions.UsualLongTermRate ? " Professional bodies mostly assume less." : "";
            return $"The long-term rate of improvement is assumed to be {Percent(rate)} a year at ages 50-80.{others}";
        }
    }

    private static Remedy[] RemediesFor(double rate) =>
        rate == TrendOptions.UsualLongTermRate ? [Remedy.SetLongTermRate] : [];

    private static Note YearsLeftOut(int[] years, bool endsUnseen)
    {
        const string OnEnd =
            " The recent trend carries the rates through the last of them as if they were known, so the intervals "
            + "are too narrow. For intervals that allow for those years, end the data before them instead.";
        string finding = $"The fit leaves out {Labelled("year", years)}, skipped or without data.";
        return new Note(NoteKind.YearsLeftOut, endsUnseen ? finding + OnEnd : finding);
    }

    private static Note FewYears(int count) =>
        new(
            NoteKind.FewYears,
            $"With only {Counted(count, "year")} of data, the recent improvement is mostly assumed or noise, and the "
                + "intervals hardly know how much mortality varies from year to year. Add earlier years if you can."
        );

    private static Note PandemicIsFitted(int[] years)
    {
        string finding =
            $"The fit includes {Labelled("year", years)}. Any deaths of the pandemic there slow the recent trend and "
            + "count as ordinary volatility, which can double the intervals.";
        return new Note(NoteKind.UnusualLastYears, new Diagnosis(finding, Remedy.SkipYears));
    }

    private static Note GraduationIgnored() =>
        new(
            NoteKind.ChoiceIgnored,
            "The graduation has no effect on the trend model, which smooths the observed deaths itself."
        );

    private static Note OpenGroupIsSmoothed(int age)
    {
        string message = Invariant(
            $"The open group {age}+ is smoothed, and improves, as if it were age {age}. That understates its rate, and "
                + $"overstates those just below it, above all in a small population. Pool from 100 if you can."
        );
        return new Note(NoteKind.OpenGroupSmoothed, message);
    }
}
