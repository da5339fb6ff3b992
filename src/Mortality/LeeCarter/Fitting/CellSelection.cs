using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary>Decides which years and ages a model is fitted to.</summary>
internal static class CellSelection
{
    // Fewer leave nothing to estimate the random walk's variance from.
    private const int FewestYears = 3;

    // Ages below this are never pooled, however few their deaths.
    private const int LowestPooledAge = 100;

    /// <summary>
    /// Leaves out the years without data and those that are skipped, and pools top ages that are too thin.
    /// </summary>
    public static (FitCells Cells, IReadOnlyList<Note> Notes) Select(
        MortalityRates data,
        IReadOnlyCollection<int> skipYears,
        string modelName
    )
    {
        (int[] years, List<Note> yearNotes) = SelectYears(data, skipYears, modelName);

        // Graduated rates have a value at every age, and only observed data can be pooled.
        if (data is not MortalityData observed)
            return (new FitCells(data, years), yearNotes);

        int lastAge = LastAgeWithDeathsThroughout(observed, years);
        if (lastAge >= observed.Ages.Last)
            return (new FitCells(observed, years), yearNotes);

        MortalityData pooled = observed.PoolAgesFrom(lastAge);
        Note poolingNote = LeeCarterNotes.ThinAgesPooled(lastAge, observed.Ages.Last);
        IEnumerable<Note> notesOfGroup = pooled.Notes.Except(observed.Notes);
        return (new FitCells(pooled, years), [.. yearNotes, poolingNote, .. notesOfGroup]);
    }

    private static (int[] Years, List<Note> Notes) SelectYears(
        MortalityRates data,
        IReadOnlyCollection<int> skipYears,
        string modelName
    )
    {
        int[] skipped = [.. skipYears.Where(data.Years.Contains)];
        int[] empty = [.. data.Years.Where(year => !data.HasObservations(year))];
        int[] years = [.. data.Years.Except(skipped).Except(empty)];
        if (years.Length < FewestYears)
        {
            bool anySkipped = skipped.Length > 0;
            throw LeeCarterErrors.TooFewYears(modelName, data.Years, years.Length, FewestYears, anySkipped);
        }

        List<Note> notes = [];
        if (empty.Length > 0)
            notes.Add(LeeCarterNotes.YearsWithoutData(empty));
        if (skipped.Length > 0)
            notes.Add(LeeCarterNotes.YearsSkipped(skipped));
        if (skipped.Length < skipYears.Count)
            notes.Add(LeeCarterNotes.NothingToSkip(skipYears.Except(skipped), data.Years));

        return (years, notes);
    }

    /// <summary>The highest age for which every age above 100, up to it, has deaths in every fitted year.</summary>
    private static int LastAgeWithDeathsThroughout(MortalityData data, int[] years)
    {
        int age = Math.Max(LowestPooledAge, data.Ages.First);
        while (age < data.Ages.Last && HasDeathsInEveryYear(age + 1))
            age++;

        return age;

        bool HasDeathsInEveryYear(int nextAge) => Array.TrueForAll(years, year => data.Rates[nextAge, year] > 0);
    }
}
