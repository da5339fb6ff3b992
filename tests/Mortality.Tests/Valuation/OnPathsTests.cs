using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Valuation;

/// <summary>The route that takes several paths at once, against the one that makes each path's life tables.</summary>
// These run alone: while other tests cause collections, a thread's count of its bytes comes out thousands too high.
[Collection(nameof(OnPathsTests))]
[CollectionDefinition(nameof(OnPathsTests), DisableParallelization = true)]
public class OnPathsTests
{
    private const double SameValue = 1e-12;

    // No vector width divides it.
    private const int Paths = 37;

    private static readonly LifeTableOptions Uniform = new() { Assumption = DeathAssumption.UniformDeaths };

    private static readonly YieldCurve Uneven = YieldCurve.FromRates(
        [0.25, 1, 2.5, 10, 60, 70],
        [-0.004, 0.01, 0.02, 0.031, 0.025, 0.026]
    );

    private static readonly BookValuationOptions Terms = new()
    {
        Year = 2025,
        Interest = 0.03,
        Indexation = 0.02,
    };

    private static readonly Contract[] Contracts =
    [
        Contract.Annuity(),
        Contract.Annuity(new() { Timing = AnnuityTiming.Immediate, Term = 70 }),
        Contract.Annuity(
            new()
            {
                PaymentsPerYear = 12,
                Indexation = 0.02,
                Guarantee = 5,
                Deferral = 3,
            }
        ),
        Contract.Annuity(
            new()
            {
                Timing = AnnuityTiming.Immediate,
                PaymentsPerYear = 366,
                Deferral = 50,
            }
        ),
        Contract.Annuity(new() { PaymentsPerYear = 4, Instalments = InstalmentMethod.Woolhouse }),
        Contract.Annuity(
            new()
            {
                Timing = AnnuityTiming.Continuous,
                Guarantee = 10,
                Term = 10,
            }
        ),
        Contract.Annuity(new() { Timing = AnnuityTiming.Continuous, Instalments = InstalmentMethod.Woolhouse }),
        Contract.Annuity(new() { Timing = AnnuityTiming.Continuous, Indexation = -0.01 }),
        Contract.Insurance(),
        Contract.Insurance(new() { Term = 1 }),
        Contract.Insurance(new() { Timing = BenefitTiming.MomentOfDeath, Deferral = 2 }),
        Contract.Endowment(20, BenefitTiming.MomentOfDeath),
        Contract.PureEndowment(0),
        Contract.FromCashFlows([3, 0, 5], [1, 2, 3, 4]),
    ];

