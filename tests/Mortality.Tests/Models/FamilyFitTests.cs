using static Mortality.Models.AgePeriodCohortForm;
using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Models;

public class FamilyFitTests
{
    private static readonly MortalityData Holed = Create(ages: 11, years: 12, change: WithHoles);
    private static readonly AgePeriodCohortOptions SkipOne = new() { SkipYears = [1995] };

    [Theory]
    [InlineData(Cbd, 0)]
    [InlineData(Apc, 2)]
    [InlineData(M6, 2)]
    [InlineData(M7, 3)]
    [InlineData(Plat, 3)]
    [InlineData(PlatFull, 3)]
    public void A_linear_model_is_that_of_a_dense_regression(AgePeriodCohortForm form, int cohortConstraints)
    {
        AgePeriodCohortModel model = Holed.FitAgePeriodCohort(form, SkipOne);

        List<Parameter> parameters = ParametersOf(model);
        List<double[]> constraints = ConstraintsOf(model, parameters, cohortConstraints);
        (double[] coefficients, double edf) = DenseNewton.Fit(DesignOf(model, parameters), constraints);
        Near(parameters.Select(parameter => model[parameter.Term][parameter.Label]), coefficients, 1e-7);
        Near(model.Parameters, edf, 1e-7);
    }

    [Fact]
    public void Renshaw_Haberman_recovers_noiseless_parameters()
    {
        double[] k = Simulated.Walk(25, seed: 3);
        MortalityData data = Simulated.Population(k, change: (age, year, deaths) =>
            deaths * Math.Exp(EffectOf(year - age))
        );

        AgePeriodCohortModel model = data.FitAgePeriodCohort(RenshawHaberman);

        Near(model.Ax!.ToArray(), Simulated.A, 1e-7);
        Near(model.Bx!.ToArray(), Simulated.B, 1e-7);
        Near(model.Kt.ToArray(), k, 1e-7);
        Near(model.Gc!.ToArray(), new InclusiveRange(1904, 1951).Select(EffectOf), 1e-7);
        model.Parameters.Should().Be(2 * 30 + 25 + 48 - 4);

        // Over the 48 fitted cohorts it has no mean and no slope.
        static double EffectOf(int born) => 0.1 * Math.Cos(2 * Math.PI * (born - 1927.5) / 16);
    }

    [Fact]
    public void Renshaw_Haberman_leaves_no_score_but_that_of_its_restriction()
    {
        AgePeriodCohortModel model = Holed.FitAgePeriodCohort(RenshawHaberman, SkipOne);

        List<Parameter> parameters = ParametersOf(model);
        List<DesignRow> design = DesignOf(model, parameters);
        double[] residuals = [.. FittedCells(model).Select(cell => ResidualAt(cell.Age, cell.Year))];
        double[] scores =
        [
            .. parameters.Select((_, j) => design.Zip(residuals, (row, r) => row.Covariates[j] * r).Sum()),
        ];
        int cohorts = model.Gc!.Axis.Labels.Count;
        double[] ofCohorts = scores[^cohorts..];

        // A cell has hundreds of deaths. The multiplier of sum c g = 0 makes the cohorts' scores a line.
        scores[..^cohorts].Should().OnlyContain(score => Math.Abs(score) < 1e-5);
        Near(ofCohorts, ofCohorts.Select((_, i) => ofCohorts[0] * (1 - 2.0 * i / (cohorts - 1))), 1e-5);
        model.Gc.ToArray().Select((g, i) => i * g).Sum().Should().BeApproximately(0, 1e-9);
        Near(model.Bx!.ToArray().Sum(), 1, 1e-13);

        double ResidualAt(int age, int year) =>
            Holed.ObservedDeaths[age, year] - Holed.Exposures[age, year] * model.FittedRates[age, year];
    }

    [SkippableTheory]
    [InlineData("BGR", Sex.Total, 55, 89, 1970, 2019)]
    [InlineData("EST", Sex.Male, 60, 95, 1960, 2004)]
    public void Of_two_maxima_the_better_is_kept(string country, Sex sex, int firstAge, int lastAge, int from, int to)
    {
        MortalityData data = Places.Real(country, sex, from, to).ForAges(firstAge, lastAge);

        AgePeriodCohortModel model = data.FitAgePeriodCohort(RenshawHaberman);

        using var climber = new FamilyClimber(model.Cells, CancellationToken.None);
        double[] ends =
        [
            .. RenshawHabermanStarts.For(model.Cells, default).Select(start => climber.From(start).Misfit),
        ];
        (ends.Max() - ends.Min()).Should().BeGreaterThan(100);
        climber.From(model.Estimates).Misfit.Should().BeApproximately(ends.Min(), 1e-4);
    }

