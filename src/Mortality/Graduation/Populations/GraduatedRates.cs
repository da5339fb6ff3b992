using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Smoothed death rates, with the observed data that they came from.</summary>
public sealed class GraduatedRates : MortalityRates
{
    private readonly GraduationInput _input;
    private readonly SmoothedCurve?[] _yearFits;

    internal GraduatedRates(
        GraduationInput input,
        Surface rates,
        SmoothedSurface? surfaceFit,
        SmoothedCurve?[] yearFits,
        IReadOnlyList<Note> notes
    )
    {
        (_input, Rates, SurfaceFit, _yearFits, Notes) = (input, rates, surfaceFit, yearFits, notes);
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
    public SmoothedSurface? SurfaceFit { get; }

    /// <summary>The fit of each year that has data, with its diagnostics. Empty where one surface was graduated.</summary>
    public IReadOnlyDictionary<int, SmoothedCurve> YearFits =>
        field ??= new SortedList<int, SmoothedCurve>(
            Years
                .Where(year => SurfaceFit is null && _input.Smoothed.HasObservations(year))
                .ToDictionary(
                    year => year,
                    year => _yearFits[year - _input.Data.Years.First] ?? _input.FitYear(year, new(1, null, default))
                )
        ).AsReadOnly();

    /// <summary>
    /// The sum of squared differences along age, of the order and on the scale that were smoothed, before graduation.
    /// </summary>
    /// <remarks>Differences that touch a cell without data are left out, here and in <see cref="RoughnessAfter"/>.</remarks>
    public double RoughnessBefore => Roughness(Observed);

    /// <summary>The same sum for the graduated rates.</summary>
    public double RoughnessAfter => Roughness(this);

    internal override ExperienceSurface Counts => Observed.Counts;

    internal override MortalityDataOptions Origin => Observed.Origin;

    internal override MortalityData AsObserved => Observed;

    internal override MortalityData Whole => _input.Data;

    /// <summary>Keeps some of the years, with the rates that they already have.</summary>
    public GraduatedRates ForYears(int first, int last) =>
        Select(Ages, MortalityData.Within(Years, first, last, "years"));

    /// <summary>Keeps some of the ages, with the rates that they already have.</summary>
    public GraduatedRates ForAges(int first, int last) =>
        Select(MortalityData.Within(Ages, first, last, "ages"), Years);

    /// <summary>The method, and the roughness before and after.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Graduated {(SurfaceFit is null ? "each year" : "as one surface")} by "
                    + $"{(Options.Method == GraduationMethod.Poisson ? "Poisson likelihood" : "least squares")}, "
                    + $"order {Options.Order}, lambda "
                    + $"{SurfaceFit?.DescribeLambdas() ?? _input.Smoothing.Lambda.ToString()}: "
                    + $"roughness from {RoughnessBefore:G4} to {RoughnessAfter:G4}"
            ),
            Notes
        );

    internal override MortalityRates Redrawn(Func<double, double> draw, RunControl control) =>
        Graduator.Graduate(Whole.Redrawn(draw, control), Options, control).Select(Ages, Years);

    private GraduatedRates Select(InclusiveRange ages, InclusiveRange years) =>
        new(_input, Rates.Slice(ages, years), SurfaceFit, _yearFits, Notes);

    private double Roughness(MortalityRates rates)
    {
        double[] values = Options.Scale == GraduationScale.Log ? LogRates.Of(rates) : rates.Rates.Cells,
            row = Differences.Coefficients(Options.Order.X);
        int years = Years.Count;
        double sum = 0;
        for (
            int i = Math.Max(0, Options.SmoothFromAge - Ages.First) * years;
            i + Options.Order.X * years < values.Length;
            i++
        )
        {
            double difference = 0;
            for (int k = 0; k < row.Length; k++)
                difference += IsObserved(i + k * years) ? row[k] * values[i + k * years] : double.NaN;
            sum += double.IsNaN(difference) ? 0 : difference * difference;
        }

        return sum;
    }
}