    [Theory]
    [MemberData(nameof(ModelNames), MemberType = typeof(Models.ModelData))]
    public void Every_model_gives_the_general_routes_contracts_and_life_expectancies(string name)
    {
        MortalityProjection projection = Fit(name, Pensioners).Project(60, new() { DriftUncertainty = true });
        SimulatedPaths paths = projection.Simulate(new() { Paths = Paths });
        int year = projection.Years.First;

        // A cohort that starts in the data, one that starts at once, and one with a cohort shock of its own.
        foreach (int born in (int[])[year - 70, year - 65, year - 45])
        {
            CheckContract(paths, Contracts[2], OnLife(born, age: 65));
            Same(
                paths.CohortLifeExpectancy(born, age: 65),
                paths.Distribution(path => path.CohortLifeTable(born, 65).LifeExpectancy(65))
            );
        }

        foreach (int period in (int[])[year - 1, year + 20])
        {
            Same(
                paths.PeriodLifeExpectancy(period, age: 62),
                paths.Distribution(path => path.PeriodLifeTable(period).LifeExpectancy(62))
            );
        }

        double[,] k = paths.ToArray();
        Enumerable.Range(0, Paths).Should().OnlyContain(path => k[path, 59] == paths[path].Kt[year + 59]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(65)]
    [InlineData(100)]
    public void Every_contract_has_the_general_routes_values_on_any_interest_and_either_law(int age)
    {
        SimulatedPaths paths = Simulated.Model.Project(110).Simulate(new() { Paths = 11 });
        foreach (Contract contract in Contracts)
        {
            foreach (YieldCurve interest in (YieldCurve[])[0.03, 0, Uneven])
            {
                ContractValuationOptions life = OnLife(2025 - age, age) with { Interest = interest };
                CheckContract(paths, contract, life);
                CheckContract(paths, contract, life with { LifeTable = Uniform });
            }
        }
    }

    [Fact]
    public void Life_expectancy_at_birth_follows_the_infant_rule_under_uniform_deaths()
    {
        SimulatedPaths paths = Simulated.Model.Project(10).Simulate(new() { Paths = Paths });

        Same(
            paths.PeriodLifeExpectancy(2030, age: 0, Uniform),
            paths.Distribution(path => path.PeriodLifeTable(2030, Uniform).LifeExpectancy(0))
        );
    }

    [Fact]
    public void Each_path_of_a_bootstrap_keeps_its_own_replicate()
    {
        LeeCarterModel model = Pensioners.FitLeeCarter();
        SimulatedPaths paths = model
            .Project(60)
            .Simulate(model.Bootstrap(new() { Replicates = 7 }), new() { Paths = 100 });

        CheckContract(paths, Contract.Annuity(), OnLife(model.Years.Last - 70, age: 65));
    }

    [Fact]
    public void Closures_and_an_observed_past_are_obeyed()
    {
        SimulatedPaths paths = Simulated.Model.Project(60).Simulate(new() { Paths = 9 });
        ContractValuationOptions life = OnLife(born: 1950, age: 65);

        CheckContract(paths, Contract.Annuity(), life with { LifeTable = new() { Closure = Closure.Kannisto } });
        CheckContract(paths, Contract.Annuity(), life with { LifeTable = new() { Past = PastRates.Observed } });
    }

    [Fact]
    public void Paths_whose_uniform_deaths_end_the_table_early_have_the_general_routes_values()
    {
        SimulatedPaths paths = Simulated.Model.Project(60, new() { Sigma = 150 }).Simulate(new() { Paths = 200 });
        double[] lastAges = paths.Distribution(path => path.CohortLifeTable(1959, 65, Uniform).Ages.Last).ToArray();
        lastAges.Should().Contain(100).And.Contain(age => age < 100);

        CheckContract(paths, Contracts[1], OnLife(born: 1959, age: 65) with { LifeTable = Uniform });
    }

    [Fact]
    public void What_the_general_route_refuses_is_refused()
    {
        SimulatedPaths paths = Simulated.Model.Project(40).Simulate(new() { Paths = Paths });
        var runaway = Contract.Annuity(new() { Indexation = 0.9 });

        Refuses<MortalityException>(
            () => runaway.Distribution(paths, OnLife(1959, 65)),
            "There is no whole-life value*"
        );
        Refuses<ArgumentOutOfRangeException>(() => paths.CohortLifeExpectancy(born: 1990, age: 65), "*2090*");
        Refuses<ArgumentOutOfRangeException>(() => paths.PeriodLifeExpectancy(2070, age: 65), "*2070*");
        Refuses<ArgumentOutOfRangeException>(() => paths.PeriodLifeExpectancy(2030, age: 101), "age*100*");
        Refuses<ArgumentOutOfRangeException>(() => paths.CohortLifeExpectancy(1924, age: 101), "age*100*");
    }

    [Theory]
    [InlineData("Lee-Carter", 1, 1920)]
    [InlineData("Trend", 0.8, 1920)]
    [InlineData("APC", 4, 1926)]
    public void A_book_has_the_general_routes_values(string model, double shock, int firstBorn)
    {
        JointPaths paths = BothSexes(model, Paths);
        PensionBook book = Book(firstBorn);
        BookValuationOptions onCurve = Terms with { Interest = Uneven, Shock = shock };

        Same(book.Distribution(paths, Terms), book.Distribution(paths, Terms, (scenario, _) => scenario));
        Same(
            book.Distribution(paths, onCurve, Uniform),
            book.Distribution(paths, onCurve, (scenario, _) => MortalityBasis.Of(scenario, Uniform))
        );
    }

    [Fact]
    public void The_number_of_threads_changes_no_value()
    {
        MortalityProjection projection = Simulated.Model.Project(40);

        ValuesOn(threads: 2).Should().Equal(ValuesOn(threads: 1));

        double[] ValuesOn(int threads)
        {
            SimulatedPaths paths = projection.Simulate(new() { Paths = 1_000, MaxThreads = threads });
            return Contract.Annuity().Distribution(paths, OnLife(1959, 65)).ToArray();
        }
    }

    // The general route takes a thousand bytes, so this also shows that the tests above did not compare it with itself.
    [Fact]
    public void A_path_takes_little_more_memory_than_its_value()
    {
        PensionBook book = Book();
        foreach (LifeTableOptions tables in (LifeTableOptions[])[new(), Uniform])
        {
            ContractValuationOptions life = OnLife(1959, 65) with { Interest = Uneven, LifeTable = tables };
            foreach (Contract contract in Contracts)
                BytesPerPath(paths => contract.Distribution(paths.Populations[0], life)).Should().BeLessThan(16);

            BytesPerPath(paths => paths.Populations[0].PeriodLifeExpectancy(2050, 0, tables)).Should().BeLessThan(16);
            BytesPerPath(paths => book.Distribution(paths, Terms, tables)).Should().BeLessThan(16);
        }
    }

    private static JointPaths Fewer { get; } = BothSexes("Lee-Carter", 2_560);

    private static JointPaths More { get; } = BothSexes("Lee-Carter", 5_120);

    private static double BytesPerPath(Func<JointPaths, PathDistribution> value)
    {
        // A call's fixed cost rises when a collection has emptied the pool of working memory, and falls when the runtime
        // recompiles a method. Either spoils one pair of calls, which the median leaves out.
        long[] extraBytes = [.. Enumerable.Range(0, 7).Select(_ => ExtraBytesOfMorePaths()).Order()];
        long median = extraBytes[extraBytes.Length / 2];
        return median / (double)(More.Count - Fewer.Count);

        long ExtraBytesOfMorePaths()
        {
            long ofFewer = BytesOf(Fewer);
            long ofMore = BytesOf(More);
            return ofMore - ofFewer;
        }

        long BytesOf(JointPaths paths)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            value(paths);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    /// <summary>The women's ages end sooner, and their projection later.</summary>
    private static JointPaths BothSexes(string model, int paths)
    {
        MortalityProjection men = Fit(model, SampleData.Population(Sex.Male).PoolAgesFrom(100)).Project(70);
        MortalityProjection women = Fit(model, SampleData.Population(Sex.Female).PoolAgesFrom(97)).Project(80);
        var options = new JointSimulationOptions
        {
            Simulation = new() { Paths = paths, MaxThreads = 1 },
        };
        return JointSimulator.SimulateJointly([women, men], options);
    }

    /// <summary>From those who wait for their pension to those who are past the open age.</summary>
    private static PensionBook Book(int firstBorn = 1920)
    {
        return PensionBook.FromMembers(Enumerable.Range(0, 12).Select(MemberOf));

        Member MemberOf(int number) =>
            new()
            {
                Id = Text($"M{number}"),
                Sex = number % 2 == 0 ? Sex.Male : Sex.Female,
                Born = firstBorn + 6 * number,
                AnnualAmount = 100 + number,
                StartAge = 65,
                SpouseBorn = number % 3 == 0 ? null : 1930 + 5 * number,
                SpousePercent = number % 3 == 0 ? 0 : 60,
            };
    }

    private static ContractValuationOptions OnLife(int born, int age) =>
        new()
        {
            Born = born,
            Age = age,
            Interest = 0.03,
        };

    private static void CheckContract(SimulatedPaths paths, Contract contract, ContractValuationOptions life)
    {
        Same(contract.Distribution(paths, life), paths.Distribution(ValueOn));

        double ValueOn(Scenario path) =>
            path.CohortLifeTable(life.Born, life.Age, life.LifeTable)
                .AtInterest(life.Interest)
                .PresentValue(contract, life.Age);
    }

    private static void Same(PathDistribution quick, PathDistribution general)
    {
        IEnumerable<double> ratios = quick.ToArray().Zip(general.ToArray(), (one, other) => one / other);
        Near(ratios, Enumerable.Repeat(1.0, general.Count), SameValue);
        quick.Notes.Should().Contain(general.Notes);
    }
}
