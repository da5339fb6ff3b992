using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>A population's deaths and exposures as they are, for Poisson likelihood.</summary>
internal sealed class PoissonInput(MortalityData data, GraduationOptions options) : GraduationInput(data, options)
{
    protected override Observations ObservationsOf(GraduationPart part)
    {
        double[] deaths = part.CellsOf(SmoothedAges.ObservedDeaths);
        double[] exposures = part.CellsOf(SmoothedAges.Exposures);
        return Observations.OfCounts(part.Shape, deaths, exposures, OriginOf(part));
    }
}