    [Fact]
    public void The_outermost_cohorts_are_left_out_and_terms_go_by_real_labels()
    {
        AgePeriodCohortModel model = Pensioners.FitAgePeriodCohort(M6, new() { SkipYears = [2014] });

        model.Terms.Should().Equal(ModelTerm.Kt, ModelTerm.Kt2, ModelTerm.Gc);
        new[] { model.Ax, model.Bx, model.Kt3 }.Should().OnlyContain(term => term == null);
        model.Gc!.Axis.Labels.Should().Equal(new InclusiveRange(1904, 1950));
        Near(Math.Log(model.FittedRates[70, 2000]), model.Kt[2000] - 4.5 * model.Kt2![2000] + model.Gc[1930], 1e-14);
        model.DevianceResiduals.Cells().Count(double.IsFinite).Should().Be(30 * 24 - 12);
        model.Notes.NoteOf(NoteKind.CohortsLeftOut).Should().Contain("cohorts 1901-1903, 1951-1953");
        Refuses<ArgumentException>(() => model[ModelTerm.Ax], "M6 has no term Ax: choose one of Kt, Kt2, Gc.*");
    }

    [Fact]
    public void A_cohort_without_cells_has_no_effect_and_takes_that_of_its_neighbours()
    {
        MortalityData data = Create(20, 20, change: (age, year, deaths) => year - age == 1930 ? double.NaN : deaths);

        AgePeriodCohortModel model = data.FitAgePeriodCohort(Apc);

        double between = (model.Gc![1929] + model.Gc[1931]) / 2;
        model.Gc[1930].Should().Be(double.NaN);
        model.Parameters.Should().Be(20 + 20 + 32 - 3);
        Near(Math.Log(model.PeriodLifeTable(2000).Rates[70]), model.Ax![70] + model.Kt[2000] + between, 1e-13);
    }

    [Fact]
    public void Graduated_rates_are_fitted_through_the_deaths_that_they_imply()
    {
        GraduatedRates rates = Pensioners.Graduate();
        double[,] implied = Grid(30, 25, (x, t) => 2e4 * rates.Rates[60 + x, 1990 + t]);
        MortalityData asDeaths = MortalityData.FromArrays(60, 1990, implied, Pensioners.Exposures.ToArray());

        AgePeriodCohortModel model = rates.FitAgePeriodCohort(Plat);

        Near(model.Gc!.ToArray(), asDeaths.FitAgePeriodCohort(Plat).Gc!.ToArray(), 1e-9);
        model.Deviance.Should().BeGreaterThan(Pensioners.FitAgePeriodCohort(Plat).Deviance);
    }

    [Fact]
    public void A_model_without_an_age_pattern_says_which_ages_it_does_not_suit()
    {
        NoteOn(Simulated.Country.ForAges(39, 89), Cbd).Should().Contain("from age 39");
        NoteOn(Simulated.Country.PoolAgesFrom(85).ForAges(55, 85), M7).Should().Contain("open group 85+");
        NoteOn(Simulated.Country.ForAges(40, 100), Cbd).Should().BeNull();
        NoteOn(Simulated.Country.PoolAgesFrom(85).ForAges(20, 85), Plat).Should().BeNull();

        static string? NoteOn(MortalityData data, AgePeriodCohortForm form) =>
            data.FitAgePeriodCohort(form).Notes.NoteOf(NoteKind.AgesUnsuited);
    }

    [Fact]
    public void A_fit_without_a_maximum_names_the_ages_years_or_cohorts()
    {
        Refuses<FitException>(
            () => Without(Apc, (age, _) => age is 61 or 62),
            "APC*no maximum*no death*at ages 61-62.*"
        );
        Refuses<FitException>(() => Without(Cbd, (_, year) => year == 2000), "CBD*no death*in year 2000. Skip*");
        Refuses<FitException>(
            () => Without(RenshawHaberman, (age, year) => year - age == 1940),
            "Renshaw*cohort 1940*"
        );
        Refuses<FitException>(
            () => Without(PlatFull, (age, year) => age < 70 && year == 2000),
            "*no maximum*rates fall toward 0 at ages 60-* in year 2000 (cohorts*"
        );
        Without(Cbd, (age, _) => age == 61).Parameters.Should().Be(40);

        static AgePeriodCohortModel Without(AgePeriodCohortForm form, Func<int, int, bool> hasNoDeaths) =>
            Create(20, 20, change: (age, year, deaths) => hasNoDeaths(age, year) ? 0 : deaths).FitAgePeriodCohort(form);
    }

