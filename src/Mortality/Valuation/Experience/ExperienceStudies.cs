using Mortality.Data;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>The way from observed deaths to a comparison with a table.</summary>
public static class ExperienceStudies
{
    /// <summary>
    /// Compares a tally's deaths with those that a basis expects: by lives, and by amounts if it has them.
    /// </summary>
    /// <param name="expected">A life table, a table with a scale, a projection, or a population's rates.</param>
    public static ExperienceStudy ActualOverExpected(
        this ExposureTally tally,
        MortalityBasis expected,
        ExperienceOptions? options = null
    )
    {
        Observations counts = Guard.NotNull(tally).Counts ?? throw TallyErrors.NoCells();
        return Study(counts, tally.Amounts, tally.Notes, expected, options);
    }

    /// <summary>Compares deaths by age, alone or with duration or year, with those that a basis expects.</summary>
    /// <param name="expected">A life table, a table with a scale, a projection, or a population's rates.</param>
    public static ExperienceStudy ActualOverExpected(
        this Observations experience,
        MortalityBasis expected,
        ExperienceOptions? options = null
    ) => Study(Guard.NotNull(experience), amounts: null, experience.Notes, expected, options);

    private static ExperienceStudy Study(
        Observations experience,
        AmountSums? amounts,
        IReadOnlyList<Note> notesSoFar,
        MortalityBasis expected,
        ExperienceOptions? options
    )
    {
        ArgumentNullException.ThrowIfNull(expected);
        options ??= new ExperienceOptions();
        Shape shape = experience.Shape;
        bool isByAge = shape is { X.Name: "age" or "x", Z: null or { Name: "duration" or "year" } };
        if (!experience.AreCounts || !isByAge)
            throw ExperienceMessages.NotByAge(experience);

        var cells = StudiedCells.Of(experience, options.Ages);
        var rates = new ExpectedRates(expected, shape, cells.Positions, options);
        var ratios = new Ratios(expected, options.Level, rates.AreSelect);

        ExperienceBand whole = BandOf(cells.Positions);
        ExperienceBand[] bands =
        [
            .. cells.Positions.GroupBy(cell => shape.XAt(cell) / options.BandWidth).Select(BandOf),
        ];
        Note[] notes = [.. notesSoFar.Union(rates.Notes), .. cells.Notes, .. ExperienceMessages.OnResult(whole, bands)];
        return new ExperienceStudy(experience, expected, options, whole, bands, notes);

        ExperienceBand BandOf(IEnumerable<int> positions)
        {
            DeathTotals totals = default;
            foreach (int cell in positions)
                totals += DeathTotals.InCell(cell, experience, amounts, rates[cell]);

            var ages = new InclusiveRange(shape.XAt(positions.First()), shape.XAt(positions.Last()));
            return new ExperienceBand(ages, ratios.ByLives(totals), amounts is null ? null : ratios.ByAmounts(totals));
        }
    }
}
