using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>Maximises the likelihood of <c>D ~ Poisson(E exp(a + b k))</c>.</summary>
internal static class PoissonFit
{
    private const int MostRounds = 20_000;
    private const double LowestRate = 1e-9, Settled = 1e-10;

    public static Estimates Run(FitCells cells, Estimates? start)
    {
        MortalityRates data = cells.Data;
        double[] given = data is MortalityData ? data.ObservedDeaths.Cells : [.. data.Rates.Cells.Zip(data.Exposures.Cells, (rate, exposure) => rate * exposure)];
        (double[] deaths, double[] exposures) = cells.Counts(given);
        RefuseIfBare(cells, deaths);

        Estimates estimates = start?.Copy() ?? SvdFit.Rough(cells, RoughLogRates(deaths, exposures));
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
        if (!hasSettled || falling is not null)
        {
            throw new FitException(Invariant(
                $"The Poisson likelihood has no usable maximum: with so few deaths, {(falling is null ? "the fit does not settle at " + LeastSettled(cells, estimates) : "rates fall toward 0 at " + falling)}. "
                + $"Graduate first, or choose other ages or more years."));
        }

        estimates.Constrain();
        return estimates;
    }

    private static void RefuseIfBare(FitCells cells, double[] deaths)
    {
        int years = cells.Years.Length;
        if (cells.AgesWhere(x => !deaths.AsSpan(x * years, years).ContainsAnyExcept(0)) is { } ages)
            throw new FitException(Invariant($"The Poisson likelihood has no maximum: there is no death at {ages} in any year. Graduate first, or choose other ages."));
        if (cells.Years.Where((_, t) => Enumerable.Range(0, cells.Ages).All(x => deaths[x * years + t] == 0)).ToList() is { Count: > 0 } bare)
            throw new FitException(Invariant($"The Poisson likelihood has no maximum: there is no death at any age in {Labelled("year", bare)}. Skip such years."));
    }

    private static double[] RoughLogRates(double[] deaths, double[] exposures)
    {
        var logs = new double[deaths.Length];
        for (int i = 0; i < logs.Length; i++)
            logs[i] = exposures[i] > 0 ? LogRates.Positive(deaths[i] / exposures[i], exposures[i]) : double.NaN;
        TensorPrimitives.Log<double>(logs, logs);
        return logs;
    }

    private static string? AgesBelow(FitCells cells, Estimates estimates, double rate)
    {
        (double lowest, double highest) = (TensorPrimitives.Min<double>(estimates.K), TensorPrimitives.Max<double>(estimates.K));
        return cells.AgesWhere(x => estimates.A[x] + Math.Min(estimates.B[x] * lowest, estimates.B[x] * highest) < Math.Log(rate));
    }

    // The ages whose b has run away.
    private static string? LeastSettled(FitCells cells, Estimates estimates) =>
        cells.AgesWhere(x => !(Math.Abs(estimates.B[x]) < Math.Abs(TensorPrimitives.MaxMagnitude<double>(estimates.B)) / 2));
}
