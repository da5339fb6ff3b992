using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Maximises the likelihood of <c>D ~ Poisson(E exp(a + b k))</c>. Small populations can give it several maxima, or none.
/// </summary>
internal static class PoissonFit
{
    private const int MostRounds = 20_000;
    private const double LowestRate = 1e-9,
        Settled = 1e-10;

    // Deviances that differ by less than a tie are one maximum's. A close one is a rival that the data cannot rule out.
    private const double Tie = 1e-3,
        Close = 10;

    public static Estimates Run(FitCells cells, Estimates? start, List<Note> notes)
    {
        MortalityRates data = cells.Data;
        double[] given =
            data is MortalityData
                ? data.ObservedDeaths.Cells
                : [.. data.Rates.Cells.Zip(data.Exposures.Cells, (rate, exposure) => rate * exposure)];
        (double[] deaths, double[] exposures) = cells.Counts(given);
        RefuseIfBare(cells, deaths, exposures);

        Estimates[] starts = start is null ? [.. PoissonStarts.For(cells, deaths, exposures)] : [start.Copy()];
        Summit[] summits =
        [
            .. starts
                .Select(from => Climb(cells, deaths, exposures, from, isCompared: starts.Length > 1))
                .OrderBy(summit => summit.Deviance),
        ];
        Summit best = Array.Find(summits, summit => summit.Failure is null)
            ?? throw new FitException(
                Invariant(
                    $"The Poisson likelihood has no usable maximum: with so few deaths, {summits[0].Failure}. "
                        + $"Graduate first, or choose other ages or more years."
                )
            );

        string? rival =
            summits[0].Deviance < best.Deviance - Tie ? "is higher still where " + summits[0].Failure
            : Array.Find(summits, summit =>
                summit.Failure is null && summit.Deviance - best.Deviance is > Tie and < Close
            )
                is { } other
                ? Invariant($"has a second maximum, with a deviance only {other.Deviance - best.Deviance:G2} higher")
            : null;
        if (rival is not null)
        {
            notes.Add(
                new(
                    NoteKind.SeveralMaxima,
                    Invariant(
                        $"The Poisson likelihood {rival}, so these data hardly determine b and k. "
                            + $"Graduate first, or use more years."
                    )
                )
            );
        }

        best.Estimates.Constrain();
        return best.Estimates;
    }

    private static Summit Climb(
        FitCells cells,
        double[] deaths,
        double[] exposures,
        Estimates estimates,
        bool isCompared
    )
    {
        using var likelihood = new BilinearLikelihood(deaths, exposures, estimates.A, estimates.B, estimates.K);
        bool hasSettled = false;
        double before = double.PositiveInfinity;
        for (int round = 0; round < MostRounds && !hasSettled; round++)
        {
            // What is left to go is about a geometric series of such moves. Rates that keep falling will never stop.
            double move = likelihood.Climb();
            hasSettled = move < 1e-13 || (move < before && move / (1 - move / before) < Settled);
            before = move;
            if (!double.IsFinite(move) || (round % 64 == 63 && AgesBelow(cells, estimates, 1e-100) is not null))
                break;
        }

        string? falling = AgesBelow(cells, estimates, LowestRate);
        string? failure =
            falling is not null ? "rates fall toward 0 at " + falling
            : hasSettled ? null
            : "the fit does not settle at " + (LeastSettled(cells, estimates) ?? "any age");
        double deviance = isCompared ? likelihood.Deviance() : 0;
        return new(estimates, double.IsNaN(deviance) ? double.PositiveInfinity : deviance, failure);
    }

    private static void RefuseIfBare(FitCells cells, double[] deaths, double[] exposures)
    {
        int years = cells.Years.Length;
        cells.RequireTwoYears(x => years - exposures.AsSpan(x * years, years).Count(0));
        if (cells.AgesWhere(x => !deaths.AsSpan(x * years, years).ContainsAnyExcept(0)) is { } ages)
        {
            throw new FitException(
                Invariant(
                    $"The Poisson likelihood has no maximum: there is no death at {ages} in any year. "
                        + $"Graduate first, or choose other ages."
                )
            );
        }

        if (
            cells
                .Years.Where((_, t) => Enumerable.Range(0, cells.Ages).All(x => deaths[x * years + t] == 0))
                .ToList() is
            { Count: > 0 } bare
        )
        {
            throw new FitException(
                Invariant(
                    $"The Poisson likelihood has no maximum: there is no death at any age in {Labelled("year", bare)}. "
                        + $"Skip such years."
                )
            );
        }
    }

    private static string? AgesBelow(FitCells cells, Estimates estimates, double rate)
    {
        (double lowest, double highest) = (
            TensorPrimitives.Min<double>(estimates.K),
            TensorPrimitives.Max<double>(estimates.K)
        );
        return cells.AgesWhere(x =>
            estimates.A[x] + Math.Min(estimates.B[x] * lowest, estimates.B[x] * highest) < Math.Log(rate)
        );
    }

    // The ages whose b has run away.
    private static string? LeastSettled(FitCells cells, Estimates estimates) =>
        cells.AgesWhere(x =>
            !(Math.Abs(estimates.B[x]) < Math.Abs(TensorPrimitives.MaxMagnitude<double>(estimates.B)) / 2)
        );

    private sealed record Summit(Estimates Estimates, double Deviance, string? Failure);
}
