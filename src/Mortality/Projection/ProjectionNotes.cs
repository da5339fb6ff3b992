using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Warnings about where a projection starts and what drives it.</summary>
internal static class ProjectionNotes
{
    private const int LastSteps = 3,
        FewestSteps = 13;

    public static IEnumerable<Note> For(LeeCarterModel model, ProjectionOptions options)
    {
        RandomWalk estimated = RandomWalk.Estimate(model.Cells.Years, model.Estimates.K);
        if (options.Drift is double drift)
        {
            yield return new(
                NoteKind.Scenario,
                Invariant($"The drift is set to {drift}; the estimate is {estimated.Drift:G4}.")
            );
        }
        else if (UnusualLastYears(model.Cells.Years, model.Estimates.K, estimated.Drift) is { } unusual)
        {
            yield return unusual;
        }
        if (options.Sigma is double sigma)
        {
            yield return new(
                NoteKind.Scenario,
                Invariant($"Sigma is set to {sigma}; the estimate is {estimated.Sigma:G4}.")
            );
        }

        if (options.JumpOff == JumpOff.Fitted && JumpOffGap(model) is { } gap)
            yield return gap;
    }

    // The drift rests on the first and the last k alone. So the last three steps are compared with the walk that the others make.
    private static Note? UnusualLastYears(int[] years, double[] k, double drift)
    {
        if (k.Length - 1 < FewestSteps)
            return null;
        RandomWalk before = RandomWalk.Estimate(years.AsSpan(..^LastSteps), k.AsSpan(..^LastSteps));
        int span = years[^1] - years[^(LastSteps + 1)];
        double surprise = k[^1] - before.Start - span * before.Drift;
        return Math.Abs(surprise) <= 3 * before.Sigma * Math.Sqrt(span) + 1e-9 * Math.Abs(k[^1] - k[0])
            ? null
            : new(
                NoteKind.UnusualLastYears,
                Invariant(
                    $"k moved unusually in {Labelled("year", years[^LastSteps..])}, and the last year rules the "
                        + $"forecast: the drift is {drift:G4} with them and "
                        + $"{before.Drift:G4} without. If they are exceptional, as in a pandemic, leave them out, and any "
                        + $"like them just before, with LeeCarterOptions.SkipYears."
                )
            );
    }

    private static Note? JumpOffGap(LeeCarterModel model)
    {
        (double[] a, double[] b, double[] k) = model.Estimates;
        int year = model.Cells.Years[^1];
        double[] fitted = LeeCarterModel.RatesOf(a, b, [k[^1]]);

        // Zero rates count as they are, or a small population would always seem to be misfitted. Only the last must be positive.
        double[] given =
        [
            .. model
                .Data.Rates.Column(year)
                .Cells.Select((rate, x) => rate > 0 || (rate == 0 && x < a.Length - 1) ? rate : fitted[x]),
        ];
        (double fromFit, double fromData) = (Expectancy(fitted), Expectancy(given));
        return Math.Abs(fromFit - fromData) <= 1
            ? null
            : new(
                NoteKind.JumpOffGap,
                Invariant(
                    $"In {year} the fitted rates give a life expectancy of {fromFit:F1} at age {model.Ages.First}, and "
                        + $"the given rates {fromData:F1}. "
                        + $"The projection inherits that gap, unless it starts from JumpOff.Observed."
                )
            );

        double Expectancy(double[] rates) =>
            TableBuilder
                .FromRates(model.Ages.First, rates, true, new("", null, default, default, []))
                .LifeExpectancy(model.Ages.First);
    }
}
