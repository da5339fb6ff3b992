namespace Mortality.Samples;

internal sealed class ValueVerb()
    : Verb(
        "value",
        "Annuities, insurances, net premiums and reserves, per unit sum.",
        "A life table of age with mx, qx or lx."
    )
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

    protected override IEnumerable<Option> Options =>
        [Interest, Age, Term, At, EndAt, TableFlags.Assume, FileFlags.SexToRead, .. FileFlags.All];

    protected override void Run(Call call)
    {
        if (call.Get(Interest) is not double interest || call.Get(Age) is not int age)
            throw new UsageException("value needs --interest and --age, such as --interest 0.03 --age 65.");
        LifeTable table = LifeTable.Load(
            call.Path,
            new() { Assumption = call.Get(TableFlags.Assume) ?? default },
            FileFlags.Read(call)
        );
        ValuationBasis basis = (call.Get(EndAt) is int last ? table.EndAt(last) : table).AtInterest(interest);

        OrderedDictionary<string, double> values = new()
        {
            ["annuity_due"] = basis.AnnuityDue(age),
            ["annuity_immediate"] = basis.AnnuityImmediate(age),
        };
        List<(string Name, Contract Contract)> contracts = [("whole_life", Contract.Insurance())];
        if (call.Get(Term) is int term)
        {
            (values["temporary_annuity_due"], values["pure_endowment"]) = (
                basis.AnnuityDue(age, term),
                basis.PureEndowment(age, term)
            );
            contracts.AddRange(
                ("term", Contract.Insurance(new() { Term = term })),
                ("endowment", Contract.Endowment(term))
            );
        }

        foreach ((string name, Contract contract) in contracts)
        {
            (values[name], values[name + "_premium"]) = (
                basis.PresentValue(contract, age),
                basis.NetPremium(contract, age)
            );
            if (call.Get(At) is int duration)
                values[name + "_reserve"] = basis.Reserve(contract, age, duration);
        }

        call.Terminal.Write(Sheet.FromValues(values), basis.Notes);
    }
}
