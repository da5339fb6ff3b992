using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>The lines of a projection's fans, each a number of standard deviations of k from the centre.</summary>
/// <remarks>
/// They start in the last fitted year itself, so that the future grows out of the history, and run through any years
/// that were skipped after it.
/// </remarks>
internal static class ProjectedCurves
{
    public static int JumpOffYear(MortalityProjection projection) => projection.Dynamics.LastFittedYear;

    public static Curve Index(MortalityProjection projection, double deviations)
    {
        var years = new InclusiveRange(JumpOffYear(projection), projection.Years.Last);
        RandomWalk walk = projection.Dynamics.Walk;
        return Curve.Own(Axis.OfYears(years), [walk.Start, .. walk.At(deviations, years.Count - 1)]);
    }

    public static Curve DeathRate(MortalityProjection projection, int age, double deviations)
    {
        int position = Axis.OfAges(projection.Ages).PositionOf(age);
        double a = projection.Dynamics.ProjectedA[position];
        double b = projection.Dynamics.B[position];
        Curve index = Index(projection, deviations);
        return Curve.Own(index.Axis, Array.ConvertAll(index.Cells, k => Math.Exp(a + b * k)));
    }
}
