namespace Mortality.LeeCarter;

/// <summary>Why a Lee-Carter model cannot be fitted or bootstrapped, and what to do about it.</summary>
internal static class LeeCarterErrors
{
    public static FitException TooFewYears(
        string modelName,
        InclusiveRange years,
        int usable,
        int needed,
        bool anySkipped
    )
    {
        string cause = Invariant($"{modelName} needs at least {needed} years with data, but {years} has {usable}");
        string rest = anySkipped ? " after skipping. Choose more years, or skip fewer." : ". Choose more years.";
        return new FitException(cause + rest);
    }

    public static FitException TooFewRates(IEnumerable<int> ages) =>
        new(
            $"Fewer than two years have a rate at {Labelled("age", ages)}, which cannot fix both a and b. "
                + "Pool or drop those ages, or graduate first."
        );

    public static FitException RatesNeverChange() =>
        new(
            "The rates are the same in every year, so there is no index to estimate. "
                + "Choose years that differ, or use a period life table."
        );

    public static FitException BSumsToZero() =>
        new(
            "Mortality rises at some ages as much as it falls at others, so b sums to 0 and cannot be scaled to "
                + "sum to 1. Choose other ages or years."
        );

    public static FitException FillingDoesNotSettle(IEnumerable<int> ages) =>
        new(
            $"Too many cells are missing at {Labelled("age", ages)}: filling them does not settle. "
                + "Pool those ages, or graduate first."
        );

    public static FitException AgesWithoutDeaths(IEnumerable<int> ages) =>
        new(
            $"The Poisson likelihood has no maximum: there is no death at {Labelled("age", ages)} in any year. "
                + "Graduate first, or choose other ages."
        );

    public static FitException YearsWithoutDeaths(IEnumerable<int> years) =>
        new(
            $"The Poisson likelihood has no maximum: there is no death at any age in {Labelled("year", years)}. "
                + "Skip such years."
        );

    /// <param name="failure">What went wrong on the way to the highest likelihood.</param>
    public static FitException NoUsableMaximum(string failure) =>
        new(
            $"The Poisson likelihood has no usable maximum: with so few deaths, {failure}. "
                + "Graduate first, or choose other ages or more years."
        );

    public static MortalityException TooManyReplicates(int replicates, double values) =>
        new(Invariant($"{replicates:N0} replicates {MemoryLimit.Shortfall(values)}. Use fewer, or fit fewer years."));

    public static FitException TooManyFailedReplicates(int failed, int all, double limit, FitException first)
    {
        string failures = LeeCarterNotes.FailedReplicates(failed, all);
        return new FitException(first.Diagnosis.After($"{failures}, which is more than {Percent(limit)}. The first: "));
    }
}
