namespace Mortality.LeeCarter;

/// <summary>Maximises the likelihood of <c>D ~ Poisson(E exp(a + b k))</c>.</summary>
/// <remarks>Small populations can give it several maxima, or none. So it is climbed from several starts.</remarks>
internal static class PoissonFit
{
    // Deviances that differ by less than this belong to one maximum.
    public const double SameDeviance = 1e-3;

    // A maximum whose deviance is within this of the best is a rival that the data cannot rule out.
    public const double RivalDeviance = 10;

    /// <param name="start">A good guess, if there is one. It is then the only start.</param>
    public static ParameterFit Run(FitCells cells, LeeCarterParameters? start)
    {
        CellCounts counts = cells.CountsToFit();
        cells.RequireTwoRatesAtEachAge(x => cells.Years.Length - cells.Row(counts.Exposures, x).Count(0));
        RequireDeathsAtEachAgeAndInEachYear(cells, counts.Deaths);

        List<LeeCarterParameters> starts = start is null ? PoissonStarts.For(cells, counts) : [start];
        var climber = new PoissonClimber(cells, counts);
        if (starts.Count > 1)
            return BestOf(climber, starts);

        ClimbEnd end = climber.ClimbFrom(starts[0]);
        if (end.Failure is not null)
            throw LeeCarterErrors.NoUsableMaximum(end.Failure);

        return new ParameterFit(end.Parameters.Constrained());
    }

    /// <summary>Without any, the likelihood rises for ever as the rates of that age or year fall.</summary>
    private static void RequireDeathsAtEachAgeAndInEachYear(FitCells cells, double[] deaths)
    {
        int[] bareAges = cells.AgesWhere(x => !cells.Row(deaths, x).ContainsAnyExcept(0));
        if (bareAges.Length > 0)
            throw LeeCarterErrors.AgesWithoutDeaths(bareAges);

        IEnumerable<int> rows = Enumerable.Range(0, cells.AgeCount);
        int[] bareYears = cells.YearsWhere(t => rows.All(x => cells.Row(deaths, x)[t] == 0));
        if (bareYears.Length > 0)
            throw LeeCarterErrors.YearsWithoutDeaths(bareYears);
    }

    /// <summary>The highest of the maxima that the starts lead to.</summary>
    private static ParameterFit BestOf(PoissonClimber climber, List<LeeCarterParameters> starts)
    {
        IEnumerable<Candidate> candidates = starts.Select(climber.ClimbFrom).Select(WithDeviance);
        Candidate[] ranked = [.. candidates.OrderBy(candidate => candidate.Deviance)];
        Candidate? best = Array.Find(ranked, candidate => candidate.IsMaximum);
        if (best is null)
            throw LeeCarterErrors.NoUsableMaximum(ranked[0].End.Failure!);

        return new ParameterFit(best.End.Parameters.Constrained()) { Notes = NotesOnRivals(best, ranked) };

        Candidate WithDeviance(ClimbEnd end) => new(end, climber.DevianceAt(end.Parameters));
    }

    private static Note[] NotesOnRivals(Candidate best, Candidate[] ranked)
    {
        // Only a climb that failed can rank above the best.
        if (ranked[0].Deviance < best.Deviance - SameDeviance)
            return [LeeCarterNotes.HigherLikelihoodIsUnusable(ranked[0].End.Failure!)];

        foreach (Candidate other in ranked.Where(candidate => candidate.IsMaximum))
        {
            double extraDeviance = other.Deviance - best.Deviance;
            if (extraDeviance is > SameDeviance and < RivalDeviance)
                return [LeeCarterNotes.SecondMaximum(extraDeviance)];
        }

        return [];
    }

    private sealed record Candidate(ClimbEnd End, double Deviance)
    {
        public bool IsMaximum => End.Failure is null;
    }
}
