namespace Mortality.Samples;

/// <summary>Values the standard contracts on a life table from a file, for one life or two.</summary>
internal sealed class ValueVerb : Verb
{
    private static readonly Option<int?> Age = Flag.Whole("--age", "X", "The age at issue. Required.");

    private static readonly Option<int?> Term = Flag.Whole("--term", "N", "Also value contracts of this many years.");

    private static readonly Option<int?> At = Flag.Whole("--at", "T", "Also give the reserves after this many years.");

    private static readonly Option<int?> StartAge = Flag.Whole(
        "--start-age",
        "X",
        "Also value a pension from this age."
    );

    private static readonly Option<int?> Payments = Flag.Whole(
        "--payments",
        "N",
        "The pension's payments in a year (1)."
    );

    private static readonly Option<bool> Woolhouse = Flag.Switch(
        "--woolhouse",
        "Value those payments by Woolhouse's formula: 11/24 less, for 12."
    );

    private static readonly Option<int?> EndAt = Flag.Whole(
        "--end-at",
        "X",
        "End the table: all who reach this age die within the year."
    );

    protected override string Name => "value";

    protected override string Help => "Annuities, insurances, net premiums and reserves, per unit sum.";

    protected override string PathHelp => "A life table of age with mx, qx or lx, or a published table such as XTbML.";

    protected override Option[] Flags =>
        [
            Age,
            .. InterestFlags.All,
            Term,
            At,
            StartAge,
            Payments,
            Woolhouse,
            EndAt,
            LifeTableFlags.Assume,
            .. BasisFlags.All,
            .. SecondLifeFlags.All,
            FileFlags.SexOfRows,
            FileFlags.Unit,
            .. FileFlags.Common,
        ];

    protected override void Run(Call call)
    {
        if (InterestFlags.Read(call) is not YieldCurve interest || call.Get(Age) is not int age)
            throw UsageErrors.ValueNeedsInterestAndAge();

        LifeTable table = TableOf(BasisFlags.Read(call, call.InputPath, FileFlags.Read(call)), age, call);
        if (call.Get(EndAt) is int lastAge)
            table = table.EndAt(lastAge);
        ValuationBasis basis = table.AtInterest(interest);

        Contract? pension = ReadPension(call, age);
        OrderedDictionary<string, double> values = OnOneLife(basis, age, pension, call);
        IEnumerable<Note> notes = basis.Notes;
        if (SecondLifeFlags.ReadBasis(call) is MortalityBasis second && call.Get(SecondLifeFlags.Age) is int secondAge)
        {
            LifeTable secondTable = TableOf(second, secondAge, call);
            TwoLives lives = basis.ForTwoLives(age, secondTable, secondAge);
            values["second_annuity_due"] = secondTable.AtInterest(interest).AnnuityDue(secondAge);
            AddTwoLives(values, lives, pension);
            notes = lives.Notes;
        }

        call.MarkIdle("the values are name,value rows already", Call.Summary);
        call.Write(Sheet.FromValues(values).WithSource(table.ToSheet().Source), notes);
    }

    private static LifeTable TableOf(MortalityBasis basis, int age, Call call)
    {
        bool improves = call.Has(BasisFlags.Improvement) || call.Has(SecondLifeFlags.Improvement);
        if (call.Get(BasisFlags.Year) is not int year)
            return improves ? throw UsageErrors.ScaleNeedsYear() : basis.ToLifeTable();

        return call.Get(BasisFlags.Period) ? basis.PeriodLifeTable(year) : basis.CohortLifeTable(year - age, age);
    }

    /// <summary>Null unless a flag asks for one.</summary>
    private static Contract? ReadPension(Call call, int age)
    {
        if (!call.Has(Payments))
            call.MarkIdle("it is for --payments", Woolhouse);
        if (!call.Has(StartAge) && !call.Has(Payments))
            return null;

        var options = new AnnuityOptions
        {
            Deferral = Math.Max(age, call.Get(StartAge) ?? age) - age,
            PaymentsPerYear = call.Get(Payments) ?? 1,
            Instalments = call.Get(Woolhouse) ? InstalmentMethod.Woolhouse : InstalmentMethod.Exact,
        };
        return Contract.Annuity(options);
    }

    private static OrderedDictionary<string, double> OnOneLife(
        ValuationBasis basis,
        int age,
        Contract? pension,
        Call call
    )
    {
        int? term = call.Get(Term);
        OrderedDictionary<string, double> values = SurvivalBenefits(basis, age, term);
        foreach ((string name, Contract contract) in Insurances(term))
        {
            values[name] = basis.PresentValue(contract, age);
            values[name + "_premium"] = basis.NetPremium(contract, age);
            if (call.Get(At) is int duration)
                values[name + "_reserve"] = basis.Reserve(contract, age, duration);
        }

        if (pension is not null)
            values["pension"] = basis.PresentValue(pension, age);
        return values;
    }

    private static void AddTwoLives(OrderedDictionary<string, double> values, TwoLives lives, Contract? pension)
    {
        var contracts = new OrderedDictionary<string, Contract>
        {
            ["annuity_due"] = Contract.Annuity(),
            ["insurance"] = Contract.Insurance(),
        };
        if (pension is not null)
            contracts["pension"] = pension;

        foreach ((string name, Contract contract) in contracts)
        {
            values["joint_" + name] = lives.Joint(contract);
            values["last_survivor_" + name] = lives.LastSurvivor(contract);
            values["reversionary_" + name] = lives.Reversionary(contract);
        }
    }

    private static OrderedDictionary<string, double> SurvivalBenefits(ValuationBasis basis, int age, int? term)
    {
        var values = new OrderedDictionary<string, double>
        {
            ["annuity_due"] = basis.AnnuityDue(age),
            ["annuity_immediate"] = basis.AnnuityImmediate(age),
        };
        if (term is int years)
        {
            values["temporary_annuity_due"] = basis.AnnuityDue(age, years);
            values["pure_endowment"] = basis.PureEndowment(age, years);
        }

        return values;
    }

    private static OrderedDictionary<string, Contract> Insurances(int? term)
    {
        var contracts = new OrderedDictionary<string, Contract> { ["whole_life"] = Contract.Insurance() };
        if (term is int years)
        {
            contracts["term"] = Contract.Insurance(new InsuranceOptions { Term = years });
            contracts["endowment"] = Contract.Endowment(years);
        }

        return contracts;
    }
}
