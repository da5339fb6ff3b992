using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Smoothed death rates, with the observed data that they came from.</summary>
public sealed class GraduatedRates : MortalityRates
{
    private readonly GraduationInput _input;
    private readonly GraduationFits _fits;

    // Without the one on exploded rates, which a selection may leave behind.
    private readonly IReadOnlyList<Note> _notesOfWhole;

    /// <param name="rates">Those of all the input's ages and years, or of a selection.</param>
    internal GraduatedRates(GraduationInput input, Surface rates, GraduationFits fits, IReadOnlyList<Note> notes)
    {
        _input = input;
        _fits = fits;
        Rates = rates;
        _notesOfWhole = notes;
        Notes = [.. RateChecks.OnExplodedRates(Shape.Of(rates), rates.Cells, GraduationScale.Plain), .. notes];
        bool isWhole = rates.Cells.Length == input.Data.Shape.Count;
        Observed = isWhole ? input.Data : input.Data.Select(rates.X.Labels, rates.Z.Labels);
    }

    /// <summary>The graduated rates. A year without data is missing, unless a surface filled it.</summary>
    public override Surface Rates { get; }

    /// <summary>The data before graduation.</summary>
    public MortalityData Observed { get; }

    /// <summary>The choices that were made.</summary>
    public GraduationOptions Options => _input.Options;

    /// <inheritdoc/>
    public override IReadOnlyList<Note> Notes { get; }

    /// <summary>The fit with its diagnostics, where one surface was graduated.</summary>
    public SmoothedSurface? SurfaceFit => _fits.Surface;

    /// <summary>
    /// The fit of each year that has data, with its diagnostics. Empty where one surface was graduated.
    /// </summary>
    public IReadOnlyDictionary<int, SmoothedCurve> YearFits => field ??= CollectYearFits().AsReadOnly();

    /// <summary>
    /// The sum of squared differences along age, of the order and on the scale that were smoothed, before graduation.
    /// </summary>
    /// <remarks>
    /// Differences that touch a cell without data are left out, here and in <see cref="RoughnessAfter"/>.
    /// </remarks>
    public double RoughnessBefore => Roughness(Observed);

    /// <summary>The same sum for the graduated rates.</summary>
    public double RoughnessAfter => Roughness(this);

    internal override ExperienceSurface Counts => Observed.Counts;

    internal override MortalityDataOptions Origin => Observed.Origin;

    internal override MortalityData AsObserved => Observed;

    internal override MortalityData BeforeSelection => _input.Data;

    /// <summary>Keeps some of the years, with the rates that they already have.</summary>
    public GraduatedRates ForYears(int first, int last) =>
        Select(Ages, MortalityData.Within(Years, first, last, "years"));

    /// <summary>Keeps some of the ages, with the rates that they already have.</summary>
    public GraduatedRates ForAges(int first, int last) =>
        Select(MortalityData.Within(Ages, first, last, "ages"), Years);

    /// <summary>The method, and the roughness before and after.</summary>
    public override string ToString()
    {
        string layout = SurfaceFit is null ? "each year" : "as one surface";
        string method = Options.Method == GraduationMethod.Poisson ? "Poisson likelihood" : "least squares";
        string lambda = SurfaceFit?.DescribeLambdas() ?? _input.Smoothing.Lambda.ToString();
        string choices = Invariant($"order {Options.Order}, lambda {lambda}");
        string roughness = Invariant($"roughness from {RoughnessBefore:G4} to {RoughnessAfter:G4}");
        return Summary($"Graduated {layout} by {method}, {choices}: {roughness}", Notes);
    }

    internal override MortalityRates AsKnownIn(int year, RunControl control)
    {
        MortalityData past = BeforeSelection.ForYears(BeforeSelection.Years.First, year);
        return Graduator.Graduate(past, Options, control).Select(Ages, new InclusiveRange(Years.First, year));
    }

    internal override MortalityRates Redrawn(Func<double, double> draw, RunControl control) =>
        Graduator.Graduate(BeforeSelection.Redrawn(draw, control), Options, control).Select(Ages, Years);

    internal override IReadOnlyList<Note> NotesOnYear(int year) =>
        Years.Contains(year) ? ForYears(year, year).Notes : Notes;

    private GraduatedRates Select(InclusiveRange ages, InclusiveRange years) =>
        new(_input, Rates.Slice(ages, years), _fits, _notesOfWhole);

    // Years that went through the band solver together have no diagnostics yet, and are fitted now.
    private SortedList<int, SmoothedCurve> CollectYearFits()
    {
        var fits = new SortedList<int, SmoothedCurve>();
        if (SurfaceFit is not null)
            return fits;

        var control = RunControl.OnOneThread(CancellationToken.None);
        foreach (int year in Years.Where(_input.SmoothedAges.HasObservations))
            fits.Add(year, _fits.ByYear.GetValueOrDefault(year) ?? _input.FitYears([year], control)[0]);
        return fits;
    }

    private double Roughness(MortalityRates rates)
    {
        double[] values = Options.Scale == GraduationScale.Log ? LogRates.Of(rates) : rates.Rates.Cells;
        double[] coefficients = Differences.Coefficients(Options.Order.X);
        int firstCell = Math.Max(0, Options.SmoothFromAge - Ages.First) * Years.Count;
        int agesAbove = Math.Max(0, Ages.Last - _input.SmoothedAges.Ages.Last);
        int endCell = values.Length - (agesAbove + Options.Order.X) * Years.Count;

        double sum = 0;
        for (int cell = firstCell; cell < endCell; cell++)
        {
            double difference = DifferenceAlongAge(values, cell, coefficients);
            if (!double.IsNaN(difference))
                sum += difference * difference;
        }

        return sum;
    }

    // NaN where the difference touches a cell without data.
    private double DifferenceAlongAge(double[] values, int firstCell, double[] coefficients)
    {
        int stride = Years.Count;
        double difference = 0;
        for (int k = 0; k < coefficients.Length; k++)
        {
            int cell = firstCell + k * stride;
            if (!IsObserved(cell))
                return double.NaN;
            difference += coefficients[k] * values[cell];
        }

        return difference;
    }
}
