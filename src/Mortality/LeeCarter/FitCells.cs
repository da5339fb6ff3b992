using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>The ages and years that a model is fitted to.</summary>
internal sealed record FitCells(MortalityRates Data, int[] Years)
{
    // Fewer leave nothing to estimate the random walk's variance from.
    private const int FewestYears = 3;
    private const int LastSureAge = 100;

    public int Ages => Data.Ages.Count;

    /// <summary>Leaves out the years without data and those that are skipped, and pools top ages that are too thin.</summary>
    public static FitCells Choose(MortalityRates data, LeeCarterOptions options, List<Note> notes)
    {
        int[] skipped = [.. options.SkipYears.Where(data.Years.Contains)],
            empty = [.. data.Years.Where(year => !data.HasObservations(year))];
        int[] years = [.. data.Years.Except(skipped).Except(empty)];
        if (years.Length < FewestYears)
        {
            throw new FitException(
                Invariant(
                    $"Lee-Carter needs at least {FewestYears} years with data, but {data.Years} has "
                        + $"{years.Length}{(skipped.Length > 0 ? " after skipping" : "")}. "
                        + $"Choose more years{(skipped.Length > 0 ? ", or skip fewer" : "")}."
                )
            );
        }

        if (empty.Length > 0)
        {
            notes.Add(
                new(
                    NoteKind.YearsLeftOut,
                    Invariant($"The fit leaves out {Labelled("year", empty)}, without data; there is no k there.")
                )
            );
        }

        if (skipped.Length > 0)
        {
            notes.Add(
                new(
                    NoteKind.YearsLeftOut,
                    Invariant($"The fit skips {Labelled("year", skipped)}, as asked; there is no k there.")
                )
            );
        }

        if (skipped.Length < options.SkipYears.Count)
        {
            notes.Add(
                new(
                    NoteKind.YearsLeftOut,
                    Invariant(
                        $"There is nothing to skip in {Labelled("year", options.SkipYears.Except(skipped))}: "
                            + $"the data cover {data.Years}."
                    )
                )
            );
        }

        return new(data is MortalityData observed ? PoolThinAges(observed, years, notes) : data, years);
    }

    public static FitException NoChange() =>
        new(
            "The rates are the same in every year, so there is no index to estimate. "
                + "Choose years that differ, or use a period life table."
        );

    public void RequireTwoYears(Func<int, int> yearsWithData)
    {
        if (AgesWhere(x => yearsWithData(x) < 2) is { } ages)
        {
            throw new FitException(
                Invariant(
                    $"Fewer than two years have a rate at {ages}, which cannot fix both a and b. "
                        + $"Pool or drop those ages, or graduate first."
                )
            );
        }
    }

    /// <summary>The columns of the fitted years, from the cells of all.</summary>
    public double[] Gather(double[] cells)
    {
        int all = Data.Years.Count,
            first = Data.Years.First;
        if (Years.Length == all)
            return cells[..];
        var gathered = new double[Ages * Years.Length];
        for (int x = 0; x < Ages; x++)
        {
            for (int t = 0; t < Years.Length; t++)
                gathered[x * Years.Length + t] = cells[x * all + Years[t] - first];
        }

        return gathered;
    }

    /// <summary>Deaths and exposures of the fitted years, both 0 in cells that were not observed.</summary>
    public (double[] Deaths, double[] Exposures) Counts(double[] deathsOfAllYears)
    {
        double[] deaths = Gather(deathsOfAllYears),
            exposures = Gather(Data.Exposures.Cells),
            rates = Gather(Data.ObservedRates.Cells);
        for (int i = 0; i < deaths.Length; i++)
        {
            if (double.IsNaN(rates[i] + deaths[i]))
                deaths[i] = exposures[i] = 0;
        }

        return (deaths, exposures);
    }

    /// <summary>Values of the fitted years as a curve over all, missing in the others.</summary>
    public Curve ByYear(double[] values)
    {
        double[] all = Vectors.Filled(Data.Years.Count, double.NaN);
        for (int t = 0; t < Years.Length; t++)
            all[Years[t] - Data.Years.First] = values[t];
        return Curve.Own(Data.Shape.Z!, all);
    }

    public bool IsFitted(int cell) => Years.AsSpan().BinarySearch(Data.Shape.ZAt(cell)!.Value) >= 0;

    /// <summary>Names the ages at which a test holds.</summary>
    public string? AgesWhere(Func<int, bool> test) =>
        Enumerable.Range(0, Ages).Where(test).Select(x => Data.Ages.First + x).ToList() is { Count: > 0 } ages
            ? Labelled("age", ages)
            : null;

    private static MortalityData PoolThinAges(MortalityData data, int[] years, List<Note> notes)
    {
        int last = Math.Max(LastSureAge, data.Ages.First);
        while (last < data.Ages.Last && Array.TrueForAll(years, year => data.Rates[last + 1, year] > 0))
            last++;
        if (last >= data.Ages.Last)
            return data;

        MortalityData pooled = data.PoolAgesFrom(last);
        notes.Add(
            new(
                NoteKind.AgesPooled,
                Invariant(
                    $"Age {last + 1} lacks deaths in some years, so ages {last}-{data.Ages.Last} are pooled into one "
                        + $"open group for the fit."
                )
            )
        );
        notes.AddRange(pooled.Notes.Except(data.Notes));
        return pooled;
    }
}