    [Fact]
    public void Too_few_cells_are_refused_and_never_fitted_arbitrarily()
    {
        // Every other cell of a chessboard meets only every other cohort.
        MortalityData chessboard = Create(20, 20, change: (age, year, deaths) =>
            (age + year) % 2 == 0 ? deaths : double.NaN
        );

        Refuses<FitException>(() => Create(20, 2).FitAgePeriodCohort(Cbd), "CBD needs at least 3 years*");
        Refuses<FitException>(() => Create(4, 5).FitAgePeriodCohort(Apc), "APC needs at least 4 cohorts*have 2.*");
        Refuses<FitException>(() => Create(20, 3).FitAgePeriodCohort(Apc), "*than cells*at ages 60, 79*more years*");
        Refuses<FitException>(() => Create(5, 20).FitAgePeriodCohort(M7), "*than cells*in years 1990, 2009*more ages*");
        Refuses<FitException>(() => chessboard.FitAgePeriodCohort(Apc), "APC is not determined by the ages 60-79*");
        Refuses<FitException>(
            () => chessboard.FitAgePeriodCohort(RenshawHaberman),
            "Renshaw-Haberman is not determined*"
        );
        Refuses<ArgumentException>(() => Pensioners.FitAgePeriodCohort((AgePeriodCohortForm)9), "*one of Cbd, Apc*");
    }

    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(ModelData))]
    public void The_least_grid_that_is_taken_on_trust_determines_every_model(AgePeriodCohortForm form)
    {
        FamilyCells cells = Create(16, 16).FitAgePeriodCohort(form).Cells;
        var linear = new FamilyCells(cells.Definition with { FitsLoading = false }, cells.Selected);
        double[] weights = Array.ConvertAll(linear.Exposures, exposure => exposure > 0 ? 1.0 : 0);
        using var equations = new NewtonEquations(linear, new Unknowns(linear));

        equations.Factorise(FamilyParameters.Zeros(linear), weights, weights, ridge: 0).Should().BeTrue();

        equations.SmallestPivot.Should().BeGreaterThan(1e-4);
    }

    [Fact]
    public void A_fit_can_be_cancelled() =>
        Refuses<OperationCanceledException>(
            () => Pensioners.FitAgePeriodCohort(RenshawHaberman, cancellationToken: new CancellationToken(true)),
            "*"
        );

    private static double WithHoles(int age, int year, double deaths) =>
        (age, year) switch
        {
            (64, 1993) or (70, 1998) => double.NaN,
            (62, 1997) => 0,
            _ => deaths,
        };

    private static IEnumerable<(int Age, int Year)> FittedCells(AgePeriodCohortModel model) =>
        CellsOf(Holed).Where(cell => double.IsFinite(model.DevianceResiduals[cell.Age, cell.Year]));

    private static List<Parameter> ParametersOf(AgePeriodCohortModel model)
    {
        IEnumerable<Parameter> all = model.Terms.SelectMany(term =>
            model[term].Axis.Labels.Select(label => new Parameter(term, label))
        );
        return [.. all.Where(parameter => parameter.Label != 1995)];
    }

    /// <summary>Each cell's derivatives of its log rate by the parameters, from the formulas of the manual.</summary>
    private static List<DesignRow> DesignOf(AgePeriodCohortModel model, List<Parameter> parameters)
    {
        return [.. FittedCells(model).Select(cell => RowOf(cell.Age, cell.Year))];

        DesignRow RowOf(int age, int year)
        {
            double[] covariates = [.. parameters.Select(parameter => Derivative(parameter, age, year))];
            return new DesignRow(Holed.ObservedDeaths[age, year], Holed.Exposures[age, year], covariates);
        }

        // Over the ages 60-70, the mean age is 65 and the mean of u^2 is 10.
        double Derivative(Parameter parameter, int age, int year) =>
            parameter.Term switch
            {
                ModelTerm.Ax when parameter.Label == age => 1,
                ModelTerm.Bx when parameter.Label == age => model.Kt[year],
                ModelTerm.Gc when parameter.Label == year - age => 1,
                ModelTerm.Kt when parameter.Label == year => model.Bx?[age] ?? 1,
                ModelTerm.Kt2 when parameter.Label == year => model.Ax is null ? age - 65 : 65 - age,
                ModelTerm.Kt3 when parameter.Label == year && model.Form == M7 => Math.Pow(age - 65, 2) - 10,
                ModelTerm.Kt3 when parameter.Label == year => Math.Max(65 - age, 0),
                _ => 0,
            };
    }

    private static List<double[]> ConstraintsOf(AgePeriodCohortModel model, List<Parameter> parameters, int powers)
    {
        List<double[]> rows = [.. Enumerable.Range(0, powers).Select(power => SumOver(ModelTerm.Gc, power))];
        if (model.Ax is not null)
            rows.AddRange(model.Terms.Except([ModelTerm.Ax, ModelTerm.Gc]).Select(index => SumOver(index, power: 0)));

        return rows;

        double[] SumOver(ModelTerm term, int power) =>
            [
                .. parameters.Select(parameter =>
                    parameter.Term == term ? 10 * Math.Pow(parameter.Label - 1930, power) : 0
                ),
            ];
    }

    private sealed record Parameter(ModelTerm Term, int Label);
}
