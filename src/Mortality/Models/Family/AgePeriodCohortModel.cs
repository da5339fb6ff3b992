using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// A fitted model of the age-period-cohort family. A term that its <see cref="Form"/> lacks is null.
/// </summary>
public sealed class AgePeriodCohortModel : MortalityModel
{
    internal AgePeriodCohortModel(
        AgePeriodCohortForm form,
        FamilyCells cells,
        FamilyParameters estimates,
        AgePeriodCohortOptions options,
        IReadOnlyList<Note> notes
    )
        : base(cells.Selected.Data, notes)
    {
        Form = form;
        Cells = cells;
        Estimates = estimates;
        Options = options;
        Terms = cells.Definition.ListTerms().AsReadOnly();
    }

    /// <summary>Which model of the family it is.</summary>
    public AgePeriodCohortForm Form { get; }

    /// <summary>The choices that were made.</summary>
    public AgePeriodCohortOptions Options { get; }

    /// <summary>The terms that it has.</summary>
    public IReadOnlyList<ModelTerm> Terms { get; }

    /// <summary>The age pattern of the log rates.</summary>
    public Curve? Ax => field ??= CurveOrNull(ModelTerm.Ax);

    /// <summary>How much each age responds to the index. Only Renshaw-Haberman estimates it.</summary>
    public Curve? Bx => field ??= CurveOrNull(ModelTerm.Bx);

    /// <summary>The first period index: the level of each year. Missing in years that were left out.</summary>
    public Curve Kt => field ??= this[ModelTerm.Kt];

    /// <summary>The second period index. Missing in years that were left out.</summary>
    public Curve? Kt2 => field ??= CurveOrNull(ModelTerm.Kt2);

    /// <summary>The third period index. Missing in years that were left out.</summary>
    public Curve? Kt3 => field ??= CurveOrNull(ModelTerm.Kt3);

    /// <summary>
    /// The cohort effect, by year of birth, from the oldest fitted cohort to the youngest. Missing for any between them
    /// that has no cell.
    /// </summary>
    public Curve? Gc => field ??= CurveOrNull(ModelTerm.Gc);

    /// <summary>The model's death rates. Missing in years that were left out, and for cohorts that were.</summary>
    public override Surface FittedRates => field ??= ComputeFittedRates();

    /// <summary>The fitted values of all the terms, less the constraints on them.</summary>
    public override int Parameters =>
        Cells.Definition.CountParameters(Ages.Count, Cells.YearCount, Cells.FittedCohorts.Length);

    internal FamilyCells Cells { get; }

    internal FamilyParameters Estimates { get; }

    internal override IReadOnlyCollection<int> SkipYears => Options.SkipYears;

    internal override string Name => Cells.Definition.Name;

    internal override Curve FirstIndex => Kt;

    internal override IEnumerable<(string Name, Curve Values)> NamedParameters =>
        Terms.Select(term => (Lower(term), this[term]));

    /// <summary>The values of one of its <see cref="Terms"/>.</summary>
    public Curve this[ModelTerm term] => Cells.ToCurve(Require(term), Estimates.Of(term));

    /// <summary>The model, the ends of its first index, and how well it fits.</summary>
    public override string ToString()
    {
        int[] years = Cells.Selected.Years;
        string index = Invariant($"k from {Kt[years[0]]:F2} in {years[0]} to {Kt[years[^1]]:F2} in {years[^1]}");
        string fit = Invariant($"{Counted(Parameters, "parameter")}, deviance {Deviance:N0}");
        return Summary($"{Name}: {index}, {fit}", Notes);
    }

    /// <summary>Returns a term that the model has, and refuses any other.</summary>
    internal ModelTerm Require(ModelTerm term)
    {
        if (!Terms.Contains(term))
            throw FamilyErrors.NoSuchTerm(Name, term, Terms);

        return term;
    }

    internal override MortalityModel FitAlike(MortalityRates rates, CancellationToken cancellationToken) =>
        rates.FitAgePeriodCohort(Form, Options, cancellationToken);

    internal override LogRateForecast Forecast(ForecastRequest request) =>
        new FamilyForecast(Cells, FamilyForecastInputs.Of(Cells, Estimates), request);

    internal override IEnumerable<Note> NotesOnForecast(ForecastRequest request) =>
        [.. RandomWalkNotes.For(Cells.Selected.Years, Estimates.K[0], request), .. FamilyNotes.OnSetWalk(request)];

    internal override IModelBootstrap RunBootstrap(BootstrapOptions options, RunControl control) =>
        AgePeriodCohortBootstrapper.Run(this, options, control);

    private Curve? CurveOrNull(ModelTerm term) => Terms.Contains(term) ? this[term] : null;

    private Surface ComputeFittedRates()
    {
        double[] rates = Vectors.Filled(Data.Shape.Count, double.NaN);
        var logRates = new double[Ages.Count];
        foreach ((int t, int year) in Cells.Selected.Years.Index())
        {
            Estimates.WriteLogRates(t, Cells.FirstCohortOf(t), logRates);
            for (int x = 0; x < logRates.Length; x++)
            {
                if (Cells.HasFittedRate(x, t))
                    rates[x * Years.Count + year - Years.First] = Math.Exp(logRates[x]);
            }
        }

        return Data.Rates.With(rates);
    }
}
