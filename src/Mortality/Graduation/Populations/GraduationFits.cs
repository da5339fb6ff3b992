using System.Collections.ObjectModel;

namespace Mortality.Graduation;

/// <summary>The fits that a graduation made on its way, each with its diagnostics.</summary>
/// <param name="Surface">Null where each year was graduated alone.</param>
/// <param name="ByYear">
/// The years that were fitted one by one. Those that went through the band solver together have no fit of their own.
/// </param>
internal sealed record GraduationFits(SmoothedSurface? Surface, IReadOnlyDictionary<int, SmoothedCurve> ByYear)
{
    public static GraduationFits OfSurface(SmoothedSurface surface) =>
        new(surface, ReadOnlyDictionary<int, SmoothedCurve>.Empty);

    /// <summary>The years whose own fits pass a test.</summary>
    public List<int> YearsWhere(Func<Solution, bool> test) =>
        [.. ByYear.Keys.Where(year => test(ByYear[year].Solution))];
}
