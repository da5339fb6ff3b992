using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>The way from groups of ages to single ages.</summary>
public static class Ungrouper
{
    /// <summary>
    /// Splits each year's deaths and exposures into single ages, up to an open group at 110, by the penalised composite
    /// link model of Rizzi, Gampe and Eilers (2015). Each group keeps its totals.
    /// </summary>
    /// <param name="progress">It hears the share of the years that is done.</param>
    public static MortalityData Ungroup(
        this GroupedData data,
        UngroupOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        options ??= new UngroupOptions();
        var control = new RunControl(MaxThreads: 1, progress, cancellationToken);

        GroupedYear[] years = [.. data.Years.Select(year => GroupedYear.Of(data.Counts, year)).OfType<GroupedYear>()];
        if (years.Length == 0)
            throw UngroupingErrors.NoCompleteYear(data);

        var ages = new InclusiveRange(years.Min(year => year.Ages.First), years.Max(year => year.Ages.Last));
        var shape = new Shape(Axis.OfAges(ages), Axis.OfYears(data.Years));
        double[] deaths = Vectors.Filled(shape.Count, double.NaN);
        double[] exposures = Vectors.Filled(shape.Count, double.NaN);
        foreach ((int done, GroupedYear year) in years.Index())
        {
            control.Report(done / (double)years.Length);
            (double[] ownDeaths, double[] ownExposures) = YearUngrouping.Split(year, options.Lambda.X);
            for (int x = 0; x < ownDeaths.Length; x++)
            {
                int cell = (year.Ages.First + x - ages.First) * shape.Columns + year.Year - data.Years.First;
                deaths[cell] = ownDeaths[x];
                exposures[cell] = ownExposures[x];
            }
        }

        control.Report(1);
        MortalityDataOptions origin = data.Counts.Origin with
        {
            HasOpenAgeGroup = Array.Exists(years, year => year.IsOpen),
        };
        IEnumerable<Note> notes = data.Notes.Concat(UngroupingNotes.On(years, data.Years));
        return new MortalityData(shape.ToSurface(deaths), shape.ToSurface(exposures), origin, notes);
    }
}
