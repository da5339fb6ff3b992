namespace Mortality.Samples;

/// <summary>Values the standard contracts on a life table from a file.</summary>
internal sealed class ValueVerb : Verb
{
    private static readonly Option<double?> Interest = Flag.Number(
        "--interest",
        "I",
        "The yearly rate, such as 0.03. Required."
    );

    private static readonly Option<int?> Age = Flag.Whole("--age", "X", "The age at issue. Required.");

    private static readonly Option<int?> Term = Flag.Whole("--term", "N", "Also value contracts of this many years.");

    private static readonly Option<int?> At = Flag.Whole("--at", "T", "Also give the reserves after this many years.");

    private static readonly Option<int?> EndAt = Flag.Whole(
        "--end-at",
        "X",
        "End the table: all who reach this age die within the year."
    );

    private static readonly Option<int?> Year = Flag.Whole("--year", "Y", "Which year, where the file has several.");

    protected override string Name => "value";

    protected override string Help => "Annuities, insurances, net premiums and reserves, per unit sum.";

    protected override string PathHelp => "A life table of age with mx, qx or lx, as text or in a workbook.";

    protected override Option[] Flags =>
        [
            Interest,
            Age,
            Term,
            At,
            EndAt,
            LifeTableFlags.Assume,
            Year,
            FileFlags.SexOfRows,
            FileFlags.Unit,
            .. FileFlags.Common,
        ];

    protected override void Run(Call call)
    {
        if (call.Get(Interest) is not double interest || call.Get(Age) is not int age)
            throw UsageErrors.ValueNeedsInterestAndAge();

        TableOptions file = FileFlags.Read(call) with { Year = call.Get(Year) };
        LifeTable table = LifeTable.Load(call.InputPath, LifeTableFlags.Read(call), file);
        if (call.Get(EndAt) is int lastAge)
            table = table.EndAt(lastAge);
        ValuationBasis basis = table.AtInterest(interest);

        int? term = call.Get(Term);
        OrderedDictionary<string, double> values = SurvivalBenefits(basis, age, term);
        foreach ((string name, Contract contract) in Insurances(term))
        {
            values[name] = basis.PresentValue(contract, age);
            values[name + "_premium"] = basis.NetPremium(contract, age);
            if (call.Get(At) is int duration)
                values[name + "_reserve"] = basis.Reserve(contract, age, duration);
        }

        call.MarkIdle("the values are name,value rows already", Call.Summary);
        call.Write(Sheet.FromValues(values), basis.Notes);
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
