namespace Mortality.Data;

/// <summary>Sums the deaths and exposures of the oldest ages into one open group. Rates are never averaged.</summary>
internal static class AgePooling
{
    /// <param name="openAge">One of the data's ages. It becomes the last, and stands for all above it too.</param>
    public static MortalityData Pool(MortalityData data, int openAge)
    {
        var ages = new InclusiveRange(data.Ages.First, openAge);
        var shape = new Shape(Axis.OfAges(ages), data.Shape.Z);
        double[] deaths = data.ObservedDeaths.Cells[..shape.Count];
        double[] exposures = data.Exposures.Cells[..shape.Count];

        List<int> yearsLackingAges = [];
        int lastRowStart = shape.Count - shape.Columns;
        for (int cell = lastRowStart; cell < shape.Count; cell++)
        {
            OpenGroup group = SumAgesFrom(data, cell);
            deaths[cell] = group.Deaths;
            exposures[cell] = group.Exposure;
            if (group.LacksAges)
                yearsLackingAges.Add(shape.ZAt(cell)!.Value);
        }

        MortalityDataOptions origin = data.Origin with { HasOpenAgeGroup = true };
        var pooled = new MortalityData(shape.ToSurface(deaths), shape.ToSurface(exposures), origin, data.Notes);
        if (yearsLackingAges.Count == 0)
            return pooled;
        return pooled.WithNote(DataNotes.OpenGroupLacksAges(openAge, yearsLackingAges));
    }

    /// <summary>Sums a cell and those of all higher ages in the same year.</summary>
    private static OpenGroup SumAgesFrom(MortalityData data, int firstCell)
    {
        double deaths = 0;
        double exposure = 0;
        double exposureOfAllAges = 0;
        bool hasCompleteAge = false;
        bool lacksAges = false;
        for (int cell = firstCell; cell < data.Exposures.Cells.Length; cell += data.Years.Count)
        {
            double cellDeaths = data.ObservedDeaths.Cells[cell];
            double cellExposure = data.Exposures.Cells[cell];
            exposureOfAllAges += cellExposure;

            // A cell that lacks either number gives neither, or the group's rate would be biased.
            if (double.IsNaN(cellDeaths) || double.IsNaN(cellExposure))
            {
                lacksAges |= cellExposure != 0;
                continue;
            }

            deaths += cellDeaths;
            exposure += cellExposure;
            hasCompleteAge = true;
        }

        if (!hasCompleteAge)
            return new OpenGroup(Deaths: double.NaN, exposureOfAllAges, LacksAges: false);
        return new OpenGroup(deaths, exposure, lacksAges);
    }

    /// <summary>The open group of one year, and whether it leaves out ages at which people may have lived.</summary>
    private readonly record struct OpenGroup(double Deaths, double Exposure, bool LacksAges);
}
