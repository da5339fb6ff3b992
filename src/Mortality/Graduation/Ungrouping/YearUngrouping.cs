using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Splits one year's groups into single ages: the exposures first, and then the deaths on those exposures.
/// </summary>
internal static class YearUngrouping
{
    /// <summary>With fewer, the penalty leaves nothing but a straight line.</summary>
    public const int FewestGroups = 3;

    // Exposures are no random counts. They are fitted as this many lives at a small lambda, which all but interpolates.
    private const double ScaledExposure = 1e6;
    private const double ExposureLambda = 1;

    // Age 110 is given this share of the open group. Without it the tail is too heavy, and life expectancy comes out
    // 0.18 too high.
    private const double AnchorShare = 3e-5;

    /// <param name="lambda">That of the deaths; null to have it chosen.</param>
    public static (double[] Deaths, double[] Exposures) Split(GroupedYear year, double? lambda)
    {
        // The infant rate is far off any smooth curve.
        bool hasInfants = year.Groups[0].Ages == new InclusiveRange(0, 0);
        AgeGroup[] groups = hasInfants ? year.Groups[1..] : year.Groups;
        int exposed = groups.Count(group => group.Exposure > 0);
        if (exposed < FewestGroups)
            throw UngroupingErrors.TooFewGroups(year.Year, exposed);

        double[] exposures = SplitExposures(groups, year.IsOpen) ?? throw UngroupingErrors.NoFit(year.Year);
        double[] deaths = SplitDeaths(groups, exposures, lambda) ?? throw UngroupingErrors.NoFit(year.Year);
        if (!hasInfants)
            return (deaths, exposures);
        return ([year.Groups[0].Deaths, .. deaths], [year.Groups[0].Exposure, .. exposures]);
    }

    private static double[]? SplitExposures(AgeGroup[] groups, bool isOpen)
    {
        double scale = ScaledExposure / groups.Sum(group => group.Exposure);
        List<CountedSpan> spans = [.. SpansOf(groups, group => scale * group.Exposure)];
        if (isOpen)
        {
            CountedSpan open = spans[^1];
            spans[^1] = open with { Length = open.Length - 1 };
            spans.Add(new CountedSpan(Start: open.End - 1, Length: 1, AnchorShare * open.Total));
        }

        var model = new CompositeLink([.. spans], offsets: Vectors.Filled(spans[^1].End, 1));
        CompositeFit? fit = model.Fit(ExposureLambda, model.FirstGuess());
        return fit is null ? null : SharedOut(model.Means(fit.Logs), SpansOf(groups, group => group.Exposure));
    }

    private static double[]? SplitDeaths(AgeGroup[] groups, double[] exposures, double? lambda)
    {
        CountedSpan[] spans = SpansOf(groups, group => group.Deaths);
        CountedSpan[] exposed = [.. spans.Where((_, index) => groups[index].Exposure > 0)];

        // Deaths in one group alone show no slope, and may have no best fit. They get one rate throughout.
        if (exposed.Count(span => span.Total > 0) < 2)
            return SharedOut(exposures, spans);

        var model = new CompositeLink(exposed, exposures);
        CompositeFit? fit = lambda is double given
            ? model.Fit(given, model.FirstGuess())
            : CompositeLambda.FitBest(model);
        return fit is null ? null : SharedOut(model.Means(fit.Logs), spans);
    }

    private static CountedSpan[] SpansOf(AgeGroup[] groups, Func<AgeGroup, double> total) =>
        Array.ConvertAll(groups, group => new CountedSpan(
            group.Ages.First - groups[0].Ages.First,
            group.Ages.Count,
            total(group)
        ));

    /// <summary>Scales each group's single ages to its total. Where they are all 0, they get equal parts.</summary>
    private static double[] SharedOut(double[] fitted, CountedSpan[] spans)
    {
        var shared = new double[fitted.Length];
        foreach (CountedSpan span in spans)
        {
            double sum = span.SumOf(fitted);
            for (int x = span.Start; x < span.End; x++)
                shared[x] = sum > 0 ? span.Total * (fitted[x] / sum) : span.Total / span.Length;
        }

        return shared;
    }
}
